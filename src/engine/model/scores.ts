import { at, numbers } from "../../core/columns.ts";
import type { Kernels } from "../../core/kernels/kernels.ts";
import { sum } from "../../core/statistics.ts";
import type { LabelKind } from "../../methods/labels/labeler.ts";
import type { Examples } from "../../methods/models/model.ts";
import type { Classes } from "./problem.ts";

const CLASS_SCORES = ["auc", "accuracy", "f1", "neg_log_loss"] as const;
const CONTINUOUS_SCORES = ["rank_correlation", "r2"] as const;

export type ScoreName = (typeof CLASS_SCORES | typeof CONTINUOUS_SCORES)[number];

/** Those of `scoreNames`. They are weighted, and higher is better. `auc` is NaN unless both its classes occur. */
export type Scores = Partial<Record<ScoreName, number>>;

/** The first is the one by which to judge skill. */
export function scoreNames(kind: LabelKind): readonly [ScoreName, ...ScoreName[]] {
  return kind === "continuous" ? CONTINUOUS_SCORES : CLASS_SCORES;
}

export type Truth = Pick<Examples, "label" | "classes" | "classCount" | "weight">;
/** The classes that `auc` sets against each other; −1 for one that never occurs. */
export function opposedClasses({ kind, classLabels }: Classes): [positive: number, negative: number] {
  return [classLabels.indexOf(1), classLabels.indexOf(kind === "binary" ? 0 : -1)];
}

export function scoresOf(
  kernels: Kernels,
  problem: Classes,
  truth: Truth,
  predictions: Float64Array,
): Scores {
  const { classCount, label, weight } = truth;
  if (classCount === 0) {
    return {
      rank_correlation: kernels.weightedCorrelation(kernels.ranks(label), kernels.ranks(predictions), weight),
      r2: kernels.rSquared(label, predictions, weight),
    };
  }
  const confusion = kernels.confusionMatrix(truth, predictions);
  return {
    auc: kernels.pairAuc(truth, predictions, ...opposedClasses(problem)),
    accuracy: kernels.accuracy(confusion, classCount),
    f1: kernels.macroF1(confusion, classCount),
    neg_log_loss: -kernels.logLoss(truth, predictions),
  };
}

/** The log loss, or for a continuous target 1 − R². */
export function lossOf(kernels: Kernels, truth: Truth, predictions: Float64Array): number {
  return truth.classCount > 0
    ? kernels.logLoss(truth, predictions)
    : 1 - kernels.rSquared(truth.label, predictions, truth.weight);
}

/** What a model without skill predicts for each of `rows` rows: the training rows' class shares, or their mean. */
export function priorPredictions(
  kernels: Kernels,
  { label, classes, classCount, weight }: Truth,
  rows: number,
): Float64Array {
  if (classCount === 0) return new Float64Array(rows).fill(kernels.weightedMean(label, weight));
  const totals = new Float64Array(classCount);
  classes.forEach((code, row) => (totals[code] = at(totals, code) + at(weight, row)));
  const total = sum(totals);
  return numbers(rows * classCount, (i) => at(totals, i % classCount) / total);
}
