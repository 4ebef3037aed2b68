// A cut gives, for each finished bar, the index one past its last tick.
import { Column, F64s, I32s, I64s } from "../core/column";
import { ROUNDING, roundedAway } from "../core/rounding";
import { firstAfter, timeIntoCycle } from "../core/time";
import { sumLanes } from "../core/vectors";

export function cutByTicks(tickCount: i32, threshold: i32): I32s {
  const ends = Column.uninitialised<i32>(tickCount / threshold);
  for (let bar = 0; bar < ends.length; bar++) ends[bar] = (bar + 1) * threshold;
  return ends;
}

/** A sum of n amounts is within n times this share of the true one, in any order. */
const ERROR_PER_AMOUNT: f64 = 4 * f64.EPSILON;
const UNSURE = -1;

/** Each tick adds its size, times its price if `priced`. Neither is negative. */
@unmanaged
class Amounts {
  constructor(
    private price: F64s,
    private size: F64s,
    private priced: bool,
  ) {}

  /** One past the tick that takes the total from `start` to `target`. Past the last tick's if none does. */
  @inline end(start: i32, target: f64): i32 {
    const end = this.endByPlainSum(start, target);
    return end != UNSURE ? end : this.endByExactSum(start, target);
  }

  /** Adds eight at a time, and is UNSURE where its rounding could decide. */
  @inline private endByPlainSum(start: i32, target: f64): i32 {
    const n = this.size.length;
    let total = 0.0;
    let i = start;
    for (; i + 8 <= n; i += 8) {
      const lanes = f64x2.add(
        f64x2.add(this.pairAt(i), this.pairAt(i + 2)),
        f64x2.add(this.pairAt(i + 4), this.pairAt(i + 6)),
      );
      if (total + sumLanes(lanes) >= target) break;
      total += sumLanes(lanes);
    }
    for (; i < n && total + this.at(i) < target; i++) total += this.at(i);
    if (i == n) return UNSURE;
    const doubt = (i + 1 - start) * ERROR_PER_AMOUNT * target;
    return total < target - doubt && total + this.at(i) > target + doubt ? i + 1 : UNSURE;
  }

  /** What each addition rounds away is summed apart, so long bars do not drift. */
  private endByExactSum(start: i32, target: f64): i32 {
    const n = this.size.length;
    let i = start;
    for (let total = 0.0, lost = 0.0; i < n; i++) {
      const amount = this.at(i);
      const sum = total + amount;
      lost += roundedAway(total, amount, sum);
      total = sum;
      if (total + lost >= target) break;
    }
    return i + 1;
  }

  @inline private at(i: i32): f64 {
    return this.priced ? this.price[i] * this.size[i] : this.size[i];
  }

  @inline private pairAt(i: i32): v128 {
    return this.priced ? f64x2.mul(this.price.vector(i), this.size.vector(i)) : this.size.vector(i);
  }
}

function cutByTotal(price: F64s, size: F64s, priced: bool, threshold: f64): I32s {
  const ends = Column.uninitialised<i32>(size.length);
  const amounts = new Amounts(price, size, priced);
  let bars = 0;
  for (let end = 0; (end = amounts.end(end, threshold * (1 - ROUNDING))) <= size.length;) ends[bars++] = end;
  return ends.truncate(bars);
}

export function cutByVolume(size: F64s, threshold: f64): I32s {
  return cutByTotal(size, size, false, threshold);
}

export function cutByDollars(price: F64s, size: F64s, threshold: f64): I32s {
  return cutByTotal(price, size, true, threshold);
}

const STRIDE = 32;

/** Reads at even strides wait for memory together, which those of a binary search cannot. */
function firstAfterByStrides(times: I64s, time: i64, from: i32): i32 {
  while (from + STRIDE < times.length && times[from + STRIDE] <= time) from += STRIDE;
  return firstAfter(times, time, from, min(from + STRIDE, times.length));
}

@unmanaged
class TimeCuts {
  ends!: I32s;
  openTime!: I64s;
  closeTime!: I64s;
}

/**
 * The intervals [a, b) that hold any row, the unfinished last one included. They lie between `edges`,
 * or if there are none, every `interval` from `origin`.
 */
export function cutByTime(time: I64s, interval: i64, origin: i64, edges: I64s): TimeCuts {
  const n = time.length;
  const ends = Column.uninitialised<i32>(n);
  const openTime = Column.uninitialised<i64>(n);
  const closeTime = Column.uninitialised<i64>(n);
  let bars = 0;
  for (let start = 0; start < n; start = ends[bars++]) {
    if (edges.length > 0) {
      const edge = firstAfter(edges, time[start], 0, edges.length);
      openTime[bars] = edges[edge - 1];
      closeTime[bars] = edges[edge];
    } else {
      openTime[bars] = time[start] - timeIntoCycle(time[start] - origin, interval);
      closeTime[bars] = openTime[bars] + interval;
    }
    ends[bars] = firstAfterByStrides(time, closeTime[bars] - 1, start + 1);
  }
  return {
    ends: ends.truncate(bars),
    openTime: openTime.truncate(bars),
    closeTime: closeTime.truncate(bars),
  };
}
