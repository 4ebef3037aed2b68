// Labels that look at one later close, and not at the path to it.
import { F64s, I32s } from "../core/column";
import { ROUNDING } from "../core/rounding";
import { firstAtOrAfter } from "../core/time";
import { Labels, Outcome, recordClass, recordExit, unresolvedLabels, withdraw } from "./labels";
import { PathBars } from "./rules";
import { sideBeyond } from "./targets";

/**
 * Exits `horizonBars` later or, given a `duration`, at the first close from that long after the event to
 * `tolerance` later still. The label is the sign of the move.
 */
export function forwardReturns(
  bars: PathBars,
  events: I32s,
  horizonBars: i32,
  duration: i64,
  tolerance: i64,
): Labels {
  const count = bars.close.length;
  const labels = unresolvedLabels(events);
  for (let event = 0; event < events.length; event++) {
    const bar = events[event];
    const deadline = bars.closeTime[bar] + duration;
    const exit = duration > 0 ? firstAtOrAfter(bars.closeTime, deadline, bar + 1, count) : bar + horizonBars;
    labels.entryPrice[event] = bars.close[bar];
    labels.horizonBar[event] = exit;
    if (exit >= count) continue;
    recordExit(labels, event, bars, exit, bars.close[exit]);
    recordClass(labels, event, bars.close[exit] - bars.close[bar]);
    if (duration > 0 && bars.closeTime[exit] - deadline > tolerance) withdraw(labels, event, Outcome.NoPrice);
  }
  return labels;
}

/** +1 for a return above `upper`, −1 below `lower`, else 0. They were settled by bar `knownAt`. */
export function classifyReturns(labels: Labels, lower: f64, upper: f64, knownAt: i32): Labels {
  for (let event = 0; event < labels.label.length; event++) {
    const move = labels.exitReturn[event];
    labels.takeProfit[event] = labels.entryPrice[event] * (1 + upper);
    labels.stopLoss[event] = labels.entryPrice[event] * (1 + lower);
    if (isNaN(move)) continue;
    recordClass(labels, event, sideBeyond(move, lower, upper));
    labels.lastBar[event] = max(labels.lastBar[event], knownAt);
    if (isNaN(upper + lower)) withdraw(labels, event, Outcome.WarmUp);
  }
  return labels;
}

/** 1 for a return at or beyond its bar's threshold in the side's favour, else 0. */
export function classifyByPercentile(labels: Labels, thresholds: F64s, side: f64): Labels {
  for (let event = 0; event < labels.label.length; event++) {
    const threshold = thresholds[labels.eventBar[event]];
    const move = labels.exitReturn[event];
    labels.side[event] = <i8>side;
    labels.takeProfit[event] = labels.entryPrice[event] * (1 + threshold);
    if (isNaN(move)) continue;
    labels.exitReturn[event] = side * move + 0.0;
    recordClass(labels, event, f64(side * move >= side * threshold - ROUNDING));
    if (isNaN(threshold)) withdraw(labels, event, Outcome.WarmUp);
  }
  return labels;
}
