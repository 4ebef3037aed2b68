// Allowances for decimals that binary numbers cannot hold.

/**
 * 1.1 + 0.2 is just over 1.3 in binary, yet a trade at 1.3 reaches that level, as ten sizes of 0.1 reach 1.
 * Levels are eased by this share, a few units in the last place.
 */
export const ROUNDING: f64 = 1e-15;

/** A plain sum of many values gathers more error, and has reached its target at this share of it. */
export const REACHED: f64 = 1 - 1e-12;

/** Exactly what rounding took from `sum`, which is a + b (Knuth's two-sum). */
// @inline
export function roundedAway(a: f64, b: f64, sum: f64): f64 {
  const added = sum - a;
  return a - (sum - added) + (b - added);
}
