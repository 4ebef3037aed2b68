import { Column, F64s } from "../core/column";

/** Starts from the mean of the first `period` known values; unknown values are passed over. */
export function smooth(x: F64s, period: i32, alpha: f64): F64s {
  const n = x.length;
  const out = Column.uninitialised<f64>(n);
  let level = 0.0;
  let i = 0;
  for (let seen = 0; i < n && seen < period; i++) {
    if (!isNaN(x[i])) level += (x[i] - level) * (1.0 / ++seen);
    out[i] = seen == period ? level : NaN;
  }
  for (; i < n; i++) out[i] = isNaN(x[i]) ? NaN : (level += (x[i] - level) * alpha);
  return out;
}

/** The newest value's weight in an exponential average that lags as a plain mean of `span` values does. */
// @inline
export function alphaOfSpan(span: i32): f64 {
  return 2.0 / (span + 1);
}

export function ema(x: F64s, period: i32): F64s {
  return smooth(x, period, alphaOfSpan(period));
}

export function wilder(x: F64s, period: i32): F64s {
  return smooth(x, period, 1.0 / period);
}
