import { at } from "./columns.ts";
import { quantile, sortedKnown } from "./statistics.ts";

export interface Histogram {
  start: number;
  binWidth: number;
  /** For each group, the count in each bin. */
  counts: number[][];
  /** Values in the far tails, which are not drawn. */
  outside: number;
}

interface Grouping {
  groups: number;
  /** A value whose group is outside [0, groups) is not counted. */
  groupOf: (index: number) => number;
}

const BINS = 40;
const TAIL = 0.002;
/** Enough to place the tails; sorting every value would stall a slider. */
const RANGE_SAMPLES = 5000;

export function histogram(
  values: Float64Array,
  grouping: Grouping = { groups: 1, groupOf: () => 0 },
): Histogram {
  const stride = Math.ceil(values.length / RANGE_SAMPLES);
  const sorted = sortedKnown(values.filter((_, i) => i % stride === 0));
  if (sorted.length === 0) return { start: 0, binWidth: 1, counts: [], outside: 0 };
  const tail = sorted.length < 500 ? 0 : TAIL;
  let [low, high] = [quantile(sorted, tail), quantile(sorted, 1 - tail)];
  let binWidth = (high - low) / (BINS - 1) || Math.abs(low) || 1;
  if (sorted.every(Number.isInteger)) {
    // Bins of unequal numbers of integers would draw a comb.
    [low, high] = [Math.floor(low), Math.ceil(high)];
    binWidth = Math.ceil((high - low + 1) / BINS);
  }
  const start = low - (Number.isInteger(binWidth) ? 0.5 : binWidth / 2);
  const bins = Math.floor((high - start) / binWidth) + 1;
  const counts = Array.from({ length: grouping.groups }, () => Array.from({ length: bins }, () => 0));
  let outside = 0;
  values.forEach((value, i) => {
    const row = counts[grouping.groupOf(i)];
    if (!row || Number.isNaN(value)) return;
    const bin = Math.floor((value - start) / binWidth);
    if (bin >= 0 && bin < bins) row[bin] = at(row, bin) + 1;
    else outside++;
  });
  return { start, binWidth, counts, outside };
}
