import { Column, F64s, unknownBefore, unknowns } from "../core/column";
import { dot } from "../core/vectors";

/**
 * The sum of each full window. A window is the tail of one block of `period` values plus the head
 * of the next, so nothing is ever subtracted: sums cannot drift, and a NaN spoils only its windows.
 */
export function rollingSum(x: F64s, period: i32): F64s {
  const n = x.length;
  const out = unknownBefore(period - 1, n);
  for (let block = 0; block + period <= n; block += period) {
    const last = block + period - 1;
    let tail = 0.0;
    for (let i = last; i >= block; i--) {
      tail += x[i];
      if (i + period - 1 < n) out[i + period - 1] = tail;
    }
    let head = 0.0;
    for (let i = last + 1, end = min(last + period, n); i < end; i++) {
      head += x[i];
      out[i] += head;
    }
  }
  return out;
}

export function rollingMean(x: F64s, period: i32): F64s {
  const out = rollingSum(x, period);
  for (let i = 0; i < out.length; i++) out[i] /= period;
  return out;
}

/** Σ weight × x over each full window, the last weight falling on the newest value. */
export function weightedWindow(x: F64s, weights: F64s): F64s {
  const out = unknowns(x.length);
  const period = weights.length;
  for (let i = period - 1; i < x.length; i++) out[i] = dot(x, i - period + 1, weights, 0, period);
  return out;
}

export function runningTotal(x: F64s): F64s {
  const out = Column.uninitialised<f64>(x.length);
  for (let i = 0, total = 0.0; i < out.length; i++) out[i] = total += x[i];
  return out;
}
