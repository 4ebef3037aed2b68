// What every use of the model shares: its set-up, and a fit for each fold.
import { InputError } from "../../core/errors.ts";
import { counted } from "../../core/text.ts";
import { type Choice, type Resolution, applyChoice } from "../../methods/method.ts";
import { models } from "../../methods/models/index.ts";
import { needsMet } from "../../methods/needs.ts";
import { datasetStage } from "../dataset/dataset-stage.ts";
import { admittedFeatures } from "../features/look-ahead.ts";
import { type Run, stage } from "../graph/stage.ts";
import { type Job, runTasks } from "../jobs/job.ts";
import { problemWithState } from "../preprocessing/fitted-state.ts";
import { FOLD_SECTIONS, foldsStage } from "../validation/folds-stage.ts";
import type { FoldEvaluation, FoldTask, ScoredFold } from "./evaluate-fold.ts";
import type { Problem } from "./problem.ts";

export const MODEL_SECTIONS = [...FOLD_SECTIONS, "model", "seed"] as const;
export type ModelRun = Run<(typeof MODEL_SECTIONS)[number]>;

export interface Setup {
  problem: Problem;
  /** For each fold, the role of every row. */
  folds: readonly Uint8Array[];
  /** With its automatic values filled in. */
  model: Choice;
  seed: number;
}

/** A fold needs two classes to have a score. */
export function fewestRowsFor(folds: number): number {
  return 2 * Math.max(2, folds);
}

async function checkEnoughRows(run: ModelRun, folds: number): Promise<void> {
  const { rows, notices } = await datasetStage(run);
  const needed = fewestRowsFor(folds);
  if (rows.kept >= needed) return;
  const problem = `The dataset has ${counted(rows.kept, "row")}, and needs at least ${needed} for ${counted(folds, "fold")}.`;
  if (rows.kept + rows.missingFeature >= needed) {
    const causes = notices.map(({ message }) => message).join(" ");
    throw new InputError(`${problem} ${causes} Shorten or remove it under features.`, "features");
  }
  throw new InputError(
    `${problem} Make more bars (bars), shorten labels.horizon, use fewer folds, or use more data.`,
    "bars",
  );
}

export async function setupOf(run: ModelRun): Promise<Setup & { resolution: Resolution }> {
  const { recipe } = run;
  if (recipe.features.length === 0)
    throw new InputError("A model needs features: add at least one.", "features");
  const { admitted, notices } = await admittedFeatures(run);
  if (admitted.length === 0)
    throw new InputError(
      `No feature is left. ${notices.map(({ message }) => message).join(" ")}`,
      "features",
    );
  const { folds } = await foldsStage(run);
  await checkEnoughRows(run, folds.length);
  const problem = await problemWithState(run);
  const size = { rows: problem.label.length, features: problem.features.length };
  const { resolution } = applyChoice("model", models, recipe.model, size, needsMet(run.data.facts));
  return { problem, folds, model: resolution.resolved, seed: recipe.seed, resolution };
}

export function foldTasks(
  { problem, folds, model, seed }: Setup,
  shuffles?: FoldTask["shuffles"],
): FoldTask[] {
  return folds.map((roles, fold) => ({ problem, roles, model, seed, fold, shuffles }));
}

export function scored(evaluation: FoldEvaluation): ScoredFold | undefined {
  return "message" in evaluation ? undefined : evaluation;
}

/** The recipe's own cross-validation, with each feature shuffled in turn. The job is no part of the cache's key. */
export function crossValidate(run: ModelRun, job: Job): Promise<FoldEvaluation[]> {
  return stage("cross-validation", MODEL_SECTIONS, async (same) => {
    const setup = await setupOf(same);
    const shuffles = setup.problem.features.map((_, feature) => [feature]);
    return runTasks(job, "evaluateFold", foldTasks(setup, shuffles));
  })(run);
}
