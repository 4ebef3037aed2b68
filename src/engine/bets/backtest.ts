// What betting on the out-of-fold predictions would have earned, beside taking every trade.
import { at } from "../../core/columns.ts";
import { InputError, type Notice } from "../../core/errors.ts";
import { type Histogram, histogram } from "../../core/histogram.ts";
import type { Kernels } from "../../core/kernels/kernels.ts";
import { sum } from "../../core/statistics.ts";
import { counted } from "../../core/text.ts";
import { type Run, stage } from "../graph/stage.ts";
import type { Job } from "../jobs/job.ts";
import { MODEL_SECTIONS, crossValidate, setupOf } from "../model/cross-validate.ts";
import { type Path, outOfFold } from "../model/out-of-fold.ts";
import { type Ledger, earningsOf, hasReturn, ledgerStage } from "./ledger.ts";
import { betSizes, takesOrPasses } from "./sizes.ts";

export const BACKTEST_SECTIONS = [...MODEL_SECTIONS, "bets"] as const;
export type BacktestRun = Run<(typeof BACKTEST_SECTIONS)[number]>;

/** Returns are sums over the periods, as fractions of a fixed capital. */
export interface Performance {
  bets: number;
  /** Of the bets that are placed. */
  meanSize: number;
  /** Of the bets on the label's side, the share whose label is above 0. */
  precision: number;
  /** Of the rows whose label is above 0, the share with a bet on the label's side. */
  recall: number;
  gross: number;
  net: number;
  maxDrawdown: number;
  /** Of the net returns, per period. */
  sharpe: number;
  /** The fee and slippage a side, in basis points, that would take the whole gross return. NaN without one. */
  breakEvenCost: number;
}

export interface Strategy {
  performance: Performance;
  /** Net, for each period. */
  returns: Float64Array;
  /** Their running total. */
  equity: Float64Array;
}

export interface Backtest {
  /** Whether the model only sizes the label's trades, and never reverses one. */
  takesOrPasses: boolean;
  hasCosts: boolean;
  period: string;
  periodEnds: BigInt64Array;
  /** Every trade at full size on the label's side. */
  primary: Strategy;
  sized: Strategy;
  sizes: Histogram;
  notices: Notice[];
}

const BASIS_POINTS = 10_000;

function strategyOf(kernels: Kernels, ledger: Ledger, { rows, label }: Path, sizes: Float64Array): Strategy {
  const { gross, net } = earningsOf(kernels, ledger, rows, sizes);
  const traded = sum(gross) - sum(earningsOf(kernels, { ...ledger, costRate: 1 }, rows, sizes).net);
  let [total, peak, maxDrawdown] = [0, 0, 0];
  const equity = net.map((value) => {
    total += value;
    peak = Math.max(peak, total);
    maxDrawdown = Math.max(maxDrawdown, peak - total);
    return total;
  });
  const count = (holds: (size: number, bet: number) => boolean): number =>
    sizes.filter((size, bet) => hasReturn(ledger, at(rows, bet)) && holds(size, bet)).length;
  const bets = count((size) => size !== 0);
  const right = count((size, bet) => size > 0 && at(label, bet) > 0);
  const performance = {
    bets,
    meanSize: sum(sizes.filter((_, bet) => hasReturn(ledger, at(rows, bet))).map(Math.abs)) / bets,
    precision: right / count((size) => size > 0),
    recall: right / count((_, bet) => at(label, bet) > 0),
    gross: sum(gross),
    net: total,
    maxDrawdown,
    sharpe: kernels.sharpeRatio(net),
    breakEvenCost: sum(gross) > 0 ? (BASIS_POINTS * sum(gross)) / traded : NaN,
  };
  return { performance, returns: net, equity };
}

function noticesOf(ledger: Ledger, paths: readonly Path[], sizes: Float64Array): Notice[] {
  const notices: Notice[] = [];
  if (sizes.every((size) => size === 0)) {
    const message =
      "No bet is placed: the model is never sure enough. Where one label is rare, try weights.class_balance.";
    notices.push({ level: "warning", message, isPressing: true });
  }
  const priceless = at(paths, 0).rows.filter((row) => !hasReturn(ledger, row)).length;
  if (priceless > 0) {
    const message = `No bet is placed on ${counted(priceless, "event")} whose entry price is zero or less, and so has no return. Returns from prices near zero are huge, and may swamp the rest.`;
    notices.push({ level: "warning", message, isPressing: true });
  }
  if (paths.length > 1)
    notices.push({
      level: "info",
      message: `The bets follow the first of ${counted(paths.length, "path")}.`,
    });
  return notices;
}

/** The job is no part of the cache's key. */
export function backtest(run: BacktestRun, job: Job): Promise<Backtest> {
  return stage("backtest", BACKTEST_SECTIONS, async (same): Promise<Backtest> => {
    const setup = await setupOf(same);
    const paths = outOfFold(setup, await crossValidate(same, job));
    const [path] = paths;
    if (!path?.rows.length)
      throw new InputError(
        "No fold has a score, so there is no prediction to bet on. Change validation, or use more data.",
        "validation",
      );
    const [kernels, ledger] = [await same.data.kernels(), await ledgerStage(same)];
    const sizes = betSizes(kernels, same.recipe, setup.problem, path);
    return {
      takesOrPasses: takesOrPasses(same.recipe.labels),
      hasCosts: ledger.costRate > 0,
      period: ledger.periods.length,
      periodEnds: ledger.periods.ends,
      primary: strategyOf(kernels, ledger, path, new Float64Array(sizes.length).fill(1)),
      sized: strategyOf(kernels, ledger, path, sizes),
      sizes: histogram(sizes),
      notices: noticesOf(ledger, paths, sizes),
    };
  })(run);
}
