// Whether the model's predictions say anything about where prices go next.
import { at, numbers } from "../../core/columns.ts";
import { type Ledger, earningsOf, ledgerStage } from "../bets/ledger.ts";
import { convictions } from "../bets/sizes.ts";
import { datasetStage } from "../dataset/dataset-stage.ts";
import { type Job, runTasks } from "../jobs/job.ts";
import { type ModelRun, foldTasks, setupOf } from "../model/cross-validate.ts";
import { outOfFold } from "../model/out-of-fold.ts";
import { withOtherFolds } from "./other-folds.ts";

const FLIPS = 4999;
/** Two for each block of the walk forward. */
const FEWEST_ROWS = 20;

/** Models that have seen later rows would tie the periods' returns together, and the test would not hold. */
const WALK_FORWARD = { method: "walk_forward", folds: 8, train_blocks: 2, window: "expanding" };

export interface SignalTest {
  /** The gross return of leaning with the predictions, in deviations of what chance gives. */
  z: number;
  /** How often chance does as well. */
  p: number;
  /** The z of each permutation. */
  flipped: Float64Array;
  /** Those in which the bets gained or lost anything. */
  periods: number;
}

const UNTESTED: SignalTest = { z: 0, p: 1, flipped: new Float64Array(), periods: 0 };

/**
 * Each conviction less the mean for its symbol and side: the mean so far, which needs no hindsight, and
 * the mean of them all, which leaves nothing to gain from a steady drift.
 */
function leanings({ symbol, side }: Ledger, rows: Int32Array, conviction: Float64Array): Float64Array[] {
  const groups = rows.map((row) => 2 * at(symbol, row) + Number(at(side, row) > 0));
  const [mean, count]: [number[], number[]] = [[], []];
  const soFar = conviction.map((value, i) => {
    const group = at(groups, i);
    const [before, seen] = [mean[group] ?? 0, (count[group] ?? 0) + 1];
    [mean[group], count[group]] = [before + (value - before) / seen, seen];
    return value - at(mean, group);
  });
  return [soFar, conviction.map((value, i) => value - at(mean, at(groups, i)))];
}

/** A fill inside a bar can rest on an assumption, whose error volatility predicts. A close cannot. */
function exitingAtCloses(ledger: Ledger): Ledger {
  const { closes, symbol, exitBar } = ledger;
  const exitPrice = numbers(symbol.length, (row) => at(at(closes, at(symbol, row)), at(exitBar, row)));
  return { ...ledger, exitPrice, reversedExitPrice: exitPrice };
}

/**
 * Where direction cannot be predicted, bets that rest on the past alone are as likely to gain as to lose
 * in each period, however their trades overlap and whatever volatility does. So each period's return, of
 * all open trades and symbols together, is reversed at random. The weaker of the two leanings counts.
 */
export async function signalTest(own: ModelRun, job: Job): Promise<SignalTest> {
  const run = withOtherFolds(own, WALK_FORWARD);
  if ((await datasetStage(run)).rows.kept < FEWEST_ROWS) return UNTESTED;
  const setup = await setupOf(run);
  const path = at(outOfFold(setup, await runTasks(job, "evaluateFold", foldTasks(setup))), 0);
  const [kernels, ledger] = [await run.data.kernels(), exitingAtCloses(await ledgerStage(run))];
  return leanings(ledger, path.rows, convictions(setup.problem, path))
    .map((sizes) => {
      const returns = earningsOf(kernels, ledger, path.rows, sizes).gross.filter((value) => value !== 0);
      return { ...kernels.flipTest(returns, FLIPS, setup.seed), periods: returns.length };
    })
    .reduce((weaker, test) => (test.p > weaker.p ? test : weaker));
}
