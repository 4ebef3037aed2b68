// What a driftless random walk would do with the same barriers, horizons and volatility.
import { type Bars, type Labels, Outcome, Path, type WalkTotals, type WalkTrades } from "#kernel-exports";
import { at, indices } from "../../core/columns.ts";
import { outcomeNames } from "../../methods/labels/index.ts";
import { DIRECTIONS } from "../../methods/labels/labeler.ts";
import type { Sampled } from "../../methods/tape.ts";
import { USUAL_SPAN, barVolatility, volatilityWarmUp } from "../../methods/volatility.ts";
import { sampled } from "../bars/bars-stage.ts";
import type { Run } from "../graph/stage.ts";
import { type LabelSections, type Labelled, labelWith } from "../labels/labels-stage.ts";
import type { Figure } from "./figure.ts";
import { NO_LABELS, hitRate, shapeOf } from "./rates.ts";
import { tickSize } from "./tick-size.ts";

/** How trades fare between their barriers. */
export interface Race {
  hitRate: Figure;
  timeoutShare: Figure;
  barsToBarrier: Figure;
}

export const NO_BARRIERS = { reason: "These labels have no barriers." };

const MOST_TRADES = 2000;
const GOLDEN_RATIO = 0.618_033_988_749_895;
/** Beyond this share of the touches, the rule for ties moves the hit rate by about a point. */
const MOST_AMBIGUOUS = 0.02;
/** Below this chance of a touch, the series' rounding would show. */
const RAREST_TOUCH = 1e-6;

/** With these, every trade runs to its time barrier, whatever the horizon and the calendar make of that. */
const OUT_OF_REACH = {
  unit: "price",
  take_profit: 1e12,
  stop_loss: 1e12,
  take_profit_column: undefined,
  stop_loss_column: undefined,
  min_width: 0,
};

function without(reason: string): Race {
  return { hitRate: { reason }, timeoutShare: { reason }, barsToBarrier: { reason } };
}

/** The deviation of one bar's move, in price, as known at each close. */
function priceDeviations(input: Sampled): Float64Array {
  const { kernels, met } = input.tape;
  const { close } = input.bars;
  if (met.includes("positive_prices")) return kernels.product(barVolatility(input, USUAL_SPAN), close);
  const moves = close.map((price, bar) => price - (close[bar - 1] ?? NaN));
  return kernels.ewmVolatility(moves, USUAL_SPAN, volatilityWarmUp(USUAL_SPAN));
}

/** Spread over the whole, at steps that no daily or weekly rhythm can match. */
function someOf(events: Int32Array): Int32Array {
  if (events.length <= MOST_TRADES) return events;
  return indices(MOST_TRADES).map((i) => at(events, Math.floor(((i * GOLDEN_RATIO) % 1) * events.length)));
}

/** Where the row `row` of bar `bar` ends, in bars from the first close. */
function placeOf({ ends }: Bars, bar: number, row: number): number {
  return bar - (at(ends, bar) - row - 1) / (at(ends, bar) - (ends[bar - 1] ?? 0));
}

/** The events whose barriers were placed, and at which the volatility was known. */
function comparable({ labels }: Labelled, deviations: Float64Array): Int32Array {
  return indices(labels.eventBar.length).filter(
    (event) =>
      at(labels.outcome, event) <= Outcome.Unresolved &&
      at(labels.horizonBar, event) >= 0 &&
      at(deviations, at(labels.eventBar, event)) > 0,
  );
}

function addUp(
  input: Sampled,
  set: Labelled,
  timedOut: Labels,
  tick: number,
): WalkTotals & { timeouts: number; trades: number } {
  const { bars, tape } = input;
  const { labels, path } = set;
  const deviations = priceDeviations(input);
  const trades = Array.from(someOf(comparable(set, deviations)), (event) => {
    const [bar, exitBar] = [at(labels.eventBar, event), at(timedOut.exitBar, event)];
    const isCutShort = exitBar < 0;
    const lastBar = isCutShort ? bars.close.length - 1 : exitBar;
    const distance = (levels: Float64Array): number => {
      const gap = Math.abs(at(levels, event) - at(labels.entryPrice, event));
      return Number.isNaN(gap) ? Infinity : gap / at(deviations, bar);
    };
    const ticks = tape.givenBars ? Infinity : (at(bars.ends, lastBar) - at(bars.ends, bar)) / (lastBar - bar);
    return {
      isCutShort,
      gain: distance(labels.takeProfit),
      loss: distance(labels.stopLoss),
      horizon: (isCutShort ? lastBar : placeOf(bars, exitBar, at(timedOut.exitTick, event))) - bar,
      looks: path === Path.Close ? 1 : ticks,
      tick: tick / at(deviations, bar),
    };
  });
  const walk = (chosen: typeof trades): WalkTotals => {
    const open = chosen.filter(({ horizon }) => horizon > 0);
    const column = (name: keyof WalkTrades): Float64Array => Float64Array.from(open, (trade) => trade[name]);
    return tape.kernels.barrierWalk({
      gain: column("gain"),
      loss: column("loss"),
      horizon: column("horizon"),
      looks: column("looks"),
      tick: column("tick"),
    });
  };
  // A trade that the end of the data cuts short can touch but not time out, for the walk as for the labels.
  const whole = trades.filter(({ isCutShort }) => !isCutShort);
  const [full, cut] = [walk(whole), walk(trades.filter(({ isCutShort }) => isCutShort))];
  return {
    gains: full.gains + cut.gains,
    losses: full.losses + cut.losses,
    bars: full.bars + cut.bars,
    timeouts: Math.max(0, whole.length - full.gains - full.losses),
    trades: trades.length,
  };
}

function withoutBarriers({ resolution }: Labelled): Race {
  const isSymmetric = outcomeNames(resolution.resolved)[0] === DIRECTIONS[0];
  const hitRate = isSymmetric
    ? { value: 0.5 }
    : { reason: "The thresholds decide the shares of these labels." };
  return { ...without(NO_BARRIERS.reason), hitRate };
}

export async function randomWalk(run: Run<LabelSections>, symbol: string, set: Labelled): Promise<Race> {
  const { counts, resolution } = set;
  if (counts.labelled === 0) return without(NO_LABELS);
  if (shapeOf(set) !== "box") return withoutBarriers(set);
  if (set.trail) return without("A trailing stop moves, and the walk is solved only for fixed barriers.");
  const timedOut = await labelWith(run, symbol, { ...resolution.resolved, ...OUT_OF_REACH });
  const [input, tick] = [await sampled(run, symbol), await tickSize(run, symbol)];
  const { gains, losses, bars, timeouts, trades } = addUp(input, set, timedOut.labels, tick);
  if (trades === 0) return without("The volatility is not known at any event.");
  const touches = gains + losses;
  if (touches < RAREST_TOUCH * trades) return without("A random walk would all but never touch a barrier.");
  const own = hitRate(set);
  const tied = counts.ambiguous > MOST_AMBIGUOUS * (counts.gain + counts.loss);
  const ties = { reason: "Many bars touch both barriers, so the rule for ties sways the hit rate." };
  return {
    hitRate: "reason" in own ? own : tied ? ties : { value: gains / touches },
    timeoutShare: { value: timeouts / (timeouts + touches) },
    barsToBarrier: { value: bars / touches },
  };
}
