import { describe, expect, test } from "vitest";
import { barsTable } from "../../src/engine/bars/bars-table.ts";
import { datasetStage } from "../../src/engine/dataset/dataset-stage.ts";
import { allFeatures } from "../../src/engine/features/feature-stage.ts";
import { lookAheadCheck } from "../../src/engine/features/look-ahead.ts";
import { trainModel } from "../../src/engine/model/train-model.ts";
import { features } from "../../src/methods/features/index.ts";
import { metrics } from "../../src/methods/metrics/index.ts";
import { readRecipe } from "../../src/recipe/recipe.ts";
import { openWithSql } from "../support/database.ts";
import { job } from "../support/jobs.ts";
import { runOf } from "../support/market.ts";
import { tradeWalk } from "../support/random.ts";
import { expectValues } from "../support/rows.ts";

const bars = { method: "tick", threshold: 10 };
const rows = ["A", "B"].flatMap((symbol, s) =>
  tradeWalk(s + 1, 3000).map(
    ({ price, size }, i) =>
      `${symbol},${1704067200 + i},${(price + (i > 1505 ? 30 : 0)).toFixed(2)},${size},${i % 7}`,
  ),
);
const data = await openWithSql(`symbol,time,price,size,My Score\n${rows.join("\n")}\n`);
const runWith = (chosen, rest = {}) => runOf(data, { bars, features: chosen, ...rest });
const custom = (sql, more = {}) => ({ name: "mine", sql, ...more });
const flags = async (chosen) =>
  (await lookAheadCheck(runWith(chosen), job, "A")).map((found) => found !== "causal");

describe("a custom feature", () => {
  test("sees one symbol's bars, with their metrics and the file's columns", async () => {
    const run = runWith([custom('close - lag(close) over (order by bar) + "my score" + median_size')], {
      metrics: ["median_size"],
    });
    const table = await barsTable(run, "B");
    const [close, median] = ["close", "median_size"].map(
      (name) => table.find((column) => column.name === name).values,
    );
    const [[, values]] = await allFeatures(run, "B");
    expectValues(
      values,
      Array.from(close, (now, bar) => now - close[bar - 1] + ((10 * bar + 9) % 7) + median[bar]),
    );
  });

  test.each([
    ["(select max(close) from bars)", "cannot use SELECT"],
    ["random()", "differs from run to run"],
    ["avg(close)", "needs a window"],
    ["label", "label"],
  ])("%s is refused", async (sql, message) => {
    await expect((async () => allFeatures(runWith([custom(sql)]), "A"))()).rejects.toThrow(message);
  });

  test("reads back as it was written out", () => {
    const recipe = readRecipe({ features: [custom("close", { allow_look_ahead: true })] });
    expect(readRecipe(JSON.parse(JSON.stringify(recipe)))).toEqual(recipe);
  });
});

describe("the look-ahead check", () => {
  test.each([
    "lead(close) over (order by bar)",
    "close / avg(close) over ()",
    "coalesce(lead(close) over (order by bar), close) > close",
    "avg(close) over (order by bar rows between 2 preceding and 2 following)",
    "percent_rank() over (order by volume)",
    "coalesce(lead(close) over (order by bar) - close > 20, false)",
  ])("catches %s, and a feature that is built on it", async (sql) => {
    expect(
      await flags([custom(sql), { name: "sum", params: { timeperiod: 2, source: "mine" } }, "rsi"]),
    ).toEqual([true, true, false]);
  });

  test.each([
    "(close - avg(close) over (order by bar rows 19 preceding)) / stddev(close) over (order by bar rows 19 preceding)",
    "sum(volume * close) over (order by bar)",
  ])("passes %s", async (sql) => expect(await flags([custom(sql)])).toEqual([false]));

  test("a flagged feature is kept out of the model unless the user insists", async () => {
    const peek = "lead(close, 5) over (order by bar) - close";
    const rest = { labels: { method: "return_sign", horizon: 5 }, model: { trees: 5 } };
    const kept = await datasetStage(runWith([custom(peek), "rsi"], rest));
    expect([kept.names, kept.notices[0].message]).toEqual([
      ["rsi_14"],
      expect.stringMatching(/^mine looks ahead.*allow_look_ahead/),
    ]);
    await expect(trainModel(runWith([custom(peek)], rest), job)).rejects.toThrow("No feature is left");
    const { scores, notices } = await trainModel(
      runWith([custom(peek, { allow_look_ahead: true })], rest),
      job,
    );
    expect(scores.auc).toBeGreaterThan(0.99);
    expect(notices[0].message).toContain("no score can be trusted");
  });
});

test("every bar metric is a feature with the same values, and none looks ahead", async () => {
  const inside = features.filter(({ reads }) => reads === "ticks").map(({ id }) => id);
  const table = await barsTable(runOf(data, { bars, metrics: metrics.map(({ id }) => id) }), "A");
  const columns = (await allFeatures(runWith(inside), "A")).map(([, values]) => values);
  expect(columns).toEqual(
    table.slice(table.findIndex(({ name }) => name === "price_skewness")).map(({ values }) => values),
  );
  expect(await flags(inside)).toEqual(inside.map(() => false));
});
