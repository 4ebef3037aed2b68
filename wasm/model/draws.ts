import { Column, I32s } from "../core/column";
import { Purpose, randomFor } from "../core/random";

/** A seed of its own for one part of the work. */
export function deriveSeed(seed: u32, part: i32): u32 {
  return randomFor(Purpose.Seed, seed, part).below(i32.MAX_VALUE);
}

/** How often each row comes up among those `drawn`. */
export function timesDrawn(drawn: I32s, rows: i32): I32s {
  const times = Column.filled<i32>(rows, 0);
  for (let i = 0; i < drawn.length; i++) times[drawn[i]] += 1;
  return times;
}

/** A Fisher–Yates shuffle of 0 … count − 1. */
export function permutation(count: i32, seed: u32, index: i32): I32s {
  const random = randomFor(Purpose.Shuffle, seed, index);
  const order = Column.filled<i32>(count, 0);
  for (let i = 1; i < count; i++) {
    const other = random.below(i + 1);
    order[i] = order[other];
    order[other] = i;
  }
  return order;
}
