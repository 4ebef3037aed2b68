// Recursive filters. Each starts as if its source had always stood at its first value.
import { Column, F64s, unknowns } from "../../core/column";

/** y = Σ inputs[k] × x[i − k] + Σ outputs[k] × y[i − 1 − k]. The weights together sum to 1. */
export function linearFilter(x: F64s, inputs: F64s, outputs: F64s): F64s {
  const out = Column.uninitialised<f64>(x.length);
  for (let i = 0; i < out.length; i++) {
    let sum = 0.0;
    for (let k = 0; k < inputs.length && k < i; k++) sum += inputs[k] * (x[i - k] - x[0]);
    for (let k = 0; k < outputs.length && k < i; k++) sum += outputs[k] * out[i - 1 - k];
    out[i] = sum;
  }
  for (let i = 0; i < out.length; i++) out[i] += x[0];
  return out;
}

/** The output weights of Ehlers' Butterworth filter with two or three poles. */
export function butterworthPoles(period: f64, poles: i32): F64s {
  const weights = Column.uninitialised<f64>(poles);
  const a = Math.exp(((poles == 2 ? -Math.SQRT2 : -1) * Math.PI) / period);
  const b = 2 * a * Math.cos(((poles == 2 ? Math.SQRT2 : 1.738) * Math.PI) / period);
  const c = a * a;
  weights[0] = poles == 2 ? b : b + c;
  weights[1] = poles == 2 ? -c : -c - b * c;
  if (poles == 3) weights[2] = c * c;
  return weights;
}

export function ahrens(x: F64s, period: i32): F64s {
  const out = Column.uninitialised<f64>(x.length);
  for (let i = 0; i < out.length; i++)
    out[i] = i == 0 ? x[0] : out[i - 1] + (x[i] - 0.5 * (out[i - 1] + out[max(0, i - period)])) / period;
  return out;
}

/** Values that are not above zero are passed over: near zero the average would stop for good. */
export function mcGinley(x: F64s, period: i32): F64s {
  const out = unknowns(x.length);
  for (let i = 0, level = 0.0; i < out.length; i++) {
    if (x[i] <= 0) continue;
    if (level == 0) level = x[i];
    const square = (x[i] / level) * (x[i] / level);
    // A crash would take the published formula far past the price, so a step is at most the whole gap.
    out[i] = level += (x[i] - level) / max(1, period * square * square);
  }
  return out;
}

/** The usual weights 0.2, 0.1 and 0.1, scaled together: it diverges once the trend's weight is well above the level's. */
export function holtWinters(x: F64s, alpha: f64): F64s {
  const out = Column.uninitialised<f64>(x.length);
  const trendWeight = alpha / 2;
  let speed = 0.0,
    acceleration = 0.0;
  for (let i = 0, level = x.length > 0 ? x[0] : 0; i < out.length; i++) {
    const step = (1 - alpha) * (speed + 0.5 * acceleration) + alpha * (x[i] - level);
    const nextSpeed = (1 - trendWeight) * (speed + acceleration) + trendWeight * step;
    acceleration += trendWeight * (nextSpeed - speed - acceleration);
    speed = nextSpeed;
    level += step;
    out[i] = level + speed + 0.5 * acceleration;
  }
  return out;
}

/** The public approximation, at phase 0 and power 2. */
export function jurik(x: F64s, period: i32): F64s {
  const out = Column.uninitialised<f64>(x.length);
  const beta = (0.45 * (period - 1)) / (0.45 * (period - 1) + 2);
  const alpha = beta * beta;
  let smooth = x.length > 0 ? x[0] : 0,
    lag = 0.0,
    step = 0.0;
  for (let i = 0, level = smooth; i < out.length; i++) {
    smooth += (1 - alpha) * (x[i] - smooth);
    lag += (1 - beta) * (x[i] - smooth - lag);
    step = (smooth + 1.5 * lag - level) * (1 - alpha) * (1 - alpha) + alpha * alpha * step;
    out[i] = level += step;
  }
  return out;
}

const NEARER_EDGE: f64 = 0.8;

export function modularFilter(x: F64s, alpha: f64): F64s {
  const out = Column.uninitialised<f64>(x.length);
  let upper = x.length > 0 ? x[0] : 0,
    lower = upper,
    isRising = true;
  for (let i = 0; i < out.length; i++) {
    isRising = x[i] >= upper || (isRising && x[i] > lower);
    upper = max(x[i], upper + alpha * (x[i] - upper));
    lower = min(x[i], lower + alpha * (x[i] - lower));
    out[i] = lower + (isRising ? NEARER_EDGE : 1 - NEARER_EDGE) * (upper - lower);
  }
  return out;
}
