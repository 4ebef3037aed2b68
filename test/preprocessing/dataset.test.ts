import { parquetReadObjects } from "hyparquet";
import { expect, test } from "vitest";
import { barsTable } from "../../src/engine/bars/bars-table.ts";
import { datasetStage } from "../../src/engine/dataset/dataset-stage.ts";
import { datasetSummary } from "../../src/engine/dataset/dataset-summary.ts";
import { datasetTable, foldsTable } from "../../src/engine/dataset/dataset-table.ts";
import { trainModel } from "../../src/engine/model/train-model.ts";
import { preprocessingNotices, stateFile } from "../../src/engine/preprocessing/fitted-state.ts";
import { parquetBytes } from "../../src/engine/tables/parquet.ts";
import { readStateFile } from "../../src/recipe/state-file.ts";
import { job } from "../support/jobs.ts";
import { SECOND, openSymbols, runOf } from "../support/market.ts";
import { tradeWalk } from "../support/random.ts";
import { rowsOf } from "../support/rows.ts";

const data = openSymbols({ A: tradeWalk(1, 600, 2n * SECOND), B: tradeWalk(2, 400, 3n * SECOND) });
const runWith = (changes) =>
  runOf(data, {
    bars: { method: "tick", threshold: 5 },
    labels: { unit: "price", take_profit: 1, stop_loss: 1, horizon: 6 },
    features: ["column", { name: "returns", params: { period: 3 } }],
    model: { method: "logistic", standardise: false },
    ...changes,
  });
const train = (changes) => trainModel(runWith(changes), job);

test("a difference is within a symbol, and the rows that it loses are counted", async () => {
  const run = runWith({
    preprocessing: { transforms: { column_close: "difference", returns_3: "difference" } },
  });
  const bars = { A: rowsOf(await barsTable(run, "A")), B: rowsOf(await barsTable(run, "B")) };
  const rows = rowsOf(await datasetTable(run));
  expect(rows.map((row) => row.column_close)).toEqual(
    rows.map(({ symbol, bar }) => bars[symbol][bar].close - bars[symbol][bar - 1].close),
  );
  const { kept } = (await datasetStage(runWith({}))).rows;
  expect((await datasetStage(run)).rows).toMatchObject({
    kept: kept - 2,
    missingFeature: 8,
    lostToDifference: 2,
  });
});

test("saved state gives the same result when loaded, with a warning, and is applied as given", async () => {
  const preprocessing = { method: "standard", transforms: { returns_3: "winsorise" } };
  const run = runWith({ preprocessing });
  const loaded = readStateFile("state", await stateFile(run), run.recipe);
  const [own, again] = [await train({ preprocessing }), await train({ preprocessing: loaded })];
  expect(own.hash).not.toBe((await train({})).hash);
  expect(again.hash).toBe(own.hash);
  expect(again.notices).toEqual([
    expect.objectContaining({ message: expect.stringContaining("may have seen these test rows") }),
    ...own.notices,
  ]);

  const withSpread = (spread) => ({
    preprocessing: {
      ...loaded,
      fitted: loaded.fitted.with(2, { ...loaded.fitted[2], column_close: { scaler: { centre: 0, spread } } }),
    },
  });
  const { folds } = await train(withSpread(1));
  expect(folds.map(({ scores }, i) => scores.neg_log_loss === own.folds[i].scores.neg_log_loss)).toEqual([
    true,
    true,
    false,
    true,
    true,
  ]);
  await expect(train(withSpread(1e-320))).rejects.toThrow("makes values of column_close too large");
  await expect(train({ preprocessing: loaded, validation: { folds: 3 } })).rejects.toThrow(
    "is for 5 folds, but validation gives 3",
  );
});

test("a logarithm of negative values, and a clip that leaves nothing, get warnings", async () => {
  const warned = async (transforms) =>
    (await preprocessingNotices(runWith({ preprocessing: { transforms } }))).map(({ message }) => message);
  expect(await warned({ column_close: "log", returns_3: "clip" })).toEqual([]);
  expect(await warned({ column_close: "clip", returns_3: "log" })).toEqual([
    expect.stringMatching(/^column_close .* a constant/),
    expect.stringMatching(/^returns_3 has \d+ values below/),
  ]);
});

test("the folds table has the dataset's rows with their roles, and percentiles are of the training rows", async () => {
  const changes = {
    validation: { method: "walk_forward", window: "rolling", folds: 2 },
    preprocessing: { method: "min_max" },
  };
  const run = runWith(changes);
  const [rows, roles] = [rowsOf(await datasetTable(run)), rowsOf(await foldsTable(run))];
  expect(Object.keys(roles[0]).join()).toBe("symbol,bar,event_time,end_time,fold_0,fold_1");
  expect(roles).toMatchObject(rows.map(({ symbol, bar, event_time }) => ({ symbol, bar, event_time })));
  expect(roles.map((row) => row.fold_1 === "test")).toEqual(rows.map(({ fold }) => fold === 1));
  expect(new Set(roles.map((row) => row.fold_1))).toEqual(
    new Set(["train", "test", "purged", "embargoed", "unused"]),
  );
  const opens = roles.find((row) => row.fold_1 === "test").event_time;
  const overlapping = roles.filter((row) => row.event_time < opens && row.end_time >= opens);
  expect(roles.filter((row) => row.fold_1 === "purged")).toEqual(overlapping);

  const closes = rows.filter((_, i) => roles[i].fold_1 === "train").map((row) => row.column_close);
  const ends = async (isPrepared) =>
    (await datasetSummary(run, "A", { fold: 1, percents: [0, 100], isPrepared })).features[0].percentiles;
  expect(await ends(false)).toEqual([Math.min(...closes), Math.max(...closes)]);
  expect(await ends(true)).toEqual([0, 1]);
});

test("with quantile labels, each fold's own are exported", async () => {
  const rows = rowsOf(
    await foldsTable(runWith({ labels: { method: "quantile", lower_quantile: 0.2, upper_quantile: 0.8 } })),
  );
  for (const fold of [0, 4]) {
    const labels = rows.filter((row) => row[`fold_${fold}`] === "train").map((row) => row[`label_${fold}`]);
    expect(Math.abs(labels.filter((label) => label === 1).length - 0.2 * labels.length)).toBeLessThanOrEqual(
      1,
    );
  }
  expect(rows.some((row) => row.label_0 !== row.label_4)).toBe(true);
});

test("a continuous target reaches Parquet whole", async () => {
  const run = runWith({ labels: { method: "fixed_horizon", target: "returns" } });
  const rows = await parquetReadObjects({ file: parquetBytes(await datasetTable(run)).buffer });
  expect(rows.map(({ label }) => label)).toEqual([...(await datasetStage(run)).dataset.exitReturn]);
});
