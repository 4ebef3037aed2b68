// One value a bar, from the ticks inside it.
import { Column, F64s, I32s, unknowns } from "../core/column";
import { startOf } from "../core/ticks";

@unmanaged
class Moments {
  skewness!: F64s;
  kurtosis!: F64s;
}

/** Population skewness and excess kurtosis. 0 without spread, or with under 2 and under 4 values. */
export function barMoments(x: F64s, ends: I32s): Moments {
  const out: Moments = {
    skewness: Column.filled<f64>(ends.length, 0),
    kurtosis: Column.filled<f64>(ends.length, 0),
  };
  for (let bar = 0; bar < ends.length; bar++) {
    const start = startOf(ends, bar);
    const n = ends[bar] - start;
    // Measuring from the first value keeps a flat bar exactly flat.
    let mean = 0.0;
    for (let i = start; i < ends[bar]; i++) mean += (x[i] - x[start]) / n;
    let m2 = 0.0;
    let m3 = 0.0;
    let m4 = 0.0;
    for (let i = start; i < ends[bar]; i++) {
      const d = x[i] - x[start] - mean;
      m2 += (d * d) / n;
      m3 += (d * d * d) / n;
      m4 += (d * d * d * d) / n;
    }
    if (m2 == 0) continue;
    out.skewness[bar] = m3 / (m2 * sqrt(m2));
    if (n >= 4) out.kurtosis[bar] = m4 / (m2 * m2) - 3;
  }
  return out;
}

/** The slope of the log root-mean-square price change on the log lag, over lags 1, 2, 4… up to a quarter of the bar. */
export function barHurst(price: F64s, ends: I32s): F64s {
  const out = unknowns(ends.length);
  for (let bar = 0; bar < ends.length; bar++) {
    const start = startOf(ends, bar);
    const n = ends[bar] - start;
    let lags = 0;
    let sum = 0.0;
    let weighted = 0.0;
    for (let lag = 1; 4 * lag <= n; lag *= 2) {
      let squares = 0.0;
      for (let i = start + lag; i < ends[bar]; i++)
        squares += (price[i] - price[i - lag]) * (price[i] - price[i - lag]);
      const size = squares > 0 ? Math.log2(squares / (n - lag)) / 2 : NaN;
      sum += size;
      weighted += lags++ * size;
    }
    if (lags >= 2) out[bar] = (weighted - ((lags - 1) * sum) / 2) / (<f64>(lags * (lags * lags - 1)) / 12);
  }
  return out;
}

@unmanaged
class LargestTrades {
  size!: F64s;
  price!: F64s;
}

/** The earliest, on ties. */
export function barLargestTrade(price: F64s, size: F64s, ends: I32s): LargestTrades {
  const out: LargestTrades = { size: unknowns(ends.length), price: unknowns(ends.length) };
  for (let bar = 0; bar < ends.length; bar++) {
    let largest = startOf(ends, bar);
    for (let i = largest; i < ends[bar]; i++) if (size[i] > size[largest]) largest = i;
    out.size[bar] = size[largest];
    out.price[bar] = price[largest];
  }
  return out;
}

/** Hoare's selection: rearranges the first `count` values so that the one of this rank is in its place. */
function selectRank(x: F64s, count: i32, rank: i32): f64 {
  for (let low = 0, high = count - 1; low < high;) {
    const pivot = x[rank];
    let i = low;
    let j = high;
    while (i <= j) {
      while (x[i] < pivot) i++;
      while (pivot < x[j]) j--;
      if (i > j) break;
      const held = x[i];
      x[i++] = x[j];
      x[j--] = held;
    }
    if (j < rank) low = i;
    if (rank < i) high = j;
  }
  return x[rank];
}

export function barMedianSize(size: F64s, ends: I32s): F64s {
  const out = unknowns(ends.length);
  const scratch = Column.uninitialised<f64>(size.length);
  for (let bar = 0; bar < ends.length; bar++) {
    const start = startOf(ends, bar);
    const n = ends[bar] - start;
    for (let i = 0; i < n; i++) scratch[i] = size[start + i];
    out[bar] = (selectRank(scratch, n, (n - 1) / 2) + selectRank(scratch, n, n / 2)) / 2;
  }
  return out;
}

/** The sum of squared log returns between the bar's own ticks. */
export function barRealisedVariance(price: F64s, ends: I32s): F64s {
  const out = Column.filled<f64>(ends.length, 0);
  for (let bar = 0; bar < ends.length; bar++) {
    for (let i = startOf(ends, bar) + 1; i < ends[bar]; i++) {
      if (price[i] == price[i - 1]) continue;
      const change = Math.log(price[i] / price[i - 1]);
      out[bar] += change * change;
    }
  }
  return out;
}
