import { expect, test } from "vitest";
import { barsTable } from "../../src/engine/bars/bars-table.ts";
import { datasetStage } from "../../src/engine/dataset/dataset-stage.ts";
import { datasetTable } from "../../src/engine/dataset/dataset-table.ts";
import { labelsTable } from "../../src/engine/labels/labels-table.ts";
import { foldsStage } from "../../src/engine/validation/folds-stage.ts";
import { Role } from "../../src/methods/validation/purge.ts";
import { SECOND, openSymbols, runOf } from "../support/market.ts";
import { tradeWalk } from "../support/random.ts";
import { expectRows, rowsOf } from "../support/rows.ts";

const run = runOf(openSymbols({ A: tradeWalk(1, 900, 2n * SECOND), B: tradeWalk(2, 600, 3n * SECOND) }), {
  bars: { method: "tick", threshold: 5 },
  labels: { unit: "price", take_profit: 1, stop_loss: 1, horizon: 6 },
  features: [{ name: "returns", params: { period: 3 } }],
});

async function expectedRows() {
  const rows = [];
  for (const symbol of ["A", "B"]) {
    const bars = rowsOf(await barsTable(run, symbol));
    for (const event of rowsOf(await labelsTable(run, symbol))) {
      if (event.label === null || event.bar < 3) continue;
      const returns_3 = bars[event.bar].close / bars[event.bar - 3].close - 1;
      rows.push({ ...event, symbol, returns_3, end: bars[event.last_bar].close_time });
    }
  }
  return rows.sort((a, b) => Number(a.event_time - b.event_time));
}

test("the dataset joins features to labels at the event's bar, in time order over all symbols", async () => {
  const table = await datasetTable(run);
  const expected = await expectedRows();
  expect(table.map(({ name }) => name).join()).toBe(
    "symbol,bar,event_time,label_time,label,weight,fold,returns_3",
  );
  expectRows(rowsOf(table.filter(({ name }) => name !== "fold")), expected);
  const folds = rowsOf(table).map(({ fold }) => fold);
  expect(folds).toEqual(folds.toSorted((a, b) => a - b));
  expect([...new Set(folds)]).toEqual([0, 1, 2, 3, 4]);
  const kept = expected.length;
  expect((await datasetStage(run)).rows).toEqual({
    events: 300,
    kept,
    missingFeature: 6,
    lostToDifference: 0,
    unlabelled: 294 - kept,
  });
});

test("no training label overlaps a test label of any symbol", async () => {
  const rows = await expectedRows();
  const { folds } = await foldsStage(run);
  expect(folds).toHaveLength(5);
  for (const roles of folds) {
    const [train, tested] = [Role.Train, Role.Test].map((role) => rows.filter((_, i) => roles[i] === role));
    expect(train.length).toBeGreaterThan(200);
    expect(tested.length).toBeGreaterThan(40);
    expect(train.filter((a) => tested.some((b) => a.event_time <= b.end && a.end >= b.event_time))).toEqual(
      [],
    );
  }
});

test("a feature that costs many rows is named in a warning", async () => {
  const features = ["returns", { name: "rsi", params: { period: 100 } }];
  const { notices } = await datasetStage(runOf(run.data, { ...run.recipe, features }));
  expect(notices).toEqual([
    { level: "warning", message: expect.stringContaining("rsi_100 lacks the most: 200") },
  ]);
});
