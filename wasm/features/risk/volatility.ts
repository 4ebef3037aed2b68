import { Column, F64s, blankFirst, copyOf, unknowns } from "../../core/column";
import { lagged, logRatio, product, scaled } from "../../rolling/arithmetic";
import { rollingSpread } from "../../rolling/moments";
import { alphaOfSpan, wilder } from "../../rolling/smoothing";
import { rollingMean } from "../../rolling/sums";
import { trueRange } from "../indicators/ranges";

/**
 * The exponentially weighted, bias-corrected standard deviation of `x`, as pandas'
 * `ewm(span, min_periods).std()` defines it. Unknown values are passed over.
 */
export function ewmVolatility(x: F64s, span: i32, minimumCount: i32): F64s {
  const out = unknowns(x.length);
  const decay = 1 - alphaOfSpan(span);
  let count = 0;
  let weight = 0.0;
  let squaredWeight = 0.0;
  let mean = 0.0;
  let scatter = 0.0;
  for (let i = 0; i < x.length; i++) {
    if (isNaN(x[i])) continue;
    const earlierWeight = decay * weight;
    const surprise = x[i] - mean;
    weight = earlierWeight + 1;
    squaredWeight = decay * decay * squaredWeight + 1;
    mean += surprise / weight;
    scatter = decay * scatter + (surprise * surprise * earlierWeight) / weight;
    if (++count >= minimumCount) out[i] = sqrt(scatter / (weight - squaredWeight / weight));
  }
  return out;
}

/** Wilder's average true range, first known at bar `period`. */
export function atr(high: F64s, low: F64s, close: F64s, period: i32): F64s {
  return wilder(trueRange(high, low, close), period);
}

@unmanaged
class Candles {
  open!: F64s;
  high!: F64s;
  low!: F64s;
  close!: F64s;
}

// These four give a variance per bar.

export function parkinsonVariance(high: F64s, low: F64s, period: i32): F64s {
  const range = logRatio(high, low);
  return scaled(rollingMean(product(range, range), period), 1 / (4 * Math.LN2));
}

export function garmanKlassVariance(bars: Candles, period: i32): F64s {
  const terms = logRatio(bars.high, bars.low);
  const body = logRatio(bars.close, bars.open);
  for (let i = 0; i < terms.length; i++)
    terms[i] = 0.5 * terms[i] * terms[i] - (2 * Math.LN2 - 1) * body[i] * body[i];
  return rollingMean(terms, period);
}

export function rogersSatchellVariance(bars: Candles, period: i32): F64s {
  const terms = logRatio(bars.high, bars.open);
  const down = logRatio(bars.low, bars.open);
  const body = logRatio(bars.close, bars.open);
  for (let i = 0; i < terms.length; i++)
    terms[i] = max(0, terms[i] * (terms[i] - body[i]) + down[i] * (down[i] - body[i]));
  return rollingMean(terms, period);
}

export function yangZhangVariance(bars: Candles, period: i32): F64s {
  const gaps = rollingSpread(logRatio(bars.open, lagged(bars.close, 1)), period).variance;
  const bodies = rollingSpread(logRatio(bars.close, bars.open), period).variance;
  const out = rogersSatchellVariance(bars, period);
  const n = <f64>period;
  const k = 0.34 / (1.34 + (n + 1) / (n - 1));
  for (let i = 0; i < out.length; i++) out[i] = ((gaps[i] + k * bodies[i]) * n) / (n - 1) + (1 - k) * out[i];
  return out;
}

/** tanh((ln(x + 10⁻¹⁰) − centre) / spread) */
export function squashedLog(x: F64s, centre: f64, spread: f64): F64s {
  const out = Column.uninitialised<f64>(x.length);
  for (let i = 0; i < out.length; i++) out[i] = Math.tanh((Math.log(x[i] + 1e-10) - centre) / spread);
  return out;
}

@unmanaged
class Garch {
  omega!: f64;
  alpha!: f64;
  beta!: f64;
  horizon!: i32;
  /** The variance starts as that of this many returns, so nothing shows before the last of them. */
  seedReturns!: i32;
}

export function garchForecast(returns: F64s, model: Garch): F64s {
  const out = unknowns(returns.length);
  const seed = model.seedReturns;
  if (returns.length < seed) return out;
  let base = 0.0;
  let carried = 1.0;
  for (let step = 0; step < model.horizon; step++) {
    base = model.omega + (model.alpha + model.beta) * base;
    carried *= model.alpha + model.beta;
  }
  let variance = rollingSpread(copyOf(returns, 0, seed), seed).variance[seed - 1];
  for (let i = 0; i < out.length; i++) {
    out[i] = sqrt(base + carried * variance);
    variance = model.omega + model.alpha * returns[i] * returns[i] + model.beta * variance;
  }
  return blankFirst(out, seed - 1);
}
