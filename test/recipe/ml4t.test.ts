import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { featureColumns } from "../../src/methods/features/choice.ts";
import registry from "../../src/recipe/ml4t/registry.json" with { type: "json" };
import { readRecipe } from "../../src/recipe/recipe.ts";
import { recipeFromYaml, recipeToMl4tYaml } from "../../src/recipe/yaml.ts";

/** As ml4t-engineer wrote it. */
const theirs = (name: string) =>
  recipeFromYaml(readFileSync(`test/peers/fixtures/ml4t-yaml/${name}.yaml`, "utf8"));

test("a LabelingConfig imports with its conventions", () => {
  const { recipe, notices } = theirs("labeling");
  expect(recipe.labels).toMatchObject({
    unit: "fraction",
    take_profit: 0.03,
    stop_loss_column: "sl",
    trailing_stop: 0.005,
    horizon: "4h",
    side: "short",
    path: "close",
    fill: "barrier",
  });
  expect(notices).toEqual([]);
});

test("a PreprocessingConfig imports", () => {
  expect(theirs("preprocessing").recipe.preprocessing).toMatchObject({
    method: "robust",
    lower_percentile: 10,
    upper_percentile: 90,
  });
});

test("an ExperimentConfig imports, and what has no counterpart is listed", () => {
  const { recipe, notices } = theirs("experiment");
  expect(recipe).toMatchObject({
    features: [
      { name: "rsi", params: { period: 9 }, output: "rsi" },
      { name: "sma", params: { period: 50 }, output: "slow" },
    ],
    labels: { unit: "atr", take_profit: 3, stop_loss: 1.5, atr_period: 10, horizon: 30, path: "high_low" },
    preprocessing: { method: "min_max", range_min: -1, range_max: 1, columns: ["slow"] },
  });
  expect(notices[0].message).toMatch(/section "backtest"; .*directional_targets.*label/);
});

test("its whole registry loads as a list, by name or with every default spelled out, and exports again", () => {
  const names = Object.keys(registry).filter((name) => name !== "directional_targets");
  const spelled = names.map((name) => ({ name, params: registry[name] }));
  const { recipe, notices } = recipeFromYaml(JSON.stringify(names));
  expect([recipe.features.length, notices]).toEqual([119, []]);
  expect(recipeFromYaml(JSON.stringify({ features: spelled }))).toEqual({ recipe, notices });
  const { text } = recipeToMl4tYaml(recipe);
  expect(recipeFromYaml(text).recipe.features).toEqual(recipe.features);
});

test("a file of its own replaces only its sections", () => {
  const base = readRecipe({ bars: { method: "tick", threshold: 9 }, features: ["rsi"] });
  const { recipe } = recipeFromYaml("method: trend_scanning\nmax_horizon: 30", base);
  expect([recipe.bars, recipe.features.flatMap(featureColumns)]).toEqual([base.bars, ["rsi_14"]]);
  expect(recipe.labels).toMatchObject({ min_window: 5, max_window: 30, t_threshold: 2 });
});

test.each([
  ["method: triple_barrier\nside: 1\nupper_barier: 0.1", "Did you mean upper_barrier?"],
  ["schema_version: 2", "schema_version must be 1"],
  ["- rsii", "Did you mean rsi?"],
  ["- { name: rsi, params: { periods: 3 } }", "Did you mean period?"],
  ["labeling: { side: 2 }", "labels.side must be"],
])("%j is refused", (text, message) => {
  expect(() => recipeFromYaml(text)).toThrow(message);
});

test("an export lists every setting that it cannot carry, and no text escapes the comment", () => {
  const recipe = readRecipe({
    bars: { method: "tick" },
    labels: { take_profit: 1e-7, stop_loss: "off", fee: 2, fill: "observed", path: "close" },
    features: ["rsi", "bar_duration", { name: "rsi", params: { source: "volume" }, output: "a\u0085b: 1" }],
    preprocessing: { method: "standard", ddof: 0 },
  });
  const { text } = recipeToMl4tYaml(recipe);
  expect(text.match(/^#.*/gm)).toEqual([
    "# No counterpart in ml4t-engineer:",
    '# - the feature "bar_duration"',
    '# - the feature "a b: 1"',
    '# - labels.fill: "observed"',
    "# - labels.fee: 2",
    "# - preprocessing.ddof: 0",
    "# - the bars section",
  ]);
  expect(text).toContain("upper_barrier: 1.0e-7\n  lower_barrier: null");
});

test("barriers in volatilities are left out, and never written as fractions", () => {
  const { text } = recipeToMl4tYaml(
    readRecipe({ labels: { unit: "volatility", take_profit: 2, stop_loss: 2 } }),
  );
  expect(text).toContain("# - the labels (");
  expect(text).not.toContain("labeling:");
});
