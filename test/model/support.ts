import { indices } from "../../src/core/columns.ts";
import { methodById } from "../../src/methods/method.ts";
import { splitters } from "../../src/methods/validation/index.ts";
import { readRecipe } from "../../src/recipe/recipe.ts";

/** Rows whose trades last one bar each, unless `rest` says otherwise. */
export function problemOf({ features, label, weight = label.map(() => 1), ...rest }) {
  const isContinuous = !label.every(Number.isInteger);
  return {
    names: features.map((_, i) => `x${i}`),
    features: features.map((values) => Float64Array.from(values)),
    kind: isContinuous ? "continuous" : "signed",
    label: Float64Array.from(label),
    classLabels: isContinuous ? [] : [...new Set(label)].sort((a, b) => a - b),
    weight: Float64Array.from(weight),
    balancesClasses: false,
    firstBar: indices(label.length),
    lastBar: indices(label.length),
    ...rest,
  };
}

export const splitBy = (spans, validation) =>
  methodById(splitters, validation.method).run(spans, readRecipe({ validation }).validation);
