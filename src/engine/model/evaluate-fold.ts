import type { Kernels } from "../../core/kernels/kernels.ts";
import type { OnProgress } from "../../core/progress.ts";
import { type Choice, methodById } from "../../methods/method.ts";
import { models } from "../../methods/models/index.ts";
import type { Examples } from "../../methods/models/model.ts";
import { foldExamples } from "./fold-examples.ts";
import type { Problem } from "./problem.ts";
import { type Scores, lossOf, priorPredictions, scoresOf } from "./scores.ts";

export interface FoldTask {
  problem: Problem;
  roles: Uint8Array;
  /** With its automatic values filled in. */
  model: Choice;
  seed: number;
  fold: number;
  /** The sets of features to shuffle among the test rows, each set as one. */
  shuffles?: readonly (readonly number[])[];
}

export interface ScoredFold {
  scores: Scores;
  baseline: Scores;
  /** Of the test rows: class probabilities row after row, or the predicted labels. */
  predictions: Float64Array;
  label: Float64Array;
  /** For each feature, if the model has such a thing. */
  mdi?: Float64Array;
  /** The rise in loss under each of the task's shuffles. */
  mda: number[];
}

export type FoldEvaluation = ScoredFold | { message: string };

function fittingWeights(
  kernels: Kernels,
  problem: Problem,
  { weight, classes, classCount }: Examples,
): Float64Array {
  return problem.balancesClasses && classCount > 0
    ? kernels.balanceClasses(weight, Int32Array.from(classes), classCount)
    : weight;
}

/** Fits the model to one fold's training rows, then scores it and its features on the test rows. */
export function evaluateFold(kernels: Kernels, task: FoldTask, onProgress: OnProgress): FoldEvaluation {
  const { problem, shuffles = [] } = task;
  const examples = foldExamples(kernels, problem, task.roles);
  if ("message" in examples) return examples;
  const { training, test } = examples;

  const seed = kernels.deriveSeed(task.seed, task.fold);
  const rows = test.label.length;
  const fittingShare = shuffles.length > 0 ? 0.5 : 1;
  const size = { rows: task.roles.length, features: test.features.length };
  const fitted = methodById(models, task.model.method).run(size, task.model)(
    { ...training, weight: fittingWeights(kernels, problem, training) },
    { kernels, seed, onProgress: (part) => onProgress(part * fittingShare) },
  );
  const predict = fitted.predictorFor(test.features);
  const predictions = predict();
  const loss = lossOf(kernels, test, predictions);
  const mda = shuffles.map((features, i) => {
    onProgress(fittingShare + ((1 - fittingShare) * i) / shuffles.length);
    return lossOf(kernels, test, predict({ features, order: kernels.permutation(rows, seed, i) })) - loss;
  });
  return {
    scores: scoresOf(kernels, problem, test, predictions),
    baseline: scoresOf(kernels, problem, test, priorPredictions(kernels, training, rows)),
    predictions,
    label: test.label,
    mdi: fitted.impurityShares,
    mda,
  };
}
