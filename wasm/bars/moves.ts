// Cuts that close when the price has moved far enough.
import { Column, F64s, I32s } from "../core/column";
import { higher } from "../core/compare";
import { ROUNDING } from "../core/rounding";
import { Ticks } from "../core/ticks";
import { alphaOfSpan } from "../rolling/smoothing";

@unmanaged
class CusumRules {
  threshold!: f64;
  /** Above 0, the threshold is at least this many deviations of one tick's return. */
  volatilityMultiple!: f64;
  volatilitySpan!: i32;
  wholeTimestamps!: bool;
}

/** Below this z², three terms give every digit. */
const SMALL_MOVE: f64 = 1e-6;

/** For each price b from `from` on, and a the one before: ln(b / a) = 2 atanh(z), with z = (b − a) / (b + a). */
function fillLogReturns(out: F64s, price: F64s, from: i32, count: i32): void {
  const one = f64x2.splat(1);
  const third = f64x2.splat(1.0 / 3);
  const fifth = f64x2.splat(1.0 / 5);
  for (let i = 0; i < count; i += 2) {
    const isPair = i + 1 < count;
    const a = isPair ? price.vector(from + i - 1) : f64x2.splat(price[from + i - 1]);
    const b = isPair ? price.vector(from + i) : f64x2.splat(price[from + i]);
    const z = f64x2.div(f64x2.sub(b, a), f64x2.add(b, a));
    const zz = f64x2.mul(z, z);
    const series = f64x2.add(one, f64x2.mul(zz, f64x2.add(third, f64x2.mul(zz, fifth))));
    const isSmall = f64x2.lt(zz, f64x2.splat(SMALL_MOVE));
    v128.store(out.address(i), v128.bitselect(f64x2.mul(f64x2.add(z, z), series), f64x2.splat(NaN), isSmall));
  }
  for (let i = 0; i < count; i++) if (isNaN(out[i])) out[i] = Math.log(price[from + i] / price[from + i - 1]);
}

/** Returns are taken a block at a time: a loop that may call a logarithm cannot keep its sums in registers. */
const BLOCK = 1024;

/** Up and down sums of log returns, each floored at zero. Only the one that reaches the threshold restarts. */
export function cutByCusum(ticks: Ticks, rules: CusumRules): I32s {
  const price = ticks.price;
  const n = price.length;
  const ends = Column.uninitialised<i32>(n);
  const decay = 1 - alphaOfSpan(rules.volatilitySpan);
  let bars = 0;
  const zeros = f64x2.splat(0);
  const signs = f64x2(1, -1);
  /** The up sum, then the down sum. */
  let sums = zeros;
  let squares = 0.0;
  let weight = 0.0;
  const changes = Column.uninitialised<f64>(BLOCK);
  const least = rules.threshold;
  const multiple = rules.volatilityMultiple;
  for (let from = 1; from < n; from += BLOCK) {
    const to = min(from + BLOCK, n);
    fillLogReturns(changes, price, from, to - from);
    for (let i = from; i < to; i++) {
      const change = changes[i - from];
      sums = f64x2.pmax(zeros, f64x2.add(sums, f64x2.mul(signs, f64x2.splat(change))));
      let threshold = least;
      if (multiple > 0) {
        squares = decay * squares + change * change;
        weight = decay * weight + 1;
        threshold = higher(least, multiple * sqrt(squares / weight));
      }
      const reached = f64x2.ge(sums, f64x2.splat(threshold));
      if (!v128.any_true(reached)) continue;
      // Whether the last tick ends its timestamp is not known yet.
      if (rules.wholeTimestamps && (i + 1 == n || ticks.time[i + 1] == ticks.time[i])) continue;
      sums = i64x2.extract_lane(reached, 0) ? f64x2.replace_lane(sums, 0, 0) : f64x2.replace_lane(sums, 1, 0);
      ends[bars++] = i + 1;
    }
  }
  return ends.truncate(bars);
}

/** A bar closes once its high is `threshold` above its low: in price, or as a share of its open. */
export function cutByRange(price: F64s, threshold: f64, relative: bool): I32s {
  const n = price.length;
  const ends = Column.uninitialised<i32>(n);
  let bars = 0;
  for (let i = 0; i < n;) {
    const open = price[i];
    const reach = max((relative ? threshold * open : threshold) - ROUNDING * abs(open), f64.MIN_VALUE);
    let high = open;
    let low = open;
    while (i < n && high - low < reach) {
      high = max(high, price[i]);
      low = min(low, price[i++]);
    }
    if (high - low >= reach) ends[bars++] = i;
  }
  return ends.truncate(bars);
}
