import { expect, test } from "vitest";
import { stationarity } from "../../src/engine/features/stationarity.ts";
import { openTrades, runOf, tradesAt } from "../support/market.ts";
import { tradeWalk, uniforms } from "../support/random.ts";

function search(trades, method = "train_test") {
  const features = [{ name: "ffdiff", params: { threshold: 0.001 } }];
  const run = runOf(openTrades(trades), {
    bars: { method: "as_is" },
    labels: { method: "return_sign" },
    features,
    validation: { method },
  });
  return stationarity(run, "", run.recipe.features[0]);
}

test("noise needs no differencing, and a random walk some, which costs memory", async () => {
  const random = uniforms(2);
  expect((await search(tradesAt(Array.from({ length: 2000 }, () => 100 + random())))).smallest).toBe(0);
  const { smallest, trials } = await search(tradeWalk(3, 2000));
  expect(smallest).toBeGreaterThan(0);
  expect(smallest).toBeLessThan(0.6);
  expect([trials[0].memory, trials[20].memory < 0.1]).toEqual([expect.closeTo(1, 12), true]);
});

test.each([
  ["train_test", 1592],
  ["walk_forward", 570],
  ["purged_kfold", 1000],
])("under %s only the first %i bars count", async (method, bars) => {
  const trades = tradeWalk(3, 2000);
  const doubledFrom = (first) =>
    trades.map((trade, i) => (i < first ? trade : { ...trade, price: 2 * trade.price }));
  const found = await search(trades, method);
  expect([found.bars, found.isHeldOut]).toEqual([bars, method !== "purged_kfold"]);
  expect(await search(doubledFrom(bars), method)).toEqual(found);
  expect(await search(doubledFrom(bars - 1), method)).not.toEqual(found);
});
