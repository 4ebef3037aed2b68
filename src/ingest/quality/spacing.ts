import { numbers } from "../../core/columns.ts";
import { quantile } from "../../core/statistics.ts";
import { NANOSECONDS } from "../../core/time.ts";
import { Tally } from "./tally.ts";

const SAMPLE = 20_000;
/** Bars are even when this share of their steps is no longer than `EVEN_GAP` median steps. */
const EVEN_SHARE = 0.75;
const EVEN_GAP = 1.5;
/** Arrivals at random pass ten times their 99th percentile once in 10^20 steps. */
const UNEVEN_SHARE = 0.99;
const UNEVEN_GAP = 10;
const DAY = Number(NANOSECONDS.d);
/** A weekend between two holidays is no gap in daily bars. */
const LONG_WEEKEND = 5.1 * DAY;

/** Nanoseconds from the row before. Held to 64 bits, which lets the engine do without a BigInt a row. */
function stepAt(time: BigInt64Array, row: number): bigint {
  return BigInt.asIntN(64, (time[row] as bigint) - (time[row - 1] as bigint));
}

function longestUsualStep(sorted: Float64Array, areBars: boolean): number {
  const median = quantile(sorted, 0.5);
  if (areBars && quantile(sorted, EVEN_SHARE) <= EVEN_GAP * median) {
    return median === DAY ? LONG_WEEKEND : EVEN_GAP * median;
  }
  // A rank below the top, so that the one gap of a short file does not set its own limit.
  return UNEVEN_GAP * (sorted[Math.floor(UNEVEN_SHARE * (sorted.length - 1))] ?? Infinity);
}

function afterMoves(time: BigInt64Array, from: number, moves: number): number {
  let row = from;
  for (let left = moves; left > 0;) if (time[row] !== time[++row]) left--;
  return row;
}

function stepsLongerThan(time: BigInt64Array, limit: bigint): Tally {
  const gaps = new Tally();
  for (let row = 1; row < time.length; row++)
    if (stepAt(time, row) > limit) gaps.add(row, Number(stepAt(time, row)));
  return gaps;
}

/** Ties by the last row and the length of each run; gaps by the row after and their nanoseconds. */
export function findTiesAndGaps(time: BigInt64Array, areBars: boolean): { ties: Tally; gaps: Tally } {
  const ties = new Tally();
  let run = 0;
  let moves = 0;
  for (let row = 1; row <= time.length; row++) {
    if (row < time.length && time[row] === time[row - 1]) run++;
    else {
      if (run > 0) ties.add(row - 1, run + 1, run);
      run = 0;
      moves++;
    }
  }

  // The sample is of the steps that move, as in some files nearly all are ties.
  const stride = Math.ceil(moves / SAMPLE);
  let row = 0;
  const sample = numbers(Math.max(0, Math.floor((moves - 1) / stride)), () => {
    row = afterMoves(time, row, stride);
    return Number(stepAt(time, row));
  });
  const limit = longestUsualStep(sample.sort(), areBars);
  return { ties, gaps: stepsLongerThan(time, BigInt(Math.floor(Math.min(limit, 2 ** 62)))) };
}
