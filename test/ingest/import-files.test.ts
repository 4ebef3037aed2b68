import { describe, expect, test } from "vitest";
import { openFiles } from "../../src/cli/open-files.ts";
import { barsCsv, open, read, tradesCsv } from "./support.ts";
import { wasm } from "../support/kernels.ts";

const T = 1735689600;

test("a fractional size after 30,000 whole ones is not rounded", async () => {
  const { size } = await read(`time,price,size\n${`${T},5,1\n`.repeat(30_000)}${T},5,0.4\n`);
  expect([size.length, size.at(-1)]).toEqual([30_001, 0.4]);
});

test("two files may count their epochs in different units", async () => {
  const { time } = await read([tradesCsv("1735689600000"), tradesCsv("1735689600000000")]);
  expect(time).toEqual(["2025-01-01T00:00:00.000Z", "2025-01-01T00:00:00.000Z"]);
});

test("spellings of one tape share a fingerprint, and another tape does not", async () => {
  const fingerprint = async (text) => (await open(text)).facts.fingerprint;
  const plain = await fingerprint(`time,price,size,side\n${T},1.5,2,buy\n${T + 1},2,3,sell`);
  for (const text of [
    `id,price,qty,quote_qty,time,is_buyer_maker\n1,1.50,2,3,${T}000,false\r\n2,2,3,6,${T + 1}000,True\n`,
    `\uFEFF<DATE>\t<TIME>\tPrice\tVol\tSide\r\n2025.01.01\t000001\t2\t3\t-1\r\n\r\n2025.01.01\t000000\t15e-1\t2\t1\r\n`,
    `"Side"; Amount; note; Price; Timestamp\n"B"; 2;"a;\n""b""";"1.5"; 2025-01-01T00:00Z\nS; 3; 5" x; 2; 2025-01-01T00:00:01Z\n`,
  ]) {
    expect(await fingerprint(text)).toBe(plain);
  }
  expect(await fingerprint(`time,price,size,side\n${T},1.5,2,buy\n${T + 1},2,3,buy`)).not.toBe(plain);
});

describe("order", () => {
  test("a newest-first file is reversed whole, ties included", async () => {
    expect((await read(tradesCsv(T + 2, T + 1, T + 1, T))).price).toEqual([4, 3, 2, 1]);
  });

  test("unsorted rows are sorted, ties in file order, with a notice", async () => {
    const { price, report } = await read(tradesCsv(T + 1, T + 2, T + 1, T, T + 2));
    expect(price).toEqual([4, 1, 3, 2, 5]);
    expect(report.notices[0].message).toMatch(/2 rows earlier/);
  });

  test("files join in time order, unless they overlap or differ in kind", async () => {
    expect((await read([tradesCsv(T + 5), tradesCsv(T, T + 1)])).price).toEqual([1, 2, 1]);
    await expect(open([tradesCsv(T, T + 5), tradesCsv(T + 1)])).rejects.toThrow(/overlap/);
    await expect(open([tradesCsv(T), barsCsv(T + 1)])).rejects.toThrow(/one at a time/);
  });
});

test("a symbol column splits the rows, and its names stay text", async () => {
  const data = await open(`ticker,time,price\nb'); --,${T},1\nA,${T},2\nb'); --,${T + 1},3\n`);
  expect(data.facts.symbols).toMatchObject([
    { name: "A", rows: 1, totalVolume: null, buyRows: null },
    { name: "b'); --", rows: 2 },
  ]);
  expect([...(await data.series("b'); --")).ticks.price]).toEqual([1, 3]);
});

test("bars take their trade count and flow from the file", async () => {
  const bars = await read(
    "Date, Time, Open, High, Low, Last, Volume, NumberOfTrades, BidVolume, AskVolume\n2024/1/2, 09:00:00, 2, 4, 1, 3, 10, 5, 3, 7\n",
  );
  expect(bars).toMatchObject({ close: [3], volume: [10], ticks: [5], buyVolume: [7], sellVolume: [3] });
  expect(bars.facts).toMatchObject({ kind: "bars", hasBarFlow: true, symbols: [{ lowestPrice: 1 }] });
});

