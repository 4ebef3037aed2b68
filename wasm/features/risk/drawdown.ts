// Peaks count from the start of each window or, with a `period` of 0, of the series.
import { Column, F64s, I32s, unknowns } from "../../core/column";
import { scaled } from "../../rolling/arithmetic";
import { Leaders } from "../../rolling/leaders";

function windowStart(last: i32, period: i32): i32 {
  return period > 0 ? max(0, last - period + 1) : 0;
}

/** A fall stops at −1. Beyond that, a lower peak would count as the deeper fall. */
function fall(peak: f64, value: f64): f64 {
  return peak > 0 ? max<f64>(-1, (value - peak) / peak) : 0;
}

/** For each bar, the spell until its value is regained. It reads ahead, so it counts only once it has ended. */
@unmanaged
class Spells {
  end: I32s;
  length: F64s;
  depth: F64s;

  constructor(x: F64s) {
    const n = x.length;
    this.end = Column.uninitialised<i32>(n);
    this.length = Column.uninitialised<f64>(n);
    this.depth = Column.uninitialised<f64>(n);
    const troughs = Column.uninitialised<f64>(n);
    for (let i = n - 1; i >= 0; i--) {
      let end = i + 1,
        trough = x[i];
      for (; end < n && x[end] < x[i]; end = this.end[end]) trough = min(trough, troughs[end]);
      troughs[i] = trough;
      this.end[i] = end;
      this.length[i] = end - i - 1;
      this.depth[i] = fall(x[i], trough);
    }
  }
}

@unmanaged
class Drawdowns {
  deepest!: F64s;
  /** The longest run of bars under water. */
  longest!: F64s;
  current!: F64s;
}

/** Every spell that starts before the window's peak has ended, and the later ones lie within the peak's own. */
export function drawdowns(x: F64s, period: i32): Drawdowns {
  const n = x.length;
  const out: Drawdowns = { deepest: unknowns(n), longest: unknowns(n), current: unknowns(n) };
  const spells = new Spells(x);
  const deepest = new Leaders(spells.depth, -1),
    longest = new Leaders(spells.length, 1),
    lowest = new Leaders(x, -1);
  for (let i = 0, peak = 0; i < n; i++) {
    const start = windowStart(i, period);
    for (; peak < start || spells.end[peak] <= i; peak++) {
      deepest.add(peak);
      longest.add(peak);
    }
    lowest.add(i);
    if (i < period - 1 || !(x[peak] > 0)) continue;
    out.deepest[i] = min(deepest.extremeSince(start), fall(x[peak], lowest.extremeSince(peak)));
    out.longest[i] = max<f64>(longest.extremeSince(start), i - peak);
    out.current[i] = fall(x[peak], x[i]);
  }
  return out;
}

/** The share of bars further than `depth` below their peak. Each counts until the last such peak leaves the window. */
export function underwaterShare(x: F64s, period: i32, depth: f64): F64s {
  const out = unknowns(x.length);
  const marks = new Leaders(scaled(x, 1 - depth), 1),
    peaks = new Leaders(x, 1);
  const leavingWith = Column.filled<i32>(x.length, 0);
  for (let i = 0, under = 0; i < x.length; i++) {
    const start = windowStart(i, period);
    if (start > 0) under -= leavingWith[start - 1];
    marks.add(i);
    marks.forgetBefore(start);
    const peak = marks.lastBeyond(x[i]);
    if (peak >= 0) {
      leavingWith[peak] += 1;
      under++;
    }
    peaks.add(i);
    if (i >= period - 1 && peaks.extremeSince(start) > 0) out[i] = <f64>under / (i - start + 1);
  }
  return out;
}

export function compounded(returns: F64s): F64s {
  const out = Column.uninitialised<f64>(returns.length);
  for (let i = 0, wealth = 1.0; i < out.length; i++) out[i] = wealth *= 1 + returns[i];
  return out;
}
