// `open` reads every text with and without the fast lane, and requires the same bits, notices and errors.
import { gzipSync } from "node:zlib";
import { describe, expect, test, vi } from "vitest";
import { openDatabase } from "../../src/cli/open-files.ts";
import { InputError } from "../../src/core/errors.ts";
import { TimeZone } from "../../src/core/time-zone.ts";
import { planOf, rowsOf } from "../../src/ingest/fast-lane/lane.ts";
import { detectLayout } from "../../src/ingest/layout/layout.ts";
import { ChunkParser } from "../../src/ingest/rows/chunk-parser.ts";
import { sandbox } from "../../src/ingest/sql/sandbox.ts";
import { readHead } from "../../src/ingest/text/head.ts";
import { SEPARATORS, recordsOf } from "../../src/ingest/text/records.ts";
import { cellsOfRecords } from "../../src/ingest/text/split-cells.ts";
import { sum } from "../support/reference/statistics.ts";
import { open, read, scanner } from "./support.ts";

function generator(seed: number) {
  let state = 1 + seed * 7919;
  const below = (count: number) => (state = (state * 48_271) % 2_147_483_647) % count;
  const digits = (count: number) => Array.from({ length: count }, () => below(10)).join("");
  return { below, digits, pick: <T>(options: ArrayLike<T>) => options[below(options.length)] };
}

const iso = (ms: number) => new Date(ms).toISOString();
const TIMES = {
  seconds: (ms) => Math.floor(ms / 1000),
  fractional: (ms, { digits, below }) => `${Math.floor(ms / 1000)}.${digits(below(12))}`,
  ms: (ms) => ms,
  ns: (ms, { digits }) => ms + digits(6),
  date: (ms) => iso(ms).slice(0, 10),
  zoneless: (ms) => iso(ms).slice(0, 19).replace("T", " "),
  zulu: (ms, { digits, below }) => `${iso(ms).slice(0, 21)}${digits(below(11))}Z`,
  offset: (ms, { pick }) => iso(ms).slice(0, 23) + pick(["+00:00", "-05:00", "+05:30"]),
};

function table(seed: number, rows: number, time: keyof typeof TIMES, wild = true) {
  const random = generator(seed);
  const { below, digits, pick } = random;
  const number = () =>
    !wild || below(8) > 0
      ? `${1 + below(9)}${digits(below(5))}.${digits(below(9))}`
      : pick([
          `${digits(1 + below(12))}.${digits(below(22))}`,
          `1.${digits(3)}e-${below(9)}`,
          ".5",
          "0",
          " 7 ",
          "9007199254740993",
        ]);
  const [separator, ending] = [pick(",;\t|"), pick(["\n", "\r\n"])];
  let ms = Date.UTC(1999 + below(30), 1, 27);
  const lines = Array.from({ length: rows }, () => [
    TIMES[time]((ms += below(3) * below((20_000_000 / Math.sqrt(rows)) | 0)), random),
    pick(["BTC", "ETH-USD", "A_NAME_OF_OVER_16_LETTERS"]),
    pick(["", "-"]) + number(),
    number(),
    pick(["buy", "sell", "B", "S"]),
    wild ? pick([number(), "", "-0", "true", number()]) : number(),
  ]);
  return [["time", "symbol", "price", "size", "side", "score"], ...lines]
    .map((cells) => cells.join(separator) + ending)
    .join("");
}

/** How many rows the general reader parsed with the lane on, the preview's aside. */
async function leftOver(content) {
  const parse = vi.spyOn(ChunkParser.prototype, "parse");
  const scan = vi.spyOn(scanner, "scan");
  const { report } = await open(content);
  expect(scan).toHaveBeenCalled();
  const rows = parse.mock.results
    .filter((_, call) => parse.mock.invocationCallOrder[call] > scan.mock.invocationCallOrder[0])
    .map(({ value }) => value.rows?.time.length ?? 0);
  vi.restoreAllMocks();
  return { report, rows: sum(rows.filter((count) => count > 1)) };
}

test.each(Object.keys(TIMES))("%s times, long mantissas and exponents all take the lane", async (time) => {
  for (let seed = 0; seed < 2; seed++) expect((await leftOver(table(seed, 400, time))).rows).toBe(0);
});

test("the lane's numbers are the nearest doubles", async () => {
  const { digits, below } = generator(1);
  const cells = Array.from({ length: 5000 }, () => `${digits(1 + below(9))}.${digits(below(10))}`);
  const { price } = await read(`time,price\n${cells.map((cell) => `1700000000,${cell}\n`).join("")}`);
  expect(price).toEqual(cells.map(Number));
});

