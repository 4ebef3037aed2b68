// Value by value. An unknown input gives an unknown output.
import { Column, F64s, unknownBefore } from "../core/column";
import { larger } from "../core/compare";

/** NaN, never infinity, where the denominator is zero. */
export function over(numerator: f64, denominator: f64): f64 {
  return denominator != 0 ? numerator / denominator : NaN;
}

export function ratio(numerator: F64s, denominator: F64s): F64s {
  const out = Column.uninitialised<f64>(numerator.length);
  for (let i = 0; i < out.length; i++) out[i] = over(numerator[i], denominator[i]);
  return out;
}

/** p × a + q × b */
export function combined(p: f64, a: F64s, q: f64, b: F64s): F64s {
  const out = Column.uninitialised<f64>(a.length);
  for (let i = 0; i < out.length; i++) out[i] = p * a[i] + q * b[i];
  return out;
}

export function difference(a: F64s, b: F64s): F64s {
  return combined(1, a, -1, b);
}

export function product(a: F64s, b: F64s): F64s {
  const out = Column.uninitialised<f64>(a.length);
  for (let i = 0; i < out.length; i++) out[i] = a[i] * b[i];
  return out;
}

export function scaled(x: F64s, factor: f64): F64s {
  const out = Column.uninitialised<f64>(x.length);
  for (let i = 0; i < out.length; i++) out[i] = factor * x[i];
  return out;
}

export function squareRoots(x: F64s): F64s {
  const out = Column.uninitialised<f64>(x.length);
  for (let i = 0; i < out.length; i++) out[i] = sqrt(x[i]);
  return out;
}

/** ln(a / b), unknown unless both are above zero. */
export function logRatio(a: F64s, b: F64s): F64s {
  const out = Column.uninitialised<f64>(a.length);
  for (let i = 0; i < out.length; i++) out[i] = a[i] > 0 && b[i] > 0 ? Math.log(a[i] / b[i]) : NaN;
  return out;
}

/** Each value as it was `bars` earlier. */
export function lagged(x: F64s, bars: i32): F64s {
  const out = unknownBefore(bars, x.length);
  for (let i = bars; i < out.length; i++) out[i] = x[i - bars];
  return out;
}

/** factor × x + offset */
export function affine(x: F64s, factor: f64, offset: f64): F64s {
  const out = Column.uninitialised<f64>(x.length);
  for (let i = 0; i < out.length; i++) out[i] = factor * x[i] + offset;
  return out;
}

export function midway(a: F64s, b: F64s): F64s {
  return combined(0.5, a, 0.5, b);
}

/** Each value minus the one `bars` earlier. */
export function changes(x: F64s, bars: i32): F64s {
  const out = unknownBefore(bars, x.length);
  for (let i = bars; i < out.length; i++) out[i] = x[i] - x[i - bars];
  return out;
}

export function magnitudes(x: F64s): F64s {
  const out = Column.uninitialised<f64>(x.length);
  for (let i = 0; i < out.length; i++) out[i] = abs(x[i]);
  return out;
}

/** The part of each value that lies on the side of `sign`, as a size. */
export function oneSided(x: F64s, sign: f64): F64s {
  const out = Column.uninitialised<f64>(x.length);
  for (let i = 0; i < out.length; i++) out[i] = larger(sign * x[i], 0);
  return out;
}

/** factor × a / b, and `otherwise` where b is zero. */
export function ratioOr(a: F64s, b: F64s, factor: f64, otherwise: f64): F64s {
  const out = Column.uninitialised<f64>(a.length);
  for (let i = 0; i < out.length; i++)
    out[i] = b[i] == 0 && !isNaN(a[i]) ? otherwise : (factor * a[i]) / b[i];
  return out;
}

/** 1 above `level`, else 0. */
export function above(x: F64s, level: f64): F64s {
  const out = Column.uninitialised<f64>(x.length);
  for (let i = 0; i < out.length; i++) out[i] = isNaN(x[i]) ? NaN : f64(x[i] > level);
  return out;
}

/** Unknown unless above zero. */
export function logs(x: F64s): F64s {
  const out = Column.uninitialised<f64>(x.length);
  for (let i = 0; i < out.length; i++) out[i] = x[i] > 0 ? Math.log(x[i]) : NaN;
  return out;
}

export function exponentials(x: F64s): F64s {
  const out = Column.uninitialised<f64>(x.length);
  for (let i = 0; i < out.length; i++) out[i] = Math.exp(x[i]);
  return out;
}

export function clamped(x: F64s, low: F64s, high: F64s): F64s {
  const out = Column.uninitialised<f64>(x.length);
  for (let i = 0; i < out.length; i++) out[i] = max(low[i], min(high[i], x[i]));
  return out;
}

export function hasInfinity(x: F64s): bool {
  const infinities = f64x2.splat(Infinity);
  let found = f64x2.splat(0);
  let i = 0;
  for (const n = x.length; i + 2 <= n; i += 2)
    found = v128.or(found, f64x2.eq(f64x2.abs(x.vector(i)), infinities));
  return v128.any_true(found) || (i < x.length && abs(x[i]) == Infinity);
}
