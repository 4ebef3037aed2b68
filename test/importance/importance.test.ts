import { describe, expect, test } from "vitest";
import { cellAt } from "../../src/core/table.ts";
import { featureClusters } from "../../src/engine/importance/clusters.ts";
import { featureImportance } from "../../src/engine/importance/feature-importance.ts";
import { NOISE, withNoise } from "../../src/engine/importance/noise-feature.ts";
import { outcomeByQuantile } from "../../src/engine/importance/outcomes.ts";
import { runRecipe } from "../../src/engine/run-recipe.ts";
import { SAMPLES } from "../../src/engine/samples/catalogue.ts";
import { kindOf } from "../../src/engine/samples/feature-kinds.ts";
import { IMPORTANCE_METHODS } from "../../src/recipe/importance.ts";
import { readRecipe } from "../../src/recipe/recipe.ts";
import { problemOf } from "../model/support.ts";
import { job } from "../support/jobs.ts";
import { kernels } from "../support/kernels.ts";
import { openSample, openTrades, runOf } from "../support/market.ts";
import { messagesOf } from "../support/messages.ts";
import { tradeWalk, uniforms } from "../support/random.ts";

describe("the sample of known features", async () => {
  const data = await openSample("classification");
  const { recipe } = SAMPLES.classification;
  const known = (changes = {}) => runOf(data, { ...recipe, ...changes });
  const returns = { ...recipe.labels, target: "returns" };
  const [forest, linear] = [{ trees: 10 }, { method: "logistic" }];

  describe.each([
    ["a forest, classes and K-fold", { model: forest, validation: { folds: 3 } }],
    [
      "a forest, returns and one split",
      { model: forest, labels: returns, validation: { method: "train_test" } },
    ],
    [
      "the linear model, classes and walk-forward",
      { model: linear, validation: { method: "walk_forward", folds: 2 } },
    ],
    [
      "the linear model, returns and combinatorial folds",
      { model: linear, labels: returns, validation: { method: "combinatorial", groups: 3 } },
    ],
  ])("with %s", (_, changes) => {
    const methods = IMPORTANCE_METHODS.filter((method) => method !== "mdi" || changes.model === forest);
    test.each(methods)("%s ranks every informative feature above all noise", async (method) => {
      const { measured, floor } = await featureImportance(known(changes), job, method);
      const means = (kind) =>
        measured.filter(({ features }) => kindOf(features) === kind).map(({ mean }) => mean);
      expect([means("informative").length, means("noise").length]).toEqual([5, 10]);
      expect(Math.min(...means("informative"))).toBeGreaterThan(Math.max(floor.mean, ...means("noise")));
    });
  });

  test("copies are clustered with their originals, unless the cut is raised", async () => {
    const { clusters } = await featureClusters(known());
    const joined = clusters
      .filter(({ length }) => length > 1)
      .map((members) => members.toSorted((a, b) => a - b));
    expect(joined).toEqual([
      [0, 5, 7, 9],
      [1, 6, 8],
    ]);
    expect((await featureClusters(known({ importance: { cluster_cut: 0.99 } }))).clusters).toHaveLength(20);
    expect((await featureClusters(known({ importance: { cluster_cut: 0 } }))).clusters).toHaveLength(1);
  });

  test("copies hide their original's MDA, and clustering brings it back", async () => {
    const informative = async (method) => {
      const { measured } = await featureImportance(
        known({ model: forest, validation: { folds: 3 } }),
        job,
        method,
      );
      return [0, 1, 2, 3, 4].map(
        (i) => measured.find(({ features }) => features.includes(`column_informative_${i}`)).mean,
      );
    };
    const [first, second, ...uncopied] = await informative("mda");
    expect(Math.max(first, second)).toBeLessThan(Math.min(...uncopied));
    const clustered = await informative("clustered_mda");
    expect(Math.min(...clustered.slice(0, 2))).toBeGreaterThan(Math.min(...clustered.slice(2)));
  });

  test("expectancy rises with an informative feature, and costs come off it", async () => {
    const by = (fee) =>
      outcomeByQuantile(known({ labels: { ...recipe.labels, fee } }), ["column_informative_2"]);
    const [free, costly] = [await by(0), await by(5)];
    const expectancies = free.cells.map(({ expectancy }) => expectancy);
    expect(expectancies).toEqual(expectancies.toSorted((a, b) => a - b));
    expect(free.cells.map(({ count }) => count)).toEqual([800, 800, 799, 800, 800]);
    costly.cells.forEach(({ expectancy, hitRate }, i) => {
      expect(expectancy).toBeCloseTo(expectancies[i] - 0.001, 5);
      expect(hitRate).toBeLessThan(free.cells[i].hitRate);
    });
  });
});

