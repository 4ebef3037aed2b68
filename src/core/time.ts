// Times are nanoseconds since 1970 in UTC.

import { at } from "./columns.ts";
import { quantile } from "./statistics.ts";

/** The time of something that did not happen, or is not known. Equals NO_TIME in the kernels. */
export const NO_TIME = -(2n ** 63n);

/** Later than any time: a deadline that never comes. */
export const END_OF_TIME = 2n ** 63n - 1n;

export const DAY_SECONDS = 86_400;
export const DAY_MILLISECONDS = 1000 * DAY_SECONDS;

export const NANOSECONDS = {
  w: 604_800_000_000_000n,
  d: 86_400_000_000_000n,
  h: 3_600_000_000_000n,
  m: 60_000_000_000n,
  s: 1_000_000_000n,
  ms: 1_000_000n,
  us: 1_000n,
  ns: 1n,
} as const;

/** Keeps any time plus any duration inside 64 bits. */
const LONGEST_DURATION = 3660n * NANOSECONDS.d;
const DURATION_PART = /(\d{1,19})(?:\.(\d{1,9}))?\s*(ms|us|ns|min|[wdhms])\s*/g;

/** Reads "5m", "1.5h" or "1d2h". Undefined unless the text is a duration from 1 ns to ten years. */
export function parseDuration(text: string): bigint | undefined {
  let total = 0n;
  const rest = text.trim().replace(DURATION_PART, (_part, whole: string, fraction = "", unit: string) => {
    const scale = NANOSECONDS[unit === "min" ? "m" : (unit as keyof typeof NANOSECONDS)];
    total += (BigInt(whole + String(fraction)) * scale) / 10n ** BigInt(String(fraction).length);
    return "";
  });
  return rest === "" && total > 0n && total <= LONGEST_DURATION ? total : undefined;
}

/** The length of a duration that the recipe's validation has accepted. */
export function durationOf(text: string): bigint {
  const duration = parseDuration(text);
  if (duration === undefined) throw new RangeError(`${text} is not a duration`);
  return duration;
}

/** The inverse of `parseDuration`, keeping only the largest `parts` units: "1h30m". */
export function formatDuration(duration: bigint, parts = 2): string {
  const units = Object.entries(NANOSECONDS).filter(([unit, size]) => unit !== "w" && size <= duration);
  let [text, rest] = ["", duration];
  for (const [unit, size] of units.slice(0, parts)) {
    if (rest >= size) text += `${rest / size}${unit}`;
    rest %= size;
  }
  return text || "0s";
}

/** Intervals that traders use, in ascending order. */
export const ROUND_DURATIONS: readonly string[] =
  "1ms 5ms 10ms 50ms 100ms 250ms 500ms 1s 2s 5s 10s 15s 30s 1m 2m 3m 5m 10m 15m 30m 1h 2h 4h 6h 12h 1d 2d 7d 30d".split(
    " ",
  );

/** Rounded down, also before 1970. */
export function toMilliseconds(time: bigint): number {
  const whole = time / NANOSECONDS.ms;
  return Number(time < whole * NANOSECONDS.ms ? whole - 1n : whole);
}

/** ISO 8601 in UTC, with 3, 6 or 9 decimals: as many as the time needs. */
export function formatIso(time: bigint): string {
  const milliseconds = toMilliseconds(time);
  const finer = String(time - BigInt(milliseconds) * NANOSECONDS.ms).padStart(6, "0");
  return `${new Date(milliseconds).toISOString().slice(0, -1)}${finer.replace(/(000)+$/, "")}Z`;
}

/** From each time to the next. */
export function stepsBetween(times: BigInt64Array): BigInt64Array {
  return times.subarray(1).map((time, i) => time - at(times, i));
}

/** A quantile of the steps that move, in nanoseconds. NaN if none does. */
export function usualStep(times: BigInt64Array, share: number): number {
  const steps = Float64Array.from(stepsBetween(times), Number);
  return quantile(steps.filter((step) => step > 0).sort(), share);
}
