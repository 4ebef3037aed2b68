import { F64s, copyOf, unknowns } from "../core/column";
import { RankedSet } from "../core/ranked-set";

/** A sliding window's values in order. Two windows' worth are ranked at a time, so a bar costs O(log period). */
@unmanaged
export class RollingOrder {
  private ranked: RankedSet | null = null;
  private start: i32 = 0;

  constructor(
    private x: F64s,
    private period: i32,
  ) {}

  /** Call it for each `last` in turn from period − 1. Null while the window holds an unknown value. */
  windowAt(last: i32): RankedSet | null {
    const period = this.period;
    let ranked = this.ranked;
    if (!ranked || last - this.start == 2 * period - 1) {
      this.start = last - period + 1;
      this.ranked = ranked = new RankedSet(copyOf(this.x, this.start, min(this.x.length, last + period)));
      let origin = 0.0;
      let scale = 0.0;
      for (let i = this.start; i <= last; i++) if (isFinite(this.x[i])) origin = this.x[i];
      for (let i = this.start; i <= last; i++)
        if (isFinite(this.x[i])) scale = max(scale, abs(this.x[i] - origin));
      ranked.sumAround(origin, scale);
      for (let i = 0; i < period; i++) ranked.update(i, 1);
    } else {
      ranked.update(last - this.start - period, -1);
      ranked.update(last - this.start, 1);
    }
    return ranked.size == period ? ranked : null;
  }
}

/** Interpolated between ranks, or else the value at the nearest rank. */
export function rollingQuantile(x: F64s, period: i32, share: f64, interpolates: bool): F64s {
  const out = unknowns(x.length);
  const order = new RollingOrder(x, period);
  for (let i = period - 1; i < x.length; i++) {
    const window = order.windowAt(i);
    if (window) out[i] = interpolates ? window.quantile(share) : window.nearestQuantile(share);
  }
  return out;
}

/** How many of the window's values lie below the newest, each one equal to it counting `tieShare`. */
export function rollingCountBelow(x: F64s, period: i32, tieShare: f64): F64s {
  const out = unknowns(x.length);
  const order = new RollingOrder(x, period);
  for (let i = period - 1; i < x.length; i++) {
    const window = order.windowAt(i);
    if (window)
      out[i] = (1 - tieShare) * window.countBelow(x[i], false) + tieShare * window.countBelow(x[i], true);
  }
  return out;
}
