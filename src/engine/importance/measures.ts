// Each measure gives, for each set of features, a value in each fold; NaN where the fold has no score.
import { at } from "../../core/columns.ts";
import type { ImportanceMethod } from "../../recipe/importance.ts";
import { type Job, partOf, runTasks } from "../jobs/job.ts";
import { type Setup, foldTasks, scored } from "../model/cross-validate.ts";
import type { FoldEvaluation } from "../model/evaluate-fold.ts";
import type { Scores } from "../model/scores.ts";

type Measure = (setup: Setup, sets: readonly (readonly number[])[], job: Job) => Promise<number[][]>;

/** Enough to keep a pool busy, and few enough that their predictions do not pile up. */
const TASKS_AT_ONCE = 64;

const impurity: Measure = async (setup, sets, job) => {
  const folds = await runTasks(job, "evaluateFold", foldTasks(setup));
  return sets.map((set) => folds.map((fold) => scored(fold)?.mdi?.[at(set, 0)] ?? NaN));
};

const permutation: Measure = async (setup, sets, job) => {
  const folds = await runTasks(job, "evaluateFold", foldTasks(setup, sets));
  return sets.map((_, i) => folds.map((fold) => scored(fold)?.mda[i] ?? NaN));
};

function gainOverBaseline(evaluation: FoldEvaluation): number {
  const fold = scored(evaluation);
  const fit = (scores?: Scores): number => scores?.neg_log_loss ?? scores?.r2 ?? NaN;
  return fit(fold?.scores) - fit(fold?.baseline);
}

const alone: Measure = async (setup, sets, job) => {
  const { problem, folds } = setup;
  const setsAtOnce = Math.ceil(TASKS_AT_ONCE / folds.length);
  const gains: number[][] = [];
  for (let from = 0; from < sets.length; from += setsAtOnce) {
    const batch = sets.slice(from, from + setsAtOnce);
    const tasks = batch.flatMap((set) => {
      const names = set.map((feature) => at(problem.names, feature));
      const features = set.map((feature) => at(problem.features, feature));
      return foldTasks({ ...setup, problem: { ...problem, names, features } });
    });
    const part = partOf(job, from / sets.length, (from + batch.length) / sets.length);
    const results = (await runTasks(part, "evaluateFold", tasks)).map(gainOverBaseline);
    gains.push(...batch.map((_, i) => results.slice(i * folds.length, (i + 1) * folds.length)));
  }
  return gains;
};

export const MEASURES: Record<ImportanceMethod, Measure> = {
  mda: permutation,
  clustered_mda: permutation,
  sfi: alone,
  mdi: impurity,
};