describe("over several blocks", () => {
  const text = table(5, 160_000, "ms", false);
  const [separator] = /[,;\t|]/.exec(text);
  const lineAt = (offset: number) => text.lastIndexOf("\n", offset) + 1;
  const spliced = (at: number, part: string) => text.slice(0, at) + part + text.slice(at);

  test("gzipped text never leaves the lane", async () => {
    expect(text.length).toBeGreaterThan(2 ** 23);
    expect((await leftOver(new File([gzipSync(text)], "a.csv.gz"))).rows).toBe(0);
  });

  test("a footer costs one block, and keeps its line number", async () => {
    const { rows, report } = await leftOver(`${text}Total\n`);
    expect(rows).toSatisfy((count) => count > 0 && count < 80_000);
    expect(JSON.stringify(report.findings)).toContain("line 160002");
  });

  test("a quoted cell that spans a block's edge stays one cell", async () => {
    const row = ["1700000000000", "BTC", "1", "1", "buy", `"${"x\n".repeat(200)}"\n`].join(separator);
    const { facts } = await open(spliced(lineAt(2 ** 22 - 100), row));
    expect(facts.symbols.reduce((total, { rows }) => total + rows, 0)).toBe(160_001);
  });
});

function mutated(text: string, seed: number) {
  const { below, pick } = generator(seed);
  const bytes = [...Buffer.from(text)];
  for (let edits = 1 + below(2); edits > 0; edits--) {
    const added = below(4) > 0 ? [pick(Buffer.from('0123456789..--+:eTZ ,;\t|"\r\n'))] : [below(256)];
    bytes.splice(40 + below(bytes.length - 41), pick([0, 1, 1, 9]), ...added.slice(pick([0, 0, 1])));
  }
  return new Uint8Array(bytes);
}

test("files with mutated lines open, or are refused, as by the general reader", async () => {
  let opened = 0;
  for (const [seed, time] of Array(8).fill(Object.keys(TIMES)).flat().entries()) {
    await open(mutated(table(seed, 12, time), seed)).then(
      () => opened++,
      (error) => expect(error).toBeInstanceOf(InputError),
    );
  }
  expect(opened).toBeGreaterThan(50);
});

test.each(Object.keys(TIMES))(
  "whatever the scanner accepts of mutated lines with %s times, it reads right",
  async (time) => {
    const text = table(3, 4, time);
    const layout = detectLayout(await readHead(new File([text], "a.csv"), {}), {});
    const newParser = () => new ChunkParser(layout, "dmy", new TimeZone("UTC"));
    const plan = planOf(layout, newParser());
    let accepted = 0;
    for (let seed = 0; seed < 2500; seed++) {
      const lines = mutated(text, seed).slice(layout.dataStart);
      const rows = rowsOf(
        await scanner.scan({ text: lines, plan, room: new ArrayBuffer(0) }),
        layout,
        newParser(),
      );
      if (!rows) continue;
      accepted++;
      const records = recordsOf(lines, SEPARATORS[layout.separator]);
      expect({ rows, skips: [] }).toEqual(newParser().parse(cellsOfRecords(records, layout.header.length)));
    }
    expect(accepted).toBeGreaterThan(500);
  },
);

test("rows read the same before, during and after their handover to DuckDB", async () => {
  const rows = Array.from({ length: 600_000 }, (_, i) => `${1_700_000_000 + i},${(i * i) % 7}\n`);
  const { store, facts } = await open(`time,price\n${rows.join("")}`);
  const middle = () => Array.from(store.series("", 262_140, 262_150).ticks.price);
  const expected = Array.from({ length: 10 }, (_, i) => (262_140 + i) ** 2 % 7);
  let sql;
  void sandbox(await openDatabase(), store, facts).then((runner) => (sql = runner));
  for (; !sql; await new Promise((resolve) => setTimeout(resolve))) expect(middle()).toEqual(expected);
  expect(middle()).toEqual(expected);
  // The squares modulo 7 run 0 1 4 2 2 4 1, so by the tick rule three in seven are buys.
  const {
    table: [buys],
  } = await sql({ text: "SELECT count(*) FROM ticks WHERE side = 1" });
  expect(Number(buys.values[0])).toBe(3 * 85_714 + 1);
});

test("too many rows are refused with parts that fit, and each part opens", async () => {
  const day = (date) =>
    `time,symbol,price\n${["B", "A", "A"].map((symbol, i) => `2024-01-0${date} 10:00:0${i},${symbol},1\n`).join("")}`;
  const days = [3, 1, 2].map(day);
  const { excess, message } = await open(days, {}, undefined, 6).catch((error) => error);
  expect(message).toContain("9 rows, from 2024-01-01 10:00:00 to 2024-01-03 10:00:02");
  expect(excess).toMatchObject({
    fitsUntil: "2024-01-03 09:59:59",
    symbols: [
      ["A", 6],
      ["B", 3],
    ],
  });
  for (const part of [{ to: excess.fitsUntil }, { symbols: ["A"] }]) {
    const { facts } = await open(days, part, undefined, 6);
    expect(facts.symbols.reduce((total, { rows }) => total + rows, 0)).toBe(6);
  }
});