describe("the noise feature", () => {
  const ROWS = 6000;
  const random = uniforms(1);
  const series = (keep) => {
    let state = 0;
    return Array.from({ length: ROWS }, () => (state = keep * state + random() - 0.5));
  };
  const autocorrelation = (values, lag) =>
    values.reduce((sum, value, i) => sum + value * (values[i + lag] ?? 0), 0) /
    values.reduce((sum, value) => sum + value * value, 0);
  const noiseOf = (features, seed, rest = {}) =>
    withNoise(
      kernels,
      problemOf({ features, label: Array(ROWS).fill(1), ...rest }),
      seed,
    ).problem.features.at(-1);

  test("is as persistent as the median feature, and follows the seed", () => {
    const features = [0, 0.9, 0.99].map(series);
    expect(autocorrelation(noiseOf(features, 1), 1)).toBeCloseTo(0.9, 1);
    expect(noiseOf(features, 1)).toEqual(noiseOf(features, 1));
    expect(noiseOf(features, 2)).not.toEqual(noiseOf(features, 1));
  });

  test("persists within each of two symbols whose rows alternate", () => {
    const slow = series(0.9);
    const firstBar = Int32Array.from(slow, (_, row) => (row % 2) * (ROWS / 2) + (row >> 1));
    const noise = noiseOf([Array.from(firstBar, (bar) => slow[bar])], 1, { firstBar });
    expect(autocorrelation(noise, 2)).toBeCloseTo(0.9, 1);
    expect(Math.abs(autocorrelation(noise, 1))).toBeLessThan(0.15);
  });
});

describe("a run", () => {
  const small = (changes = {}) =>
    runOf(openTrades(tradeWalk(1, 2000)), {
      bars: { method: "tick", threshold: 5 },
      features: ["returns", "rsi", { name: "column", params: { name: "ticks" } }],
      model: { trees: 5 },
      ...changes,
    });
  const cells = (table, name) => {
    const column = table.find((each) => each.name === name);
    return Array.from(column.values, (_, row) => cellAt(column, row));
  };

  test("adds the tables that are asked for, and changes nothing else", async () => {
    const plain = await runRecipe(small(), job);
    const outcomes = ["column_ticks", ["rsi_14", "column_ticks"]];
    const { tables, summary } = await runRecipe(
      small({ importance: { methods: IMPORTANCE_METHODS, outcomes, quantiles: 2 } }),
      job,
    );
    expect(summary.hash).toBe(plain.summary.hash);
    expect(tables).toMatchObject(plain.tables);
    expect(Object.keys(tables).filter((name) => !(name in plain.tables))).toEqual([
      ...IMPORTANCE_METHODS.map((method) => `importance_${method}`),
      "correlation",
      "outcomes",
    ]);
    expect(cells(tables.importance_sfi, "feature")).toEqual([...cells(tables.importance, "feature"), NOISE]);
    // The ticks of a tick bar are a constant: unrelated to all, unimportant, and in one quantile.
    expect(cells(tables.correlation, "column_ticks")).toEqual([0, 0, 1]);
    expect(cells(tables.importance_mda, "mean")[2]).toBe(0);
    expect(cells(tables.outcomes, "feature_2")).toEqual([null, "column_ticks", "column_ticks"]);
    const [all, low, high] = cells(tables.outcomes, "count");
    expect([all, low + high]).toEqual(Array(2).fill(summary.counts.dataset.kept));
  });

  test.each(IMPORTANCE_METHODS)("of one feature and one class gives no %s", async (method) => {
    const labels = { unit: "price", take_profit: 90, stop_loss: 90 };
    const { measured, floor } = await featureImportance(small({ labels, features: ["rsi"] }), job, method);
    expect([...measured, floor].map(({ mean }) => mean)).toEqual([NaN, NaN]);
  });

  test("reports progress that only rises, over several batches", async () => {
    const seen = [];
    const run = small({ model: { method: "logistic" }, validation: { folds: 22 } });
    const { floor } = await featureImportance(run, { ...job, onProgress: (part) => seen.push(part) }, "sfi");
    expect(seen).toEqual(seen.toSorted((a, b) => a - b));
    expect([seen.at(-1), floor.perFold.length]).toEqual([1, 22]);
  });

  test.each([
    [
      { importance: { methods: ["mdi"] }, model: { method: "logistic" } },
      /Only a forest.*importance\.methods/,
    ],
    [{ importance: { outcomes: ["rsi_15"] } }, /importance\.outcomes.*Did you mean rsi_14/],
  ])("refuses %j", async (changes, message) => {
    await expect(runRecipe(small(changes), job)).rejects.toThrow(message);
  });
});

test.each([
  [{ methods: ["mdaa"] }, /importance\.methods\[0\].*Did you mean mda/],
  [{ outcomes: [["a", "b", "c"]] }, /importance\.outcomes\[0\]/],
  [{ cluster_cut: 2 }, /importance\.cluster_cut/],
  [{ method: "mda" }, /Did you mean methods/],
])("a recipe cannot have the importance %j", (importance, message) => {
  expect(() => readRecipe({ importance })).toThrow(message);
});

test("a run without features says that it measured no importance", async () => {
  const noticesOf = async (importance: object) =>
    messagesOf((await runRecipe(runOf(openTrades(tradeWalk(1, 500)), { importance }), job)).summary);
  expect(await noticesOf({ methods: ["mda"] })).toContain("importance were not written");
  expect(await noticesOf({})).not.toContain("importance");
});
