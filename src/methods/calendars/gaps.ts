import type { Schedule } from "#kernel-exports";
import { clamp } from "../../core/rounding.ts";
import { NANOSECONDS, formatDuration, usualStep } from "../../core/time.ts";
import type { Sampled } from "../tape.ts";
import { zoneOver } from "./custom-hours.ts";

/** The automatic gap looks only at this many rows from the start, so later data cannot move it. */
const LEADING_ROWS = 200;
const SHORTEST_GAP = 30 * Number(NANOSECONDS.m);
const LONGEST_GAP = 3650 * Number(NANOSECONDS.d);

/** The shortest day, when the clocks go forward. */
export const SHORTEST_DAY = 23n * NANOSECONDS.h;

/** Longer than the silences of an open market: a missing bar, a daily series' long weekend, a lull in trades. */
export function automaticGap({ tape: { givenBars, ticks } }: Sampled): string {
  const step = givenBars
    ? usualStep(givenBars.closeTime.subarray(0, LEADING_ROWS), 0.5)
    : usualStep(ticks.time.slice(0, LEADING_ROWS), 0.9);
  const spacing = step || 0;
  const multiple = !givenBars ? 10 : spacing < SHORTEST_DAY ? 2 : 5;
  return formatDuration(BigInt(Math.round(clamp(multiple * spacing, SHORTEST_GAP, LONGEST_GAP))));
}

/** Gaps are found in the file's own rows, since a sampled bar can straddle a night. */
export function gapSchedule(
  { tape, bars }: Sampled,
  gap: bigint,
  dates: readonly [number, number],
): Schedule {
  const { givenBars, ticks, kernels, timeZone } = tape;
  const rows = { start: givenBars?.openTime ?? ticks.time, end: givenBars?.closeTime ?? ticks.time };
  return kernels.scheduleOfGaps(rows, bars, gap, zoneOver(timeZone, dates));
}
