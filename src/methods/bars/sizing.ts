import { roundToDigits } from "../../core/rounding.ts";
import { NANOSECONDS } from "../../core/time.ts";
import type { Tape } from "../tape.ts";
import { cutByClock } from "./clock.ts";

export const SIZE_RANGE = [1e-12, 1e18] as const;

const MOST_TRIALS = 12;
const CLOSE_ENOUGH = 0.015;

/** The dates that have any data, in the data's zone. */
export function activeDays(tape: Tape): number {
  return Math.max(1, cutByClock(tape, NANOSECONDS.d, tape.timeZone).stamps.openTime.length);
}

/**
 * The number of bars that an automatic size aims at. Unless asked for by the day: 50 rows a bar, but
 * fewer in a small file, so that a model has rows to learn from, and more in a large one, so that
 * sliders stay live.
 */
export function targetBarCount(tape: Tape, perDay?: number): number {
  const { rows } = tape.facts;
  const wanted =
    perDay === undefined
      ? Math.min(20_000, Math.max(rows / 50, Math.min(rows / 6, 1200)))
      : perDay * activeDays(tape);
  return Math.max(1, Math.min(rows, wanted));
}

export function roundedSize(size: number, digits: number): number {
  return size > SIZE_RANGE[0] ? Math.min(SIZE_RANGE[1], roundToDigits(size, digits)) : SIZE_RANGE[0];
}

/**
 * The size, to three digits, whose count is nearest the target. Counts fall as sizes grow, by a power
 * between one and two, but not smoothly: each step stays between the sizes known to be too small and too large.
 */
export function findSize(countAt: (size: number) => number, guess: number, target: number): number {
  let [size, tooSmall, tooLarge] = [roundedSize(guess, 3), 0, Infinity];
  let best = { size, miss: Infinity };
  for (let trial = 0; trial < MOST_TRIALS && size > tooSmall && size < tooLarge; trial++) {
    const ratio = Math.max(0.5, countAt(size)) / target;
    const miss = Math.max(ratio, 1 / ratio) - 1;
    if (miss < best.miss) best = { size, miss };
    if (miss <= CLOSE_ENOUGH) break;
    if (ratio > 1) tooSmall = size;
    else tooLarge = size;
    const step = size * Math.sqrt(ratio * Math.sqrt(ratio));
    size = roundedSize(step > tooSmall && step < tooLarge ? step : Math.sqrt(tooSmall * tooLarge), 3);
  }
  return best.size;
}
