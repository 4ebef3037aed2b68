// Sums over runs of `count` values. The order in which each adds is part of every result.
import { F64s } from "./column";

export function sumLanes(pair: v128): f64 {
  return f64x2.extract_lane(pair, 0) + f64x2.extract_lane(pair, 1);
}

export function sumOf(x: F64s, from: i32, count: i32): f64 {
  let sum = 0.0;
  for (let i = from; i < from + count; i++) sum += x[i];
  return sum;
}

/** Measured from the first value, so that the mean of equal values is exact. */
// @inline
export function meanOf(x: F64s, from: i32, count: i32): f64 {
  let sum = 0.0;
  for (let i = from; i < from + count; i++) sum += x[i] - x[from];
  return x[from] + sum / count;
}

export function dot(a: F64s, aFrom: i32, b: F64s, bFrom: i32, count: i32): f64 {
  let even = f64x2.splat(0);
  let odd = f64x2.splat(0);
  let i = 0;
  for (; i + 4 <= count; i += 4) {
    even = f64x2.add(even, f64x2.mul(a.vector(aFrom + i), b.vector(bFrom + i)));
    odd = f64x2.add(odd, f64x2.mul(a.vector(aFrom + i + 2), b.vector(bFrom + i + 2)));
  }
  let sum = sumLanes(f64x2.add(even, odd));
  for (; i < count; i++) sum += a[aFrom + i] * b[bFrom + i];
  return sum;
}

/** target += scale × source */
export function addScaled(
  target: F64s,
  targetFrom: i32,
  scale: f64,
  source: F64s,
  sourceFrom: i32,
  count: i32,
): void {
  const scales = f64x2.splat(scale);
  let i = 0;
  for (; i + 2 <= count; i += 2) {
    const sum = f64x2.add(target.vector(targetFrom + i), f64x2.mul(scales, source.vector(sourceFrom + i)));
    v128.store(target.address(targetFrom + i), sum);
  }
  if (i < count) target[targetFrom + i] += scale * source[sourceFrom + i];
}
