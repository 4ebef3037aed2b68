// Correlations across lags.
import { Column, F64s, unknowns } from "../../core/column";
import { lagged, over } from "../../rolling/arithmetic";
import { rollingJointSpread, rollingSpread } from "../../rolling/moments";

/** Σ (xₜ − mean)(xₜ₋ₖ − mean) / Σ (xₜ − mean)², all within the window. */
export function autocorrelation(x: F64s, period: i32, lag: i32): F64s {
  const whole = rollingSpread(x, period);
  const pairs = rollingJointSpread(x, lagged(x, lag), period - lag);
  const out = pairs.covariance;
  for (let i = 0; i < out.length; i++) {
    const products = out[i] + (pairs.meanX[i] - whole.mean[i]) * (pairs.meanY[i] - whole.mean[i]);
    out[i] = over((period - lag) * products, period * whole.variance[i]);
  }
  return out;
}

/** By the Durbin–Levinson recursion. `correlations` holds the autocorrelations lag after lag, from 1. */
export function partialAutocorrelation(correlations: F64s, lags: i32): F64s {
  const n = correlations.length / lags;
  const out = unknowns(n);
  const phi = Column.uninitialised<f64>(lags + 1),
    before = Column.uninitialised<f64>(lags + 1);
  for (let i = 0; i < n; i++) {
    for (let k = 1, error = 1.0; k <= lags; k++) {
      let unexplained = correlations[(k - 1) * n + i];
      for (let j = 1; j < k; j++) unexplained -= (before[j] = phi[j]) * correlations[(k - j - 1) * n + i];
      phi[k] = over(unexplained, error);
      for (let j = 1; j < k; j++) phi[j] -= phi[k] * before[k - j];
      error *= 1 - phi[k] * phi[k];
    }
    out[i] = phi[lags];
  }
  return out;
}

/** For each bar, the column with the largest size, counted from `first`. `columns` holds one after another. */
export function strongestColumn(columns: F64s, count: i32, first: i32): F64s {
  const n = columns.length / count;
  const out = unknowns(n);
  for (let i = 0; i < n; i++) {
    let best = 0,
      total = 0.0;
    for (let k = 0; k < count; k++) {
      total += columns[k * n + i];
      if (abs(columns[k * n + i]) > abs(columns[best * n + i])) best = k;
    }
    if (!isNaN(total)) out[i] = first + best;
  }
  return out;
}
