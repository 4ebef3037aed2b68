// Summaries of per-fold values. A fold without a value is NaN, and is left out.
import { mean, sumOf } from "../../core/statistics.ts";
import type { LabelKind } from "../../methods/labels/labeler.ts";
import type { Importance } from "./model-result.ts";
import { type Scores, scoreNames } from "./scores.ts";

export function overFolds(perFold: number[]): Importance {
  const known = perFold.filter((value) => !Number.isNaN(value));
  const centre = mean(known);
  const squares = sumOf(known, (value) => (value - centre) * (value - centre));
  return { perFold, mean: centre, spread: known.length > 1 ? Math.sqrt(squares / (known.length - 1)) : NaN };
}

export function meanScores(kind: LabelKind, perFold: readonly (Scores | undefined)[]): Scores {
  const means = scoreNames(kind).map((name) => [
    name,
    overFolds(perFold.map((fold) => fold?.[name] ?? NaN)).mean,
  ]);
  return Object.fromEntries(means) as Scores;
}
