import { type Histogram, histogram } from "../../core/histogram.ts";
import type { Kernels } from "../../core/kernels/kernels.ts";
import { type Backtest, type BacktestRun, backtest } from "../bets/backtest.ts";
import { stage } from "../graph/stage.ts";
import { type Job, partOf } from "../jobs/job.ts";
import { MODEL_SECTIONS } from "../model/cross-validate.ts";
import { overFolds } from "../model/over-folds.ts";
import { scarcityNotices } from "../model/train-model.ts";
import type { History } from "./history.ts";
import { leakTest } from "./leak-test.ts";
import { signalTest } from "./signal-test.ts";
import { type Findings, type Verdict, verdictOf, warningsOf } from "./verdict.ts";

export interface Audit extends Findings {
  verdict: Verdict;
  warnings: string[];
  /** The z of each permutation. */
  flipped: Histogram;
}

function sharpeFindings(kernels: Kernels, { sized, period }: Backtest, history: History): Findings["sharpe"] {
  const record = kernels.trackRecord(sized.returns);
  const { spread } = overFolds(history.search?.trials.map(({ sharpe }) => sharpe) ?? []);
  // Trials made by hand have no recorded spread, so it is never taken as less than luck alone gives.
  const variance = Math.max(spread * spread || 0, 1 / (record.periods - 1));
  const luckiest = kernels.expectedBestSharpe(history.trials, variance);
  return {
    ...record,
    period,
    probabilistic: kernels.probabilisticSharpe(record, 0),
    luckiest,
    deflated: kernels.probabilisticSharpe(record, luckiest),
  };
}

/** The fits are cached apart from the history, so that another count of trials costs nothing. */
export async function audit(run: BacktestRun, job: Job, history: History): Promise<Audit> {
  const bets = await backtest(run, partOf(job, 0, 0.1));
  const leak = await stage("leak test", MODEL_SECTIONS, (same) =>
    leakTest(same, { purged: partOf(job, 0.1, 0.2), shuffled: partOf(job, 0.2, 0.6) }),
  )(run);
  const { flipped, ...signal } = await stage("signal test", MODEL_SECTIONS, (same) =>
    signalTest(same, partOf(job, 0.6, 1)),
  )(run);
  const findings: Findings = {
    leak,
    signal: { ...signal, adjustedP: Math.min(1, signal.p * history.trials) },
    trials: history.trials,
    sharpe: sharpeFindings(await run.data.kernels(), bets, history),
    hasCosts: bets.hasCosts,
    pbo: history.search?.pbo,
  };
  const notices = [...(await scarcityNotices(run)), ...bets.notices].filter(
    ({ level }) => level === "warning",
  );
  const warnings = [...notices.map(({ message }) => message), ...warningsOf(findings)];
  return { verdict: verdictOf(findings), warnings, ...findings, flipped: histogram(flipped) };
}
