import type { Choice } from "../../methods/method.ts";
import { STRATEGY_SECTIONS, strategyReturns } from "../bets/strategy-returns.ts";
import { type Run, stage } from "../graph/stage.ts";
import { type Job, runAll, runTasks } from "../jobs/job.ts";
import { foldTasks, scored } from "../model/cross-validate.ts";
import type { Importance } from "../model/model-result.ts";
import { outOfFold } from "../model/out-of-fold.ts";
import { overFolds } from "../model/over-folds.ts";
import type { Scores } from "../model/scores.ts";
import { earlierRowsStage } from "./earlier-rows.ts";
import type { PlannedTrial, SearchPlan } from "./plan-search.ts";
import type { Trial } from "./search-result.ts";

export interface TrialOutcome {
  trial: Trial;
  baseline: number;
  /** Net, for each period of the searched rows. */
  returns: Float64Array;
  /** Why the first fold without a score has none. */
  message?: string;
}

type CrossValidated = Pick<TrialOutcome, "returns" | "message"> &
  Record<"scores" | "baselines", (Scores | undefined)[]>;

const NO_PATH = { rows: new Int32Array(), label: new Float64Array(), predictions: new Float64Array() };
const TRIAL_SECTIONS = [...STRATEGY_SECTIONS, "seed"] as const;

/** Cached, so a search that was cancelled or is widened goes on from where it was. */
function crossValidateEarlier(run: Run, job: Job, model: Choice): Promise<CrossValidated> {
  return stage("trial", TRIAL_SECTIONS, async (same, holdout: number, tried: Choice) => {
    const { problem, folds, ledger } = await earlierRowsStage(same, holdout);
    const setup = { problem, folds, model: tried, seed: same.recipe.seed };
    const evaluations = await runTasks(job, "evaluateFold", foldTasks(setup));
    const [path = NO_PATH] = outOfFold(setup, evaluations);
    return {
      scores: evaluations.map((fold) => scored(fold)?.scores),
      baselines: evaluations.map((fold) => scored(fold)?.baseline),
      message: evaluations.find((fold) => "message" in fold)?.message,
      returns: await strategyReturns(same, path, { problem, ledger }),
    };
  })(run, Number(run.recipe.search.holdout), model);
}

/** Their folds keep a pool busy. Each listens to one signal, and Node warns beyond ten listeners. */
const TRIALS_AT_ONCE = 8;

/** Each trial goes to the job's `onPart` as it ends. The outcomes keep the plan's order. */
export async function runTrials(run: Run, job: Job, plan: SearchPlan): Promise<TrialOutcome[]> {
  const kernels = await run.data.kernels();
  async function runTrial(part: Job, { values, model }: PlannedTrial, number: number): Promise<TrialOutcome> {
    const { scores, baselines, message, returns } = await crossValidateEarlier(run, part, model);
    const summary = (perFold: typeof scores): Importance =>
      overFolds(perFold.map((fold) => fold?.[plan.score] ?? NaN));
    const { mean, spread } = summary(scores);
    const trial = { trial: number, values, score: mean, spread, sharpe: kernels.sharpeRatio(returns) };
    job.onPart?.(trial);
    return { trial, baseline: summary(baselines).mean, returns, message };
  }
  return runAll(job, plan.trials, runTrial, TRIALS_AT_ONCE);
}
