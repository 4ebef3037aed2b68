import { Column, F64s, unknowns } from "../../core/column";
import { meanOf } from "../../core/vectors";
import { lagged, logRatio } from "../../rolling/arithmetic";

/** The rescaled range of the `size` values that start at `from`; 0 if they do not vary. */
function rescaledRange(x: F64s, from: i32, size: i32): f64 {
  const mean = meanOf(x, from, size);
  let walk = 0.0,
    highest = -Infinity,
    lowest = Infinity,
    squares = 0.0;
  for (let i = from; i < from + size; i++) {
    walk += x[i] - mean;
    squares += (x[i] - mean) * (x[i] - mean);
    if (walk > highest) highest = walk;
    if (walk < lowest) lowest = walk;
  }
  return squares > 0 ? (highest - lowest) / sqrt(squares / (size - 1)) : squares;
}

/** The slope of ln(mean rescaled range) on ln(block size), over each window's log returns. */
export function rollingHurst(x: F64s, period: i32, smallest: i32, beyondLargest: i32): F64s {
  const n = x.length;
  const returns = logRatio(x, lagged(x, 1));
  const ranges = Column.uninitialised<f64>(n);
  const count = Column.filled<f64>(n, 0);
  const sumX = Column.filled<f64>(n, 0),
    sumY = Column.filled<f64>(n, 0);
  const sumXX = Column.filled<f64>(n, 0),
    sumXY = Column.filled<f64>(n, 0);
  for (let size = smallest; size < beyondLargest && period <= n; size++) {
    // Each block is measured once, and serves every window that holds it.
    for (let from = 1; from + size <= n; from++) ranges[from] = rescaledRange(returns, from, size);
    const logSize = Math.log(size);
    for (let i = period - 1; i < n; i++) {
      let total = 0.0,
        blocks = 0;
      for (let from = i - period + 2; from + size <= i + 1; from += size) {
        total += ranges[from];
        blocks += i32(ranges[from] != 0);
      }
      if (blocks == 0) continue;
      const logRange = Math.log(total / blocks);
      count[i] += 1;
      sumX[i] += logSize;
      sumY[i] += logRange;
      sumXX[i] += logSize * logSize;
      sumXY[i] += logSize * logRange;
    }
  }
  const out = unknowns(n);
  for (let i = 0; i < n; i++) {
    if (count[i] > 1)
      out[i] = (count[i] * sumXY[i] - sumX[i] * sumY[i]) / (count[i] * sumXX[i] - sumX[i] * sumX[i]);
  }
  return out;
}

/** The larger side's share of all movement, negative unless that side is the rises. */
export function trendIntensity(rises: F64s, falls: F64s): F64s {
  const out = Column.uninitialised<f64>(rises.length);
  for (let i = 0; i < out.length; i++)
    out[i] = (100 * (rises[i] > falls[i] ? rises[i] : -falls[i])) / (rises[i] + falls[i]);
  return out;
}
