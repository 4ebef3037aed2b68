// Plain summaries of numbers. They add in order, so every browser gives the same bits.

import { at } from "./columns.ts";

/** The known values, in ascending order. */
export function sortedKnown(values: Float64Array): Float64Array {
  return values.filter(Number.isFinite).sort();
}

/** Linear interpolation between ranks; NaN when there are no values. */
export function quantile(sorted: Float64Array, share: number): number {
  if (sorted.length === 0) return NaN;
  const rank = share * (sorted.length - 1);
  const below = at(sorted, Math.floor(rank));
  return below + (at(sorted, Math.ceil(rank)) - below) * (rank - Math.floor(rank));
}

function nearestRank(sorted: Float64Array, share: number): number {
  return sorted.length === 0 ? NaN : at(sorted, Math.round(share * (sorted.length - 1)));
}

export const QUANTILE_RULES = { nearest: nearestRank, linear: quantile };

export function sumOf<T>(items: ArrayLike<T>, valueOf: (item: T, index: number) => number): number {
  let total = 0;
  for (let i = 0; i < items.length; i++) total += valueOf(items[i] as T, i);
  return total;
}

export function sum(values: ArrayLike<number>): number {
  return sumOf(values, (value) => value);
}

export function mean(values: ArrayLike<number>): number {
  return sum(values) / values.length;
}

/** Unlike `Math.min(...values)`, for any number of values. NaN if one is. */
export function smallest(values: ArrayLike<number>): number {
  let least = Infinity;
  for (let i = 0; i < values.length; i++)
    if (!((values[i] ?? NaN) >= least)) least = Math.min(least, values[i] ?? NaN);
  return least;
}

export function largest(values: ArrayLike<number>): number {
  let most = -Infinity;
  for (let i = 0; i < values.length; i++) most = Math.max(most, values[i] ?? NaN);
  return most;
}
