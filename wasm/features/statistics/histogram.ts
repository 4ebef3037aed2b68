// Statistics of each window's histogram, on equal bins between its lowest and highest value.
import { Column, F64s, I32s, unknowns } from "../../core/column";
import { rollingMax, rollingMin } from "../../rolling/extremes";

/** Bins hold their lower edge, and the last its upper one too. */
function binOf(value: f64, low: f64, width: f64, bins: i32): i32 {
  const bin = min(bins - 1, <i32>((value - low) / width));
  // The division can round across an edge.
  if (value < low + bin * width) return max(0, bin - 1);
  return bin < bins - 1 && value >= low + (bin + 1) * width ? bin + 1 : bin;
}

/** The counts of a window that moves on. It is counted afresh only when the bins' edges move. */
@unmanaged
export class Histogram {
  counts: I32s;
  private from: i32 = 0;
  private low: f64 = NaN;
  private width: f64 = NaN;

  constructor(
    private x: F64s,
    private size: i32,
    bins: i32,
  ) {
    this.counts = Column.uninitialised<i32>(bins);
  }

  moveTo(from: i32, low: f64, high: f64): void {
    const width = (high - low) / this.counts.length;
    if (from == this.from + 1 && low == this.low && width == this.width) {
      this.count(from - 1, -1);
      this.count(from + this.size - 1, 1);
    } else {
      this.low = low;
      this.width = width;
      this.counts.fill(0);
      for (let i = from; i < from + this.size; i++) this.count(i, 1);
    }
    this.from = from;
  }

  @inline private count(i: i32, change: i32): void {
    const counts = this.counts;
    counts[this.width > 0 ? binOf(this.x[i], this.low, this.width, counts.length) : 0] += change;
  }
}

/** For each count up to `total`, with p its share: −p log₂ p, or Tsallis's term for an `order` other than 1. */
export function entropyTerms(total: i32, order: f64): F64s {
  const terms = Column.filled<f64>(total + 1, 0);
  for (let count = 1; count <= total; count++) {
    const p = <f64>count / total;
    terms[count] = order == 1 ? 0 - p * Math.log2(p) : (p - Math.pow(p, order)) / (order - 1);
  }
  return terms;
}

export function histogramEntropy(x: F64s, period: i32, bins: i32, order: f64): F64s {
  const low = rollingMin(x, period),
    high = rollingMax(x, period);
  const terms = entropyTerms(period, order);
  const histogram = new Histogram(x, period, bins);
  const out = unknowns(x.length);
  for (let i = period - 1; i < x.length; i++) {
    if (!isFinite(high[i] - low[i])) continue;
    histogram.moveTo(i - period + 1, low[i], high[i]);
    out[i] = 0;
    for (let bin = 0; bin < bins; bin++) out[i] += terms[histogram.counts[bin]];
  }
  return out;
}
