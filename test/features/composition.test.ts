import { expect, test, vi } from "vitest";
import { allFeatures } from "../../src/engine/features/feature-stage.ts";
import { SECOND, openSymbols, openTrades, runOf, tradesAt } from "../support/market.ts";
import { tradeWalk } from "../support/random.ts";
import { expectValues } from "../support/rows.ts";

const bars = { method: "tick", threshold: 1 };
const columnsOf = async (data, features, symbol = "") =>
  Object.fromEntries(await allFeatures(runOf(data, { bars, features }), symbol));
const returns = (source, output) => ({ name: "returns", params: { period: 1, source }, output });

test("a feature takes a later one as its source, and their warm-ups add", async () => {
  const columns = await columnsOf(openTrades(tradesAt([1, 2, 6, 30])), [returns("returns_1"), returns()]);
  expect(Object.keys(columns)).toEqual(["returns_1_of_returns_1", "returns_1"]);
  expectValues(columns.returns_1_of_returns_1, [NaN, NaN, 1, 1]);
});

test("a shared source is computed once, and a change recomputes only what depends on it", async () => {
  const data = openTrades(tradeWalk(1, 100));
  const { kernels } = await data.tape("");
  const [base, dependant] = [vi.spyOn(kernels, "rsi"), vi.spyOn(kernels, "zScore")];
  const over = (period) => ({ name: "z_score", params: { period, source: "rsi_14" } });
  await columnsOf(data, [over(5), over(6), "rsi"]);
  await columnsOf(data, [over(5), over(7), "rsi"]);
  expect([base.mock.calls.length, dependant.mock.calls.length]).toEqual([1, 3]);
});

test.each([
  [[returns("b", "a"), returns("c", "b"), returns("b", "c")], "in a cycle: b → c → b."],
  [[returns("rsi_15"), "rsi"], "Did you mean rsi_14?"],
  [[returns("rsi_15", "rsi_16"), "rsi"], "Did you mean rsi_14?"],
  [[returns("a", "a")], "in a cycle: a → a."],
  [["book_depth_ratio"], "needs a column named bid_size, and this data has none. Its parameter bid_depth"],
])("%j is refused", async (features, message) => {
  await expect(columnsOf(openTrades(tradesAt([1, 2])), features)).rejects.toThrow(message);
});

test("another symbol's price is the last one known before the bar closed", async () => {
  const other = [0n, SECOND, 2n * SECOND - 1n].map((time, i) => ({ time, price: 10 + i }));
  const data = openSymbols({ A: tradesAt([1, 1, 1, 1]), B: other });
  const columns = await columnsOf(data, [{ name: "column", params: { name: "symbol:B" }, output: "b" }], "A");
  expectValues(columns.b, [NaN, 10, 12, 12]);
});

const SIGNED = tradesAt([2, 1, -1, -3, -2, 1]);

test.each([
  ["beta", { benchmark: "open" }],
  ["hit_rate", {}],
  ["moving_average", { type: "mcginley" }],
])("%s refuses prices below zero", async (name, params) => {
  await expect(columnsOf(openTrades(SIGNED), [{ name, params }])).rejects.toThrow("needs prices above zero");
});

test("a source that falls below zero has no returns, though the prices have", async () => {
  const data = openTrades(tradesAt([10, 12, 11, 9, 10, 13]));
  const moves = { name: "mom", params: { period: 1 } };
  const params = { period: 1, source: "mom_1" };
  const { change } = await columnsOf(data, [moves, { name: "roc", params, output: "change" }]);
  expectValues(change, [NaN, NaN, -150, NaN, NaN, 200]);
});

test.each(["hit_rate", "permutation_entropy"])("%s has no value over such a source", async (name) => {
  const falling = openTrades(tradesAt(Array.from({ length: 30 }, (_, i) => 1000 - i * i)));
  const { value } = await columnsOf(falling, [
    { name: "mom", params: { period: 1 } },
    { name, params: { period: 7, source: "mom_1" }, output: "value" },
  ]);
  expectValues(value, Array(30).fill(NaN));
});

test("the changes of such prices can stand for their returns", async () => {
  const params = { period: 2, source: "mom_1", source_holds: "returns" };
  const { rises } = await columnsOf(openTrades(SIGNED), [
    { name: "mom", params: { period: 1 } },
    { name: "hit_rate", params, output: "rises" },
  ]);
  expectValues(rises, [NaN, NaN, 0, 0, 0.5, 1]);
});
