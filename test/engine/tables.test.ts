import { expect, test } from "vitest";
import { hashOf } from "../../src/core/hash.ts";
import { NO_TIME } from "../../src/core/time.ts";
import { barsTable } from "../../src/engine/bars/bars-table.ts";
import { labelsTable } from "../../src/engine/labels/labels-table.ts";
import { overAllSymbols } from "../../src/engine/tables/all-symbols.ts";
import { labelsHash } from "../../src/engine/tables/labels-hash.ts";
import { openSymbols, openTrades, runOf, tradesAt } from "../support/market.ts";
import { csvLines, csvOf, rowsOf } from "../support/rows.ts";

const bars = { method: "as_is" };

test.each([
  ["ES", "ES"],
  ["=1+1", "'=1+1"],
  ["+1", "'+1"],
  ["-A1", "'-A1"],
  [" @A1", "' @A1"],
  ['a,"b"', '"a,""b"""'],
  ["a\nb", '"a\nb"'],
])("the text %j is exported as %j, in cells and headers", (text, field) => {
  expect(csvOf([{ name: text, kind: "text", values: Int32Array.of(0), texts: [text] }])).toBe(
    `${field}\n${field}\n`,
  );
});

test("times keep their nanoseconds, also before 1970", () => {
  const values = BigInt64Array.of(1_735_689_600_000_000_001n, 1_000n, 0n, -1n, NO_TIME);
  expect(csvLines([{ name: "time", kind: "time", values }])).toEqual([
    "2025-01-01T00:00:00.000000001Z",
    "1970-01-01T00:00:00.000001Z",
    "1970-01-01T00:00:00.000Z",
    "1969-12-31T23:59:59.999999999Z",
    "",
  ]);
});

test("numbers read back to the same bits across chunks, and an unknown is empty", () => {
  const values = Float64Array.from({ length: 10_001 }, (_, i) => (i - 5000) / 7e9);
  expect(csvLines([{ name: "x", kind: "number", values }]).map(Number)).toEqual([...values]);
  expect(csvLines([{ name: "x", kind: "number", values: Float64Array.of(NaN) }])).toEqual([""]);
});

test("the tables start with the columns that scripts rely on", async () => {
  const run = runOf(openTrades(tradesAt([1, 2])), { bars });
  expect(csvOf(await barsTable(run, ""))).toMatch(
    /^bar,open_time,close_time,open,high,low,close,volume,ticks,/,
  );
  expect(csvOf(await labelsTable(run, ""))).toMatch(
    /^bar,event_time,entry_price,label,barrier_hit,label_time,label_price,label_return,label_bars,uniqueness,weight,/,
  );
});

test("symbols are sampled apart, and named in a first column", async () => {
  const run = runOf(openSymbols({ A: tradesAt([1, 2]), B: tradesAt([30]) }), { bars });
  const table = await overAllSymbols(run.data, (symbol) => barsTable(run, symbol));
  expect(table[0].name).toBe("symbol");
  expect(rowsOf(table)).toMatchObject([
    { symbol: "A", bar: 0, close: 1 },
    { symbol: "A", bar: 1, close: 2 },
    { symbol: "B", bar: 0, close: 30 },
  ]);
});

test("the result hash repeats, and changes with one bit of data or a barrier", async () => {
  const hash = (last: number, take_profit: number) =>
    labelsHash(
      runOf(openTrades(tradesAt([1, 1.5, last])), { bars, labels: { take_profit, stop_loss: 0.1 } }),
    );
  const hashes = [await hash(1, 0.1), await hash(1 + Number.EPSILON, 0.1), await hash(1, 0.2)];
  expect(new Set(hashes).size).toBe(3);
  expect(await hash(1, 0.1)).toBe(hashes[0]);
});

test("a hash sees where parts end and the last value of a long column, but not which NaN", async () => {
  expect(await hashOf(["ab", "c"])).not.toBe(await hashOf(["a", "bc"]));
  const long = new Float64Array(70_000);
  expect(await hashOf([long])).not.toBe(await hashOf([long.with(-1, 1)]));
  const otherNaN = new Float64Array(BigUint64Array.of(0xfff8_0000_0000_0001n).buffer);
  expect(await hashOf([otherNaN])).toBe(await hashOf([Float64Array.of(NaN)]));
});
