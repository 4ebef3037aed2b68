// Rolling formulas that several features share.

import type { Kernels } from "../../core/kernels/kernels.ts";

/** The middle between the highest high and the lowest low. */
export function midRange(kernels: Kernels, high: Float64Array, low: Float64Array, n: number): Float64Array {
  return kernels.midway(kernels.rollingMax(high, n), kernels.rollingMin(low, n));
}

/** The rises and the falls among the last `n` moves, each added up as a size. */
export function risesAndFalls(
  kernels: Kernels,
  moves: Float64Array,
  n: number,
): [Float64Array, Float64Array] {
  const total = (sign: number): Float64Array => kernels.rollingSum(kernels.oneSided(moves, sign), n);
  return [total(1), total(-1)];
}

export function ratioOfSums(kernels: Kernels, a: Float64Array, b: Float64Array, n: number): Float64Array {
  return kernels.ratio(kernels.rollingSum(a, n), kernels.rollingSum(b, n));
}

export function relativeVolume(kernels: Kernels, volume: Float64Array, n: number): Float64Array {
  return kernels.ratio(volume, kernels.rollingMean(volume, n));
}

export function percentileRank(kernels: Kernels, x: Float64Array, n: number): Float64Array {
  return kernels.affine(kernels.rollingCountBelow(x, n, 0.5), 100 / n, -50 / n);
}
