import { describe, expect, test } from "vitest";
import { datasetStage } from "../../src/engine/dataset/dataset-stage.ts";
import { featureWarnings } from "../../src/engine/features/feature-warnings.ts";
import { featureName } from "../../src/methods/features/choice.ts";
import { features } from "../../src/methods/features/index.ts";
import { passes, searchFeatures } from "../../src/methods/features/search.ts";
import { needsMet } from "../../src/methods/needs.ts";
import { unusedVariant, whyNeeded, withFeatureChanged } from "../../src/recipe/edit-features.ts";
import { starterFeatures } from "../../src/recipe/feature-sets.ts";
import { readFeatures } from "../../src/recipe/features.ts";
import { openSample, openTrades, runOf } from "../support/market.ts";
import { tradeWalk } from "../support/random.ts";

describe("search", () => {
  test.each([
    ["rsi", "rsi"],
    ["strength index", "rsi"],
    ["BBANDS", "bollinger_bands"],
    ["fractional diff", "ffdiff"],
  ])("%s finds %s first", (text, id) => expect(searchFeatures(features, text)[0].feature.id).toBe(id));

  test("a type of average is found as an option, and nonsense finds nothing", () => {
    const [{ feature, option }] = searchFeatures(features, "hull");
    expect([feature.id, option.values]).toEqual(["moving_average", { type: "hull" }]);
    expect(searchFeatures(features, "rsi zebra")).toEqual([]);
  });

  test.each([
    [{ scaleFree: true }, ["mfi", "rsi"]],
    [{ input: "volume" }, ["mfi", "obv"]],
    [{ input: "price" }, ["rsi", "sma"]],
    [{ longestWarmUp: 5 }, ["obv"]],
    [{ category: "trend", talib: true }, ["sma"]],
  ])("%j keeps %j", (filters, kept) => {
    const few = ["mfi", "obv", "rsi", "sma"];
    const byId = (id) => features.find((feature) => feature.id === id);
    expect(few.filter((id) => passes(byId(id), filters))).toEqual(kept);
  });
});

describe("editing", () => {
  const chosen = readFeatures(["rsi", { name: "z_score", params: { source: "rsi_14" } }]);

  test("what is built on a feature follows it, and keeps it from being removed", () => {
    const changed = withFeatureChanged(chosen, 0, { name: "rsi", params: { period: 7 } }, ["close"]);
    expect(changed.map(featureName)).toEqual(["rsi_7", "z_score_20_of_rsi_7"]);
    expect([0, 1].map((i) => whyNeeded(chosen, i, []))).toEqual([
      "z_score_20_of_rsi_14 is built on it.",
      undefined,
    ]);
  });

  test("a cycle is refused, and a second copy gets other values", () => {
    const looped = { name: "rsi", params: { source: "z_score_20_of_rsi_14" } };
    expect(() => withFeatureChanged(chosen, 0, looped, [])).toThrow("cannot take itself");
    expect(featureName(unusedVariant(chosen, chosen[0], []))).toBe("rsi_28");
  });
});

const bars = { method: "tick", threshold: 10 };

test.each([
  ["rsi", []],
  ["sma", ["price_level"]],
  [{ name: "column", params: { name: "ticks" } }, ["constant"]],
  [{ name: "rsi", params: { period: 30 } }, ["long_warm_up"]],
  [{ name: "rsi", params: { period: 60 } }, ["mostly_missing", "long_warm_up"]],
])("on 100 bars, %j has the warnings %j", async (feature, warnings) => {
  const run = runOf(openTrades(tradeWalk(1, 1000)), { bars, features: [feature] });
  expect((await featureWarnings(run, [""], run.recipe.features[0]))[0].warnings).toEqual(warnings);
});

test.each(["default", "momentum", "volatility", "microstructure", "all"])(
  "the %s set leaves most events in the dataset",
  async (set) => {
    const data = await openSample("signal");
    const chosen = starterFeatures(needsMet(data.facts), set, 1500);
    const { dataset } = await datasetStage(
      runOf(data, { bars: { ...bars, threshold: 200 }, features: chosen }),
    );
    expect(chosen.length).toBeGreaterThan(5);
    expect(dataset.label.length).toBeGreaterThan(750);
  },
);
