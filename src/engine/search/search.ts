import { at, concatenate } from "../../core/columns.ts";
import { InputError } from "../../core/errors.ts";
import { Role, rowsWithRole } from "../../methods/validation/purge.ts";
import type { Run } from "../graph/stage.ts";
import { type Job, partOf, runTasks } from "../jobs/job.ts";
import type { FoldEvaluation } from "../model/evaluate-fold.ts";
import type { ScoreName } from "../model/scores.ts";
import { earlierRowsStage } from "./earlier-rows.ts";
import { planSearch } from "./plan-search.ts";
import { type TrialOutcome, runTrials } from "./run-trials.ts";
import type { SearchResult, Winner } from "./search-result.ts";

/** The paper's 16 blocks, which can be halved in 12,870 ways. */
const PBO_BLOCKS = 16;

function firstMaximum(outcomes: readonly TrialOutcome[], score: ScoreName): TrialOutcome {
  const known = outcomes.filter(({ trial }) => !Number.isNaN(trial.score));
  if (known.length > 0)
    return known.reduce((best, next) => (next.trial.score > best.trial.score ? next : best));
  const cause = outcomes[0]?.message ?? "Choose another search.score.";
  throw new InputError(`No fold of the searched rows gives the score ${score}. ${cause}`, "search.score");
}

function holdoutScore(evaluation: FoldEvaluation, name: ScoreName): Winner["holdout"] {
  if ("message" in evaluation) return evaluation;
  const [score = NaN, baseline = NaN] = [evaluation.scores[name], evaluation.baseline[name]];
  return Number.isNaN(score)
    ? { message: `The held-out rows give no ${name}. Raise search.holdout, or choose another search.score.` }
    : { score, baseline };
}

/** Cross-validates each trial on the earlier rows, then scores the best, and no other, on the hold-out. */
export async function search(run: Run, job: Job): Promise<SearchResult> {
  const plan = await planSearch(run);
  const { folds, final } = await earlierRowsStage(run, Number(run.recipe.search.holdout));
  const fits = plan.trials.length * folds.length;
  const trialsShare = fits / (fits + 1);

  const outcomes = await runTrials(run, partOf(job, 0, trialsShare), plan);
  const { trial, baseline } = firstMaximum(outcomes, plan.score);
  const { model } = at(plan.trials, trial.trial);
  const task = { ...final, model, seed: run.recipe.seed, fold: folds.length };
  const evaluation = at(await runTasks(partOf(job, trialsShare, 1), "evaluateFold", [task]), 0);

  const kernels = await run.data.kernels();
  const returns = concatenate(outcomes.map((outcome) => outcome.returns));
  const count = (role: number): number => rowsWithRole(final.roles, role).length;
  return {
    score: plan.score,
    rows: {
      searched: count(Role.Train),
      purged: count(Role.Purged),
      embargoed: count(Role.Embargoed),
      holdout: count(Role.Test),
    },
    trials: outcomes.map((outcome) => outcome.trial),
    winner: { ...trial, model, baseline, holdout: holdoutScore(evaluation, plan.score) },
    pbo: kernels.overfitProbability(returns, outcomes.length, PBO_BLOCKS),
  };
}
