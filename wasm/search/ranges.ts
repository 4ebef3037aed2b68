import { Column, F64s } from "../core/column";
import { Purpose, randomFor } from "../core/random";

/** Uniform in (0, 1). A longer run of one parameter's draws begins with the shorter. */
export function searchDraws(count: i32, seed: u32, parameter: i32): F64s {
  const random = randomFor(Purpose.Search, seed, parameter);
  const draws = Column.uninitialised<f64>(count);
  for (let i = 0; i < count; i++) draws[i] = random.uniform();
  return draws;
}

/** The value `share` of the way from `low` to `high`, by equal ratios or by equal differences. */
export function valueAlong(share: f64, low: f64, high: f64, byRatios: bool): f64 {
  return byRatios ? low * Math.pow(high / low, share) : low + (high - low) * share;
}
