// A permutation test of "these returns have no positive mean", which reverses their signs at random.
import { F64s, unknowns } from "../core/column";
import { Purpose, randomFor } from "../core/random";
import { dot, sumOf } from "../core/vectors";

@unmanaged
class FlipTest {
  /** Σ returns / √(Σ returns²), whose deviation under random signs is 1. */
  z!: f64;
  p!: f64;
  /** The z of each random choice of signs. */
  flipped!: F64s;
}

export function flipTest(returns: F64s, flips: i32, seed: u32): FlipTest {
  const scale = Math.sqrt(dot(returns, 0, returns, 0, returns.length));
  if (!(scale > 0)) return { z: 0, p: 1, flipped: unknowns(0) };
  const total = sumOf(returns, 0, returns.length);
  const flipped = unknowns(flips);
  let asGood = 0;
  for (let flip = 0; flip < flips; flip++) {
    const random = randomFor(Purpose.Shuffle, seed, flip);
    let sum = 0.0;
    for (let i = 0; i < returns.length; i++) sum += <f64>(2 * random.below(2) - 1) * returns[i];
    flipped[flip] = sum / scale;
    if (sum >= total) asGood++;
  }
  const z = total / scale;
  // Counting cannot go below 1 / (flips + 1). Hoeffding's bound on the exact p-value can.
  const bound = z > 0 ? Math.exp((-z * z) / 2) : 1.0;
  return { z, p: min(<f64>(asGood + 1) / (flips + 1), bound), flipped };
}
