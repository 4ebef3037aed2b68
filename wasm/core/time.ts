// Times and durations are in nanoseconds.
import { I64s } from "./column";

export const SECOND: i64 = 1_000_000_000;
export const MINUTE: i64 = 60 * SECOND;
export const HOUR: i64 = 60 * MINUTE;
export const DAY: i64 = 24 * HOUR;

/** The time of something that did not happen, or is not known. */
export const NO_TIME: i64 = i64.MIN_VALUE;

/** Later than any data. */
export const NEVER: i64 = i64.MAX_VALUE;

/** How far `time` lies into a cycle that starts at 0. Unlike `%`, it is never negative. */
// @inline
export function timeIntoCycle(time: i64, cycle: i64): i64 {
  return ((time % cycle) + cycle) % cycle;
}

/** The first index in [from, to) whose time is later than `time`, or `to`. */
export function firstAfter(times: I64s, time: i64, from: i32, to: i32): i32 {
  while (from < to) {
    const middle = from + ((to - from) >> 1);
    if (times[middle] > time) to = middle;
    else from = middle + 1;
  }
  return from;
}

// @inline
export function firstAtOrAfter(times: I64s, time: i64, from: i32, to: i32): i32 {
  return firstAfter(times, time - 1, from, to);
}
