import { expect, test } from "vitest";
import { messagesOf } from "../support/messages.ts";
import { open, read } from "./support.ts";

const T = 1735689600;
const messages = ({ report }) => messagesOf(report);

test("quotes carry the last bid and ask over empty cells, in time order", async () => {
  const text = `time,bid,ask\n${T + 3},,14\n${T + 2},11,\n${T + 1},,12\n${T},10,\n`;
  expect(await read(text)).toMatchObject({ price: [11, 11.5, 12.5], facts: { kind: "quotes" } });
  expect((await read(text, { quote_price: "bid" })).price).toEqual([10, 10, 11, 11]);
  expect([...(await (await open(text)).column("", "ask"))]).toEqual([12, 12, 14]);
});

test("a close-only series is bars without a range, and a day without a price is skipped", async () => {
  const series = await read("DATE,SP500\n2024-01-02,5\n2024-01-03,.\n2024-01-04,0\n2024-01-05,-2\n");
  expect(series).toMatchObject({
    close: [5, 0, -2],
    high: [5, 0, -2],
    facts: { kind: "bars", hasRange: false },
  });
  expect(messages(series)).toMatch(/skipped 1 row\. At line 3[^]*zero or negative/);
});

test("a header of several rows names the date in its last", async () => {
  const bars = await read(
    "Price,Close,High,Low,Open,Volume\nTicker,X,X,X,X,X\nDate,,,,,\n2024-01-02,3,4,1,2,-\n2024-01-03,3,4,1,2,9\n",
  );
  expect(bars).toMatchObject({
    time: ["2024-01-02T00:00:00.000Z", "2024-01-03T00:00:00.000Z"],
    open: [2, 2],
    volume: [0, 9],
  });
  expect(messages(bars)).toMatch(/1 row without a size or volume/);
});

test("an unknown file without a header is read, and said to be a guess", async () => {
  const rows = [7, 300, 12, 45].map(
    (size, i) => `${500 + i} 2024-01-02T09:30:0${i} ${size} 99.${50 + i} ${i % 2 ? "B" : "S"}`,
  );
  const trades = await read(rows.join("\n"));
  expect(trades).toMatchObject({
    price: [99.5, 99.51, 99.52, 99.53],
    size: [7, 300, 12, 45],
    side: [-1, 1, -1, 1],
  });
  expect([trades.report.layout.guessed, messages(trades)]).toEqual([
    true,
    expect.stringContaining("a guess"),
  ]);
});

test("times since midnight take their day from the file's name, and scaled prices their scale", async () => {
  const file = new File(["time,price\n34200.000000001,1674200\n"], "xyz_2013-10-08.csv");
  expect(await read(file, { price_scale: 10_000, time_zone: "America/New_York" })).toMatchObject({
    time: ["2013-10-08T13:30:00.000000001Z"],
    price: [167.42],
  });
});

test("first-of-the-month dates are settled by their spacing only when they run over years", async () => {
  const monthly = (months: number) =>
    `Date,Close\n${Array.from({ length: months }, (_, i) => `${(i % 12) + 1}/01/${2020 + Math.floor(i / 12)},5\n`).join("")}`;
  expect((await read(monthly(36))).time[1]).toBe("2020-02-01T00:00:00.000Z");
  await expect(open(monthly(12))).rejects.toMatchObject({ key: "data.date_order" });
});

test("files that cover the same time are a symbol each, and days of one are joined", async () => {
  const day = (name: string, from: number) => new File([`time,price\n${from},1\n${from + 9},2\n`], name);
  const { facts } = await open([
    day("B-2025-01-01.csv", T),
    day("A-2025-01-01.csv", T),
    day("A-2025-01-02.csv", T + 86_400),
  ]);
  expect(facts.symbols).toMatchObject([
    { name: "A", rows: 4 },
    { name: "B", rows: 2 },
  ]);
});

test("filters keep symbols and whole days, and say how many rows they left out", async () => {
  const text = `symbol,time,price\n${[0, 1, 2].flatMap((day) => ["A", "B"].map((name) => `${name},${T + day * 86_400 + 80_000},${day}\n`)).join("")}`;
  const kept = await read(text, { symbols: ["B"], from: "2025-01-02", to: "2025-01-02" });
  expect(kept).toMatchObject({ price: [1], report: { allSymbols: ["A", "B"] } });
  expect(messages(kept)).toContain("left out 5 rows");
  await expect(open(text, { symbols: ["C"] })).rejects.toThrow(
    "No row passes the filters: check data.symbols",
  );
});

test("a last number cut short is skipped, and a whole one is kept", async () => {
  const rows = `time,price\n${`${T},12.25\n`.repeat(20)}`;
  expect((await read(`${rows}${T},12.2`)).price).toHaveLength(20);
  expect((await read(`${rows}${T},12.75`)).price).toHaveLength(21);
});

test("a stray quote costs one row, not those up to the next", async () => {
  const { price, report } = await read(`time,price,note\n${T},1,a\n${T},2,"b\n${T},3,c\n${T},4,"d"\n`);
  expect([price, report.findings[0].count]).toEqual([[1, 3, 4], 1]);
});

test.each([`1.70027E+12`, `1/20/2024 9:30`])(
  "times that a spreadsheet left as %s are reported",
  async (time) => {
    expect(messages(await open(`time,price\n${`${time},1\n`.repeat(5)}`))).toMatch(/line 2: .* rounded to/);
  },
);

test("symbols that differ only in case are kept apart, with a warning", async () => {
  expect(messages(await open(`symbol,time,price\nabc,${T},1\nABC,${T},2\n`))).toContain(
    '"ABC" and "abc" look alike',
  );
});

test("past the limit of rows a file is refused, and a part of it opens", async () => {
  const text = `time,price\n${Array.from({ length: 20 }, (_, day) => `${T + day * 86_400},1\n`).join("")}`;
  await expect(open(text, {}, undefined, 10)).rejects.toThrow("more rows than fit");
  expect((await open(text, { to: "2025-01-05" }, undefined, 10)).facts.symbols[0].rows).toBe(5);
});

test("a title with dates in it is not taken for a row", async () => {
  const { close, report } = await read(
    "Period,2024-01-01,2024-02-01\nDate,Open,High,Low,Close\n2024-01-02,2,4,1,3\n2024-01-03,2,4,1,4\n",
  );
  expect([close, report.detected.header_line, report.findings]).toEqual([[3, 4], 2, []]);
});
