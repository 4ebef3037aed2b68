import { F64s, I32s, I64s, unknowns } from "../core/column";
import { RankedSet } from "../core/ranked-set";

@unmanaged
class Lookback {
  /** Used when `duration` is 0. */
  bars!: i32;
  duration!: i64;
  fewestReturns!: i32;
}

/**
 * For each bar, the nearest-rank quantile of the returns that ended in the lookback, up to and including
 * that bar. `endBar` never decreases until it passes the data.
 */
export function realisedQuantile(
  returns: F64s,
  endBar: I32s,
  closeTime: I64s,
  lookback: Lookback,
  share: f64,
): F64s {
  const out = unknowns(closeTime.length);
  const window = new RankedSet(returns);
  for (let bar = 0, oldest = 0, next = 0; bar < out.length; bar++) {
    while (next < returns.length && endBar[next] <= bar) window.update(next++, 1);
    for (; oldest < next; oldest++) {
      const isInside =
        lookback.duration > 0
          ? closeTime[bar] - closeTime[endBar[oldest]] < lookback.duration
          : bar - endBar[oldest] < lookback.bars;
      if (isInside) break;
      window.update(oldest, -1);
    }
    if (window.size >= lookback.fewestReturns) out[bar] = window.nearestQuantile(share);
  }
  return out;
}
