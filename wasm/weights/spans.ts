// A span runs from its first bar to its last, both included. One whose last bar is −1 has no label.
import { Column, F64s, I32s } from "../core/column";
import { roundedAway } from "../core/rounding";

/** For each bar, the number of spans that cover it. */
export function concurrencyOf(first: I32s, last: I32s, barCount: i32): I32s {
  const concurrency = Column.filled<i32>(barCount + 1, 0);
  for (let span = 0; span < first.length; span++) {
    if (last[span] < 0) continue;
    concurrency[first[span]] += 1;
    concurrency[last[span] + 1] -= 1;
  }
  for (let bar = 1; bar < barCount; bar++) concurrency[bar] += concurrency[bar - 1];
  return concurrency.truncate(barCount);
}

/**
 * Sums one value a bar over any span in constant time. What each addition rounds away is summed apart,
 * so that a short span late in a long series keeps its precision.
 */
@unmanaged
export class SpanSums {
  private sum: F64s;
  private lost: F64s;

  constructor(barCount: i32) {
    this.sum = Column.filled<f64>(barCount + 1, 0);
    this.lost = Column.filled<f64>(barCount + 1, 0);
  }

  /** Bars are set in ascending order, from 0. */
  @inline set(bar: i32, value: f64): void {
    const before = this.sum[bar];
    const after = before + value;
    this.sum[bar + 1] = after;
    this.lost[bar + 1] = this.lost[bar] + roundedAway(before, value, after);
  }

  @inline total(first: i32, last: i32): f64 {
    return this.sum[last + 1] - this.sum[first] + (this.lost[last + 1] - this.lost[first]);
  }

  @inline mean(first: i32, last: i32): f64 {
    return this.total(first, last) / (last + 1 - first);
  }

  /** The bar of a span at which its running total passes `share` of the whole. No value may be negative. */
  indexAt(share: f64, first: i32, last: i32): i32 {
    const sum = this.sum;
    const target = sum[first] + share * (sum[last + 1] - sum[first]);
    while (first < last) {
      const middle = first + ((last - first) >> 1);
      if (sum[middle + 1] > target) last = middle;
      else first = middle + 1;
    }
    return first;
  }
}
