// With overlapping labels a slow feature fits by luck more easily than white noise does, so the floor is slow too.
import { at, gather, indices } from "../../core/columns.ts";
import type { Kernels } from "../../core/kernels/kernels.ts";
import { clamp } from "../../core/rounding.ts";
import { quantile } from "../../core/statistics.ts";
import type { Problem } from "../model/problem.ts";

/** No feature's column can have this name. */
export const NOISE = "(noise floor)";

/** At 1 the noise would be a constant. */
const MOST_PERSISTENCE = 0.999;

/** The rank correlation of each value with the next. */
function persistenceOf(kernels: Kernels, values: Float64Array): number {
  const ranks = kernels.ranks(values);
  const equally = new Float64Array(ranks.length - 1).fill(1);
  return kernels.weightedCorrelation(ranks.subarray(0, -1), ranks.subarray(1), equally);
}

/** Adds a last feature of seeded noise, as persistent from event to event as the median feature. */
export function withNoise(
  kernels: Kernels,
  problem: Problem,
  seed: number,
): { problem: Problem; persistence: number } {
  const { names, features, firstBar } = problem;
  // Symbol after symbol, since neighbours in time may belong to different ones.
  const order = indices(firstBar.length).sort((a, b) => at(firstBar, a) - at(firstBar, b) || a - b);
  const each = Float64Array.from(features, (values) => persistenceOf(kernels, gather(values, order)));
  const persistence = clamp(quantile(each.sort(), 0.5), 0, MOST_PERSISTENCE);
  const noise = new Float64Array(order.length);
  kernels
    .persistentNoise(order.length, persistence, seed)
    .forEach((value, i) => (noise[at(order, i)] = value));
  return { problem: { ...problem, names: [...names, NOISE], features: [...features, noise] }, persistence };
}
