import { Column, F64s, I64s, unknowns } from "../../core/column";
import { DAY, SECOND, timeIntoCycle } from "../../core/time";
import { rollingMax, rollingMin } from "../../rolling/extremes";

/**
 * The last value that stood beyond the `wing` values on each side, from the bar that confirmed it. Until there
 * is one, the extreme so far.
 */
export function lastFractal(x: F64s, wing: i32, sign: f64): F64s {
  const extreme = sign > 0 ? rollingMax(x, wing) : rollingMin(x, wing);
  const out = Column.uninitialised<f64>(x.length);
  let level = -Infinity,
    isConfirmed = false;
  for (let i = 0, middle = -wing; i < out.length; i++, middle++) {
    const isFractal = middle >= wing && sign * x[middle] > max(sign * extreme[middle - 1], sign * extreme[i]);
    if (isFractal) level = sign * x[middle];
    else if (!isConfirmed) level = max(level, sign * x[i]);
    isConfirmed = isConfirmed || isFractal;
    out[i] = sign * level;
  }
  return out;
}

/** The share of the window's volume below the close, each bar's being spread evenly over its range. */
export function volumeBelow(high: F64s, low: F64s, close: F64s, volume: F64s, period: i32): F64s {
  const out = unknowns(close.length);
  for (let i = period - 1; i < out.length; i++) {
    let below = 0.0,
      total = 0.0;
    for (let j = i - period + 1; j <= i; j++) {
      const range = high[j] - low[j];
      const rise = close[i] - low[j];
      below += volume[j] * (range > 0 ? max(0, min(1, rise / range)) : 0.5 + 0.5 * Math.sign(rise));
      total += volume[j];
    }
    out[i] = below / total;
  }
  return out;
}

/** 1970 began on a Thursday. */
const FROM_MONDAY: i64 = 3 * DAY;

/** The local seconds since a cycle of `days` began, weeks starting on Monday. `from` is when each `offset` starts. */
export function localSeconds(times: I64s, from: I64s, offset: I64s, days: i32): F64s {
  const out = Column.uninitialised<f64>(times.length);
  const cycle = <i64>days * DAY;
  for (let i = 0, rule = 0; i < out.length; i++) {
    while (rule + 1 < from.length && from[rule + 1] <= times[i]) rule++;
    out[i] = <f64>timeIntoCycle(times[i] + offset[rule] + FROM_MONDAY, cycle) / <f64>SECOND;
  }
  return out;
}
