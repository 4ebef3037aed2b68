import { F64s, I32s, I64s, I8s } from "./column";

@unmanaged
export class Ticks {
  time!: I64s;
  price!: F64s;
  size!: F64s;
  /** +1 the buyer was the aggressor, −1 the seller, 0 unknown. */
  side!: I8s;
}

/** A bar's first tick. `ends` holds, for each bar, the index one past its last. */
export function startOf(ends: I32s, bar: i32): i32 {
  return bar > 0 ? ends[bar - 1] : 0;
}