describe("columns", () => {
  const text = `time,near,far,qty\n${T},1,2,3\n`;

  test("that cannot be settled are offered for the user to pick", async () => {
    await expect(open(text)).rejects.toMatchObject({
      name: "LayoutError",
      key: "data.columns.price",
      header: ["time", "near", "far", "qty"],
      columns: { time: "time", size: "qty" },
    });
    await expect(open(text, { columns: { price: "mid" } })).rejects.toThrow(/no column "mid"/);
  });

  test("follow the recipe", async () => {
    expect(await read(text, { columns: { price: "far", size: null } })).toMatchObject({
      price: [2],
      size: [NaN],
    });
  });
});

describe("a file of several chunks", () => {
  const rows = 300_000;
  const lines = Array.from({ length: rows }, (_, row) => `${T + row},"a\nnote, ${row}",${row}\n`);
  const text = `time,note,price\n\n${lines.join("")}`;

  test("loses no row at their edges, and reports progress", async () => {
    const fractions = [];
    const { ticks } = await (await open(text, {}, ({ fraction }) => fractions.push(fraction))).series("");
    expect([ticks.price.length, ticks.price.every((price, row) => price === row)]).toEqual([rows, true]);
    expect(fractions.length).toBeGreaterThan(3);
    expect(fractions).toEqual(fractions.toSorted((a, b) => a - b));
    expect(fractions.at(-1)).toBe(1);
  });

  test("may end in more blank lines than a chunk holds", async () => {
    expect((await read(`time,price\n${T},1\n${"\n".repeat(5_000_000)}`)).price).toEqual([1]);
  });

  test("skips a last line cut short, wherever the cut is", async () => {
    const whole = `time,note,price\n${`${T},a,1\n`.repeat(300)}`;
    for (const cut of ["17", `${T}`, `${T},`, `${T},"a`, `${T},"a"`, `${T},a,`, `${T},a,"1`]) {
      const { price, report } = await read(whole + cut);
      expect([price.length, report.findings[0].examples[0].where]).toEqual([300, "1.csv, line 302"]);
    }
  });

  test("names the true line of a fault", async () => {
    const line = 2 * rows + 3;
    const { report } = await open(`${text}${T},,oops\n${T},`);
    expect(report.findings[0].examples).toEqual([
      { where: `1.csv, line ${line}`, what: '"oops" in column "price" is not a number.' },
      { where: `1.csv, line ${line + 1}`, what: "the row has 2 cells, but the table has 3." },
    ]);
  });
});

test.each([
  ["nothing", "", /is empty/],
  ["a header alone", "time,price\n", /no rows/],
  ["an open quote", `time,price\n${T},"1\n${T},2\n`, /line 2: a quoted cell/],
  ["a negative size", `time,price,size\n${T},1,-2\n`, /line 2: .* is negative/],
  ["sides as bid and ask", `time,price,side\n${T},1,bid\n`, /data\.side_meaning/],
  ["sides as 1 and 0", `time,price,side\n${T},1,1\n${T},1,0\n`, /data\.side_meaning/],
  ["two price columns", `time,price,price\n${T},1,2\n`, /several columns/],
  ["1,234 with nothing to settle it", `time;price\n${T};1,234\n`, /line 2: .*data\.decimal_mark/],
  [
    "a late decimal comma",
    `time;price\n${`${T};7\n`.repeat(900)}${T};1,234\n`,
    /line 902: .*data\.decimal_mark/,
  ],
  [
    "a late change of date form",
    `time,price\n${"2024-01-01,7\n".repeat(900)}03/04/2024,7\n`,
    /line 902: .*date_order/,
  ],
  [
    "many unreadable rows",
    `time,price\n${`${T},7\n`.repeat(50)}${`${T},x\n`.repeat(9)}`,
    /line 52: .*9 rows of 59/,
  ],
  ["times of day without a date", "time,price\n09:30:00,1\n", /data\.day/],
  [
    "a column for each symbol",
    "Price,Close,Close\nTicker,A,B\nDate,,\n2024-01-02,1,2\n",
    /line 2: each symbol/,
  ],
])("refuses %s", async (_name, content, message) => {
  await expect(open(content)).rejects.toMatchObject({
    name: expect.stringMatching(/^(Input|Layout)Error$/),
    message: expect.stringMatching(message),
  });
});

test("a missing file is bad input", async () => {
  await expect(openFiles(wasm, ["no-such-file.csv"], {})).rejects.toMatchObject({ name: "InputError" });
});
