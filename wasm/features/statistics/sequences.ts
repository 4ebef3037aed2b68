// Entropies of a window read as a sequence of symbols.
import { Column, F64s, I32s, unknowns } from "../../core/column";
import { rollingSpread } from "../../rolling/moments";
import { SortedWindow } from "../../rolling/sorted-window";
import { entropyTerms } from "./histogram";

export enum Encoding {
  /** Above zero or not. */
  Binary,
  /** Bins of equal counts. */
  Quantile,
  /** Equal bins across two deviations either side of the mean. */
  Sigma,
}

/** Encodes one window after another. Each has bins of its own. */
@unmanaged
class Encoder {
  symbols: I32s;
  private sorted: SortedWindow;
  private edges: F64s;
  private mean: F64s;
  private variance: F64s;

  constructor(
    private x: F64s,
    period: i32,
    private encoding: Encoding,
    private bins: i32,
  ) {
    const spread = rollingSpread(x, period);
    this.symbols = Column.uninitialised<i32>(period);
    this.sorted = new SortedWindow(period);
    this.edges = Column.uninitialised<f64>(bins - 1);
    this.mean = spread.mean;
    this.variance = spread.variance;
  }

  /** Call it for every bar in turn. Returns whether a full window was encoded. */
  encode(last: i32): bool {
    const symbols = this.symbols;
    const period = symbols.length;
    const bins = this.bins;
    const edges = this.edges;
    if (this.encoding == Encoding.Quantile) this.sorted.advance(this.x, last);
    if (last < period - 1) return false;
    const sorted = this.sorted.values;
    // A value lies above an interpolated quantile exactly when it lies above the value before it.
    for (let j = 1; j < bins && this.encoding == Encoding.Quantile; j++)
      edges[j - 1] = sorted[(j * (period - 1)) / bins];
    const width = (4 * sqrt(this.variance[last])) / bins;
    for (let i = 0; i < period; i++) {
      const value = this.x[last - period + 1 + i];
      let symbol = 0;
      if (this.encoding == Encoding.Binary) symbol = i32(value > 0);
      else if (this.encoding == Encoding.Quantile)
        for (let j = 0; j < bins - 1; j++) symbol += i32(value > edges[j]);
      else if (width > 0)
        symbol = <i32>max<f64>(0, min<f64>(bins - 1, (value - this.mean[last]) / width + (bins >> 1)));
      symbols[i] = symbol;
    }
    return true;
  }
}

/** Kontoyiannis's estimate, from the longest earlier match at each place, looking back half the window. */
export function lempelZivEntropy(x: F64s, period: i32, encoding: Encoding, bins: i32): F64s {
  const out = unknowns(x.length);
  const encoder = new Encoder(x, period, encoding, bins);
  const symbols = encoder.symbols;
  const latest = Column.uninitialised<i32>(bins);
  const previous = Column.uninitialised<i32>(period);
  const bits = (period - 1) * Math.log2(period);
  for (let last = 0; last < x.length; last++) {
    if (!encoder.encode(last)) continue;
    latest.fill(-1);
    let total = -1;
    for (let i = 0; i < period; i++) {
      let longest = 0;
      // Only earlier places with the same symbol can start a match.
      for (let j = (previous[i] = latest[symbols[i]]); j >= max(0, i - (period >> 1)); j = previous[j]) {
        const most = min(period - i, i - j);
        if (most <= longest || symbols[i + longest] != symbols[j + longest]) continue;
        let length = 1;
        while (length < most && symbols[i + length] == symbols[j + length]) length++;
        longest = max(longest, length);
      }
      latest[symbols[i]] = i;
      total += longest + 1;
    }
    out[last] = bits / total;
  }
  return out;
}

/** Shannon's entropy of the overlapping words, per symbol. `wordCount` is bins to the power of `length`. */
export function wordEntropy(
  x: F64s,
  period: i32,
  encoding: Encoding,
  bins: i32,
  length: i32,
  wordCount: i32,
): F64s {
  const out = unknowns(x.length);
  const encoder = new Encoder(x, period, encoding, bins);
  const words = Column.uninitialised<i32>(period - length + 1);
  const counts = Column.filled<i32>(wordCount, 0);
  const terms = entropyTerms(words.length, 1);
  for (let last = 0; last < x.length; last++) {
    if (!encoder.encode(last)) continue;
    for (let i = 0; i < words.length; i++) {
      let word = 0;
      for (let j = 0; j < length; j++) word = word * bins + encoder.symbols[i + j];
      counts[(words[i] = word)] += 1;
    }
    let entropy = 0.0;
    for (let i = 0; i < words.length; i++) {
      entropy += terms[counts[words[i]]];
      counts[words[i]] = 0;
    }
    out[last] = entropy / length;
  }
  return out;
}

/** Of the orderings of `order` consecutive values, as a share of the most it can be. Ties go by time. */
export function permutationEntropy(x: F64s, period: i32, order: i32): F64s {
  let orderings = 1;
  for (let k = 2; k <= order; k++) orderings *= k;
  const span = period - order + 1;
  const terms = entropyTerms(span, 1);
  const counts = Column.filled<i32>(orderings, 0);
  const patterns = Column.filled<i32>(x.length, 0);
  const out = unknowns(x.length);
  for (let i = order - 1, lastUnknown = -1; i < x.length; i++) {
    for (let a = 0, from = i - order + 1; a < order; a++) {
      if (isNaN(x[from + a])) lastUnknown = from + a;
      let smaller = 0;
      for (let b = a + 1; b < order; b++) smaller += i32(x[from + b] < x[from + a]);
      patterns[i] = patterns[i] * (order - a) + smaller;
    }
    counts[patterns[i]] += 1;
    if (i >= period) counts[patterns[i - span]] -= 1;
    if (i - lastUnknown < period) continue;
    let entropy = 0.0;
    for (let pattern = 0; pattern < orderings; pattern++) entropy += terms[counts[pattern]];
    out[i] = entropy / Math.log2(orderings);
  }
  return out;
}

/** The mean log of the share of runs of `length` values that stay within `tolerance` of each one. */
function meanLogLikeness(x: F64s, from: i32, runs: i32, length: i32, tolerance: f64, alike: I32s): f64 {
  alike.fill(1);
  let sum = 0.0;
  for (let a = 0; a < runs; a++) {
    for (let b = a + 1; b < runs; b++) {
      let k = 0;
      while (k < length && abs(x[from + a + k] - x[from + b + k]) <= tolerance) k++;
      alike[a] += i32(k == length);
      alike[b] += i32(k == length);
    }
    sum += Math.log(<f64>alike[a] / runs);
  }
  return sum / runs;
}

export function approximateEntropy(x: F64s, period: i32, order: i32, deviations: f64): F64s {
  const out = rollingSpread(x, period).variance;
  const alike = Column.uninitialised<i32>(period);
  for (let i = period - 1, from = 0; i < x.length; i++, from++) {
    const tolerance = deviations * sqrt(out[i]);
    if (isNaN(tolerance)) continue;
    out[i] =
      meanLogLikeness(x, from, period - order + 1, order, tolerance, alike) -
      meanLogLikeness(x, from, period - order, order + 1, tolerance, alike);
  }
  return out;
}
