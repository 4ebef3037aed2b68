import { expect, test } from "vitest";
import { datasetStage } from "../../src/engine/dataset/dataset-stage.ts";
import { runRecipe } from "../../src/engine/run-recipe.ts";
import { earlierRowsStage } from "../../src/engine/search/earlier-rows.ts";
import { search } from "../../src/engine/search/search.ts";
import { Role, rowsWithRole } from "../../src/methods/validation/purge.ts";
import { job, reversingExecutor } from "../support/jobs.ts";
import { SECOND, openSymbols, openTrades, runOf } from "../support/market.ts";
import { tradeWalk, uniforms } from "../support/random.ts";

const RECIPE = {
  bars: { method: "tick", threshold: 5 },
  labels: { method: "fixed_horizon", horizon: 5 },
  features: ["returns", "rsi"],
  validation: { folds: 3 },
  model: { trees: 5 },
  search: { method: "grid", space: { max_depth: [1, 3, 6] } },
};
const small = (changes = {}, trades = tradeWalk(1, 2000)) =>
  runOf(openTrades(trades), { ...RECIPE, ...changes });

test.each([
  ["a forest with decayed weights", { weights: { method: "return_attribution", time_decay: 0.2 } }],
  [
    "the default space",
    { search: { method: "random", trials: 3 }, validation: { method: "walk_forward", folds: 2 } },
  ],
  ["quantile labels", { labels: { method: "quantile", horizon: 5 }, weights: { class_balance: true } }],
  [
    "a linear model on scaled features",
    {
      preprocessing: { method: "robust", transforms: { rsi_14: "difference" } },
      model: { method: "logistic", standardise: false },
      search: { method: "grid" },
      validation: { method: "combinatorial", groups: 4 },
    },
  ],
])("with %s, other prices in the hold-out change only the hold-out's score", async (_title, changes) => {
  const run = small(changes);
  const { final } = await earlierRowsStage(run, 0.2);
  const cut = (await datasetStage(run)).dataset.eventTime[final.roles.indexOf(Role.Test)];
  const random = uniforms(7);
  const changed = tradeWalk(1, 2000).map((trade) =>
    trade.time >= cut ? { ...trade, price: trade.price + 9 * random() } : trade,
  );
  const [before, after] = [await search(run, job), await search(small(changes, changed), job)];
  expect(new Set(before.trials.map(({ sharpe }) => sharpe)).size).toBeGreaterThan(1);
  expect(before.pbo).toBeGreaterThanOrEqual(0);
  expect(after.winner.holdout.score).not.toBe(before.winner.holdout.score);
  expect(after).toEqual({ ...before, winner: { ...before.winner, holdout: after.winner.holdout } });
});

test.each(["purged_kfold", "train_test", "walk_forward", "combinatorial"])(
  "under %s, every row that a trial uses ends before the hold-out's embargo, across symbols",
  async (method) => {
    const data = openSymbols({ A: tradeWalk(1, 2000), B: tradeWalk(2, 700, 3n * SECOND) });
    const run = runOf(data, { ...RECIPE, validation: { method, embargo: 0.05 } });
    const { eventTime, endTime } = (await datasetStage(run)).dataset;
    const { folds, final } = await earlierRowsStage(run, 0.25);
    const held = rowsWithRole(final.roles, Role.Test);
    expect(held.at(-1)).toBe(eventTime.length - 1);
    expect(held.length / eventTime.length).toBeCloseTo(0.25, 2);
    const clear = [...endTime.keys()].filter((row) => endTime[row] < eventTime[held[0]]);
    const allowed = clear.slice(0, -Math.ceil(0.05 * eventTime.length));
    expect([...endTime.keys()].filter((row) => folds.some((roles) => roles[row] !== Role.Unused))).toEqual(
      allowed,
    );
    expect([...rowsWithRole(final.roles, Role.Train)]).toEqual(allowed);
  },
);

test("the first maximum wins in whatever order tasks end, and automatic values count the searched rows", async () => {
  // No tree grows as deep as 63, so the last two trials tie with the first two.
  const tied = { search: { method: "grid", space: { max_depth: [63, 64], max_features: [1, 2] } } };
  const executor = reversingExecutor(130, 10);
  const parts = [];
  const result = await search(small(tied), { ...job, executor, onPart: (trial) => parts.push(trial) });
  expect(result).toEqual(await search(small(tied), job));
  expect(parts).not.toEqual(result.trials);
  expect(parts.toSorted((a, b) => a.trial - b.trial)).toEqual(result.trials);
  const scores = result.trials.map(({ score }) => score);
  expect(scores.slice(2)).toEqual(scores.slice(0, 2));
  expect(result.winner.trial).toBe(scores.indexOf(Math.max(...scores)));
  expect(result.winner.model.min_leaf).toBe(Math.round(result.rows.searched / 50));
});

test("a model that can learn beats one that cannot, on the hold-out too", async () => {
  const waves = tradeWalk(1, 2000).map((trade, i) => ({
    ...trade,
    price: trade.price + 30 * Math.sin(i / 40),
  }));
  const blind = { search: { method: "grid", space: { min_leaf: [10_000, 5] } } };
  const { trials, winner, pbo } = await search(small(blind, waves), job);
  expect(trials[0].score).toBe(0.5);
  expect(winner).toMatchObject({ values: { min_leaf: 5 }, baseline: 0.5, holdout: { baseline: 0.5 } });
  expect(winner.holdout.score).toBeGreaterThan(0.8);
  expect(winner.sharpe).toBeGreaterThan(Math.max(0, trials[0].sharpe));
  expect(pbo).toBeLessThan(0.05);
});

test("a cancelled search goes on from its finished trials", async () => {
  const [run, cancel] = [small(), new AbortController()];
  await expect(search(run, { ...job, signal: cancel.signal, onPart: () => cancel.abort() })).rejects.toThrow(
    /abort/,
  );
  const depths = [];
  const executor = {
    run(name, input, ...rest) {
      depths.push(input.model.max_depth);
      return job.executor.run(name, input, ...rest);
    },
  };
  const result = await search(run, { ...job, executor });
  expect(depths.slice(0, -1)).toEqual([3, 3, 3, 6, 6, 6]);
  expect(result).toEqual(await search(small(), job));
});

test("a run's recipe repeats its search, and the search leaves the model's hash alone", async () => {
  const { summary, tables } = await runRecipe(small(), job);
  const again = await runRecipe(small(summary.recipe), job);
  expect(again.tables.trials.slice(-3)).toEqual(tables.trials.slice(-3));
  expect(again.summary.search.winner.model).toEqual(summary.search.winner.model);
  expect((await runRecipe(small({ search: undefined }), job)).summary.hash).toBe(summary.hash);
});

test.each([
  [{ search: { method: "grid", score: "r2" } }, /search\.score must be auc, accuracy, f1 or neg_log_loss/],
  [
    { search: { method: "grid", holdout: 0.5 }, validation: { embargo: 0.5 } },
    /leave 0 rows.*search\.holdout/,
  ],
  [{ features: [] }, /A model needs features/],
])("%j is refused", async (changes, message) => {
  await expect(search(small(changes), job)).rejects.toThrow(message);
});
