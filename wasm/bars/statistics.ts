// How close a sampler's returns come to independent draws from one normal distribution.
import { Column, F64s } from "../core/column";

@unmanaged
class ReturnStatistics {
  serialCorrelation!: f64;
  /** Of the blocks' variances, over the square of their mean. */
  varianceOfVariance!: f64;
  skew!: f64;
  excessKurtosis!: f64;
  jarqueBera!: f64;
  /** Less their mean, over their deviation. */
  standardised!: F64s;
}

/** The mean over [from, to) of (z − centre) to the `power`. */
function moment(z: F64s, from: i32, to: i32, centre: f64, power: i32): f64 {
  let sum = 0.0;
  for (let i = from; i < to; i++) {
    let term = 1.0;
    for (let k = 0; k < power; k++) term *= z[i] - centre;
    sum += term;
  }
  return sum / (to - from);
}

/** The variance of the values over their squared mean. */
export function relativeVariance(x: F64s): f64 {
  let mean = 0.0;
  for (let i = 0; i < x.length; i++) mean += x[i] / x.length;
  return x.length > 1 ? moment(x, 0, x.length, mean, 2) / (mean * mean) : NaN;
}

/** Of the log returns of `close`, with population moments. Variances are taken over `blocks` equal runs. */
export function returnStatistics(close: F64s, blocks: i32): ReturnStatistics {
  const n = max(0, close.length - 1);
  const z = Column.uninitialised<f64>(n);
  for (let i = 0; i < n; i++) z[i] = Math.log(close[i + 1] / close[i]);
  const mean = moment(z, 0, n, 0, 1);
  const deviation = sqrt(moment(z, 0, n, mean, 2));
  for (let i = 0; i < n; i++) z[i] = (z[i] - mean) / deviation;

  let lagged = 0.0;
  for (let i = 1; i < n; i++) lagged += z[i] * z[i - 1];
  const variances = Column.uninitialised<f64>(n >= 2 * blocks ? blocks : 0);
  const size = n / blocks;
  for (let block = 0; block < variances.length; block++) {
    const from = block * size;
    variances[block] = moment(z, from, from + size, moment(z, from, from + size, 0, 1), 2);
  }
  const skew = moment(z, 0, n, 0, 3);
  const excessKurtosis = moment(z, 0, n, 0, 4) - 3;
  return {
    serialCorrelation: lagged / n,
    varianceOfVariance: relativeVariance(variances),
    skew,
    excessKurtosis,
    jarqueBera: (n / 6.0) * (skew * skew + (excessKurtosis * excessKurtosis) / 4),
    standardised: z,
  };
}

/** Hill's estimate from the largest `count` of some magnitudes in ascending order. */
export function hillIndex(sorted: F64s, count: i32): f64 {
  const floor = sorted.length - count - 1;
  if (count < 2 || floor < 0 || !(sorted[floor] > 0)) return NaN;
  let sum = 0.0;
  for (let i = floor + 1; i < sorted.length; i++) sum += Math.log(sorted[i] / sorted[floor]);
  return sum > 0 ? count / sum : NaN;
}
