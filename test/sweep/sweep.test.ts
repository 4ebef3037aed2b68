import { expect, test } from "vitest";
import { valueOf } from "../../src/engine/judging/figure.ts";
import { judgement } from "../../src/engine/judging/judgement.ts";
import { sweepables, usualRange, valuesOf } from "../../src/engine/sweep/axes.ts";
import { sweepCell } from "../../src/engine/sweep/cell.ts";
import { cellOrder, cellRecipe, coarserCell } from "../../src/engine/sweep/grid.ts";
import { labelsSummary } from "../../src/engine/views/labels-summary.ts";
import { labelers } from "../../src/methods/labels/index.ts";
import { readRecipe } from "../../src/recipe/recipe.ts";
import { openTrades, runOf, tradesAt } from "../support/market.ts";
import { priceWalk } from "../support/random.ts";

const data = openTrades(tradesAt(priceWalk(4, 5000)));

async function sweepOf(labels: object, bars: object = { method: "tick", threshold: 5 }, events = {}) {
  const run = runOf(data, { bars, events, labels });
  const summary = await labelsSummary(run, "");
  const offered = sweepables({ ...summary.resolutions, bars: summary.bars.resolution });
  const axis = (key: string) => offered.find((each) => each.key === key)!;
  const recipeWith = (values: Record<string, number>) =>
    cellRecipe(
      run.recipe,
      Object.entries(values).map(([key, value]) => [axis(key), value]),
    );
  return { offered, axis, recipeWith };
}

test("a cell holds the figures of its recipe, whose other automatic widths keep their unit", async () => {
  const { recipeWith } = await sweepOf({ fee: 1 });
  const cell = await sweepCell(
    { data, recipe: recipeWith({ "labels.take_profit": 2, "bars.threshold": 8 }) },
    "",
  );
  const labels = { fee: 1, unit: "volatility", take_profit: 2, stop_loss: 4 };
  const run = runOf(data, { bars: { method: "tick", threshold: 8 }, labels });
  const [judged, { counts, meanUniqueness }] = [await judgement(run, ""), await labelsSummary(run, "")];
  const shares = [counts.gain, counts.loss, counts.neutral].map((count) => count / counts.labelled);
  expect(cell).toEqual({
    labels: counts.labelled,
    figures: {
      balance: { value: expect.closeTo(1 / shares.reduce((total, share) => total + share ** 2, 0), 12) },
      timeoutShare: { value: shares[2] },
      uniqueness: { value: expect.closeTo(meanUniqueness, 12) },
      hitRate: { value: valueOf(judged.hitRate) },
      netReturn: { value: expect.closeTo(valueOf(judged.expectancy), 15) },
    },
  });
});

test.each([
  [{ "labels.min_window": 30, "labels.max_window": 10 }, "labels.max_window must be at least"],
  [{ "labels.min_window": -1 }, "labels.min_window must be a whole number from 3"],
])("the cell %j is invalid, and says why", async (values, message) => {
  const { recipeWith } = await sweepOf({ method: "trend_scanning" });
  expect(await sweepCell({ data, recipe: recipeWith(values) }, "")).toEqual({
    invalid: expect.stringContaining(message),
  });
});

test.each(labelers.map(({ id }) => id))(
  "the usual ranges of %s are legal and hold the current value",
  async (method) => {
    const { offered, recipeWith } = await sweepOf({ method });
    expect(offered.length).toBeGreaterThan(2);
    for (const axis of offered) {
      const values = valuesOf(usualRange(axis), axis);
      expect(values, axis.key).toContain(axis.value);
      expect(values.length, axis.key).toBeGreaterThan(5);
      for (const value of values) expect(() => readRecipe(recipeWith({ [axis.key]: value }))).not.toThrow();
    }
  },
);

test("only parameters with an effect are offered, the signal's too", async () => {
  const keys = (await sweepOf({ method: "meta", signal: "rsi" })).offered.map(({ key }) => key);
  expect(keys).toEqual(
    expect.arrayContaining(["labels.rsi_level", "labels.trailing_stop", "bars.threshold"]),
  );
  expect(keys).not.toContain("labels.fast_period");
});

test("an event filter's parameter can be swept", async () => {
  const { recipeWith } = await sweepOf({ method: "return_sign" }, undefined, { method: "every_nth" });
  const recipe = recipeWith({ "events.step": 100, "labels.horizon": 5 });
  expect(await sweepCell({ data, recipe }, "")).toMatchObject({
    labels: 10,
    figures: { uniqueness: { value: 1 } },
  });
});

test("a duration is swept in the unit that it is written in", async () => {
  const { axis, recipeWith } = await sweepOf({ horizon: "1h30min" }, { method: "time", interval: "10s" });
  expect(axis("labels.horizon")).toMatchObject({ value: 90, unit: "m" });
  expect(recipeWith({ "labels.horizon": 2.5, "bars.interval": 4 })).toMatchObject({
    labels: { horizon: "2.5m" },
    bars: { interval: "4s" },
  });
});

test("an axis takes tidy values, each once", async () => {
  const { axis } = await sweepOf({});
  expect(valuesOf({ from: 0.2, to: -0.1, steps: 4 }, axis("labels.fee"))).toEqual([-0.1, 0, 0.1, 0.2]);
  expect(valuesOf({ from: 1, to: 3, steps: 20 }, axis("labels.horizon"))).toEqual([1, 2, 3]);
  expect(valuesOf({ from: 1, to: 3, steps: 1 }, axis("labels.fee"))).toEqual([1]);
});

test("each cell comes once, after the coarser one that stands in for it", () => {
  const order = cellOrder(7, 5);
  expect(order.slice(0, 4)).toEqual([0, 4, 28, 32]);
  expect(new Set(order).size).toBe(35);
  for (const cell of order.slice(1))
    expect(order.slice(0, order.indexOf(cell))).toContain(coarserCell(cell, 7));
});
