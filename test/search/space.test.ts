import { expect, test } from "vitest";
import { InputError } from "../../src/core/errors.ts";
import { methodById } from "../../src/methods/method.ts";
import { models } from "../../src/methods/models/index.ts";
import { searches } from "../../src/methods/search/index.ts";
import { readRecipe } from "../../src/recipe/recipe.ts";
import { recipeFromYaml, recipeToYaml } from "../../src/recipe/yaml.ts";
import { kernels } from "../support/kernels.ts";

function trialsOf(given, method = "random_forest", seed = 1) {
  const { search } = readRecipe({ model: { method }, search: given });
  const { params } = methodById(models, method);
  return methodById(searches, search.method).run({ kernels, space: search.space, params, seed }, search);
}

const shareOf = (trials, holds) => trials.filter(holds).length / trials.length;

test("the search is off by default, and a recipe with one survives YAML", () => {
  expect(readRecipe({}).search).toEqual({ method: "off" });
  expect(recipeFromYaml("search: { method: off }").recipe.search).toEqual({ method: "off" });
  const recipe = readRecipe({
    search: { method: "grid", space: { bags: ["plain"], trees: { uniform: [1, 9] } } },
  });
  expect(recipeFromYaml(recipeToYaml(recipe)).recipe).toEqual(recipe);
});

test("a grid takes every combination, with ranges evenly spaced and whole numbers not repeated", () => {
  const space = { bags: ["uniqueness", "plain"], max_depth: { uniform: [1, 2] } };
  expect(trialsOf({ method: "grid", space })).toEqual([
    { max_depth: 1, bags: "uniqueness" },
    { max_depth: 1, bags: "plain" },
    { max_depth: 2, bags: "uniqueness" },
    { max_depth: 2, bags: "plain" },
  ]);
  const values = (c) => trialsOf({ method: "grid", space: { c } }, "logistic").map((trial) => trial.c);
  expect(values({ log_uniform: [1e-4, 100] })).toEqual([1e-4, 0.01, 1, 100]);
  expect(values({ uniform: [0.1, 0.7] })).toEqual([0.1, 0.3, 0.5, 0.7]);
});

test("random draws follow their distributions, each parameter apart from the others", () => {
  const space = {
    trees: { uniform: [1, 5000] },
    max_depth: { uniform: [1, 3] },
    min_leaf: { log_uniform: [1, 9999] },
    bags: ["plain", "sequential"],
  };
  const trials = trialsOf({ method: "random", trials: 500, space });
  const near = (holds, chance) =>
    expect(Math.abs(shareOf(trials, holds) - chance)).toBeLessThan(
      3 * Math.sqrt((chance * (1 - chance)) / 500),
    );
  for (const depth of [1, 2, 3]) near((trial) => trial.max_depth === depth, 1 / 3);
  for (const power of [1, 2, 3]) near((trial) => trial.min_leaf < 10 ** power, power / 4);
  near((trial) => trial.trees <= 2500 && trial.bags === "plain", 1 / 4);
  for (const model of trials) expect(readRecipe({ model }).model).toMatchObject(model);
  expect(trialsOf({ method: "random", trials: 5, space })).toEqual(trials.slice(0, 5));
  expect(trialsOf({ method: "random", trials: 5, space }, "random_forest", 2)).not.toEqual(
    trials.slice(0, 5),
  );
});

test("a small space gives each of its trials once", () => {
  const trials = trialsOf({ method: "random", space: { max_depth: [2, 3, 3, 5] } });
  expect(trials.map((trial) => trial.max_depth).sort((a, b) => a - b)).toEqual([2, 3, 5]);
});

test.each([
  [{ c: [1] }, /Unknown key search\.space\.c/],
  [{}, /search\.space needs at least one parameter/],
  [{ trees: [] }, /search\.space\.trees needs at least one value/],
  [{ trees: 5 }, /search\.space\.trees must be a list/],
  [{ trees: [1.5] }, /search\.space\.trees\[0\] must be a whole number/],
  [{ trees: { uniform: [0, 5] } }, /search\.space\.trees\.uniform\[0\] must be a whole number from 1/],
  [{ trees: { uniform: [9, 5] } }, /a low and then a high/],
  [{ trees: { uniform: [9] } }, /a low and then a high/],
  [{ trees: { loguniform: [1, 5] } }, /Did you mean log_uniform/],
  [{ trees: { uniform: [1, 5], log_uniform: [1, 5] } }, /takes one of/],
  [{ bags: { uniform: [1, 2] } }, /search\.space\.bags must be a list of values/],
  [{ trees: { uniform: [1, 99] }, min_leaf: { uniform: [1, 99] } }, /900 trials, and the limit is 500/],
])("the space %j is refused", (space, message) => {
  const attempt = () => trialsOf({ method: "grid", steps: 30, space });
  expect(attempt).toThrow(InputError);
  expect(attempt).toThrow(message);
});
