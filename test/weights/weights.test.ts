// Weights on random tapes are compared with the reference in test/labels/properties.test.ts.
import { expect, test } from "vitest";
import { datasetStage } from "../../src/engine/dataset/dataset-stage.ts";
import { drawComparison, weightsSummary } from "../../src/engine/views/weights-summary.ts";
import { weightsStage } from "../../src/engine/weights/weights-stage.ts";
import { weightings } from "../../src/methods/weights/index.ts";
import { kernels } from "../support/kernels.ts";
import { openTrades, runOf, tradesAt } from "../support/market.ts";
import { tradeWalk } from "../support/random.ts";
import { expectValues, labelRows } from "../support/rows.ts";

test("spans 1–4 and 2–5 are each 0.625 unique, and an unlabelled event covers nothing", () => {
  const { concurrency, uniqueness } = kernels.uniqueness(Int32Array.of(1, 2, 3), Int32Array.of(4, 5, -1), 7);
  expect([...concurrency]).toEqual([0, 1, 2, 2, 2, 1, 0]);
  expect([...uniqueness]).toEqual([0.625, 0.625, NaN]);
});

test("a short span late in a long series keeps its precision", () => {
  const last = 999_999;
  const { uniqueness } = kernels.uniqueness(
    Int32Array.of(0, 0, last),
    Int32Array.of(last, last, last),
    last + 1,
  );
  expect(uniqueness[2]).toBeCloseTo(1 / 3, 15);
});

test("equal weights are 1 for each labelled event", async () => {
  const rows = await labelRows(openTrades(tradesAt([1, 2, 3, 4])), {
    bars: { method: "as_is" },
    labels: { take_profit: 0.1, stop_loss: 0.1 },
    weights: { method: "equal" },
  });
  expect(rows.map(({ weight }) => weight)).toEqual([1, 1, 1, null]);
});

test("time decay on three events, two with the same start, gives three weights", () => {
  const { uniqueness } = kernels.uniqueness(Int32Array.of(0, 0, 2), Int32Array.of(1, 1, 3), 4);
  expectValues(kernels.timeDecay(uniqueness, 0.5), [0.625, 0.75, 1]);
  expectValues(kernels.timeDecay(uniqueness, -0.25), [0, 1 / 3, 1]);
});

test("a class without weight takes no part in the balance", () => {
  const balanced = kernels.balanceClasses(Float64Array.of(0, 1, 2, 1, NaN), Int32Array.of(0, 1, 1, 2, 3), 4);
  expectValues(balanced, [0, 2 / 3, 4 / 3, 2, NaN]);
});

const walk = openTrades(tradeWalk(1, 3000));
const recipeWith = (weights) => ({ bars: { method: "tick", threshold: 5 }, weights, features: ["returns"] });
const total = (rows) => rows.reduce((sum, { weight }) => sum + weight, 0);

test.each(weightings.map(({ id }) => id))(
  "%s, decayed and balanced, has a mean of 1 and equal classes",
  async (method) => {
    const rows = await labelRows(walk, recipeWith({ method, time_decay: -0.2, class_balance: true }));
    const labelled = rows.filter(({ label }) => label !== null);
    expect(labelled.length).toBeLessThan(rows.length);
    expect(rows.map(({ weight }) => weight === null)).toEqual(rows.map(({ label }) => label === null));
    expect(labelled[0].weight).toBe(0);
    for (const value of [-1, 0, 1])
      expect(total(labelled.filter(({ label }) => label === value))).toBeCloseTo(labelled.length / 3, 9);
  },
);

test("the dataset's weights leave the balance to each fold", async () => {
  const weights = async (class_balance) =>
    (await datasetStage(runOf(walk, recipeWith({ class_balance })))).dataset.weight;
  expect(await weights(true)).toEqual(await weights(false));
});

test("continuous labels are not balanced, and a notice says so", async () => {
  const weigh = (class_balance) =>
    weightsStage(
      runOf(walk, {
        ...recipeWith({ class_balance }),
        labels: { method: "fixed_horizon", target: "returns" },
      }),
      "",
    );
  const { weights, notices } = await weigh(true);
  expect(weights).toEqual((await weigh(false)).weights);
  expect(notices).toHaveLength(1);
});

test("the view's figures, for three labels that span bars 0–1, 1–2 and 2–3", async () => {
  const labels = { take_profit: 0.1, stop_loss: 0.1 };
  const run = runOf(openTrades(tradesAt([1, 2, 3, 4])), { bars: { method: "as_is" }, labels });
  const { independent, equallyWeighted, meanConcurrency, mostConcurrency } = await weightsSummary(run, "");
  expectValues([independent, equallyWeighted, meanConcurrency, mostConcurrency], [2, 4 / 1.375, 1.5, 2]);
});

test("a sequential draw is more unique than a plain one", async () => {
  const { plain, sequential } = await drawComparison(runOf(walk, recipeWith({})), "");
  expect(sequential).toBeGreaterThan(plain + 0.02);
});
