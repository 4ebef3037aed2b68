// Reads up to 16 digits at once. Each load ends at the cell's end, and what lies before the cell is masked
// out; a column's 16-byte header keeps even the first cell's load inside the text's own memory.
import { MINUS, POINT, Text, ZERO } from "./text";

// Vectors are loaded from tables, since an engine builds a constant anew, in several steps, at each use.
const TAIL_MASKS = memory.data<i8>([
  0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1,
  -1,
]);
const POINTS = memory.data<u8>([<u8>POINT]);
const ZEROS = memory.data<u8>([<u8>ZERO]);
const NINES = memory.data<u8>([9]);
/** Three pairs, which merge digits into twos, twos into fours, and fours into eights. */
const PAIR_WEIGHTS = memory.data<i16>([10 * 256 + 1, 10 * 256 + 1, 100, 1, 10_000, 1]);

export function bytesBefore(text: Text, end: i32): v128 {
  return v128.load(text.address(end) - 16);
}

/** Keeps the last `count` bytes, and makes the others zero. */
// @inline
export function lastBytes(bytes: v128, count: i32): v128 {
  return v128.and(bytes, v128.load(TAIL_MASKS + count));
}

/** How many of the last `count` bytes follow the last point among them; −1 without one. */
// @inline
export function bytesAfterPoint(bytes: v128, count: i32): i32 {
  const after = clz(i8x16.bitmask(i8x16.eq(bytes, v128.load8_splat(POINTS)))) - 16;
  return after < min(count, 16) ? after : -1;
}

/** Closes the gap of the byte that has `after` bytes after it. */
// @inline
function without(bytes: v128, after: i32): v128 {
  const moved = i8x16.shuffle(bytes, bytes, 15, 0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14);
  return v128.bitselect(bytes, moved, v128.load(TAIL_MASKS + after));
}

/** The last `count` bytes as a whole number; −1 if one is no digit. Neighbours merge into 2, 4 and 8 digits. */
// @inline
export function valueOf(bytes: v128, count: i32): i64 {
  const digits = lastBytes(i8x16.sub(bytes, v128.load8_splat(ZEROS)), count);
  if (v128.any_true(i8x16.sub_sat_u(digits, v128.load8_splat(NINES)))) return -1;
  const twos = i16x8.shr_u(i16x8.mul(digits, v128.load32_splat(PAIR_WEIGHTS)), 8);
  const fours = i32x4.dot_i16x8_s(twos, v128.load32_splat(PAIR_WEIGHTS, 4));
  const eights = i32x4.dot_i16x8_s(i16x8.narrow_i32x4_s(fours, fours), v128.load32_splat(PAIR_WEIGHTS, 8));
  return <i64>i32x4.extract_lane(eights, 0) * 100_000_000 + i32x4.extract_lane(eights, 1);
}

/** Up to 19 digits. Negative if one is no digit, or the number passes 2⁶³. */
// @inline
export function wholeNumber(text: Text, start: i32, end: i32): i64 {
  const count = end - start;
  const low = valueOf(bytesBefore(text, end), min(count, 16));
  if (count <= 16 || low < 0) return low;
  const high = valueOf(bytesBefore(text, end - 16), count - 16);
  return high < 0 ? -1 : high * 10_000_000_000_000_000 + low;
}

const POWERS_OF_TEN = memory.data<i64>([
  1, 10, 100, 1_000, 10_000, 100_000, 1_000_000, 10_000_000, 100_000_000, 1_000_000_000, 10_000_000_000,
  100_000_000_000, 1_000_000_000_000, 10_000_000_000_000, 100_000_000_000_000, 1_000_000_000_000_000,
]);

export function powerOfTen(power: i32): i64 {
  return load<i64>(POWERS_OF_TEN + ((<usize>power) << 3));
}

/** A plain decimal, or else NaN. A quotient of two exact doubles is correctly rounded. */
// @inline
export function decimal(text: Text, start: i32, end: i32): f64 {
  const isNegative = text[start] == MINUS;
  let count = end - start - i32(isNegative);
  if (count > 16) return NaN;
  let bytes = bytesBefore(text, end);
  const decimals = bytesAfterPoint(bytes, count);
  if (decimals >= 0) {
    bytes = without(bytes, decimals);
    count--;
  }
  const mantissa = valueOf(bytes, count);
  if (count < 1 || <u64>mantissa >= 1 << 53) return NaN;
  const value = <f64>mantissa / <f64>powerOfTen(max(decimals, 0));
  return isNegative ? 0 - value : value;
}
