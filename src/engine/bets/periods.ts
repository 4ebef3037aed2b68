import { concatenate, lastOf } from "../../core/columns.ts";
import { durationOf, stepsBetween } from "../../core/time.ts";

const LENGTHS = "1ms 10ms 100ms 1s 5s 15s 30s 1m 2m 5m 15m 30m 1h 2h 4h 12h 1d 2d 7d 14d 30d 365d".split(" ");
const MOST_PERIODS = 1000n;

export interface Periods {
  /** A duration, such as 5m. */
  length: string;
  /** When each period ends. It includes that instant. */
  ends: BigInt64Array;
  /** For each symbol, the period in which each bar closes; −1 outside them all. */
  ofBar: Int32Array[];
}

/** A return cannot cover less than a bar: daily bars must not get a Sharpe ratio "per hour". */
function finestFor(closeTimes: readonly BigInt64Array[]): number {
  const gaps = concatenate(closeTimes.map(stepsBetween)).toSorted();
  const usual = gaps[gaps.length >> 1] ?? 0n;
  return Math.max(
    0,
    LENGTHS.findLastIndex((each) => durationOf(each) <= usual),
  );
}

/** Cuts the time from `from` to `to` into round periods. Those in which no bar closes are left out. */
export function periodsOf(
  closeTimes: readonly BigInt64Array[],
  from: bigint,
  to: bigint,
  given?: string,
): Periods {
  const length =
    given ??
    LENGTHS.slice(finestFor(closeTimes)).find((each) => durationOf(each) * MOST_PERIODS >= to - from) ??
    lastOf(LENGTHS);
  const step = durationOf(length);
  const endOf = (time: bigint): bigint => time + ((step - (time % step)) % step);
  const isInside = (time: bigint): boolean => time >= from && time <= to;
  const used = new Set<bigint>();
  for (const times of closeTimes) for (const time of times) if (isInside(time)) used.add(endOf(time));
  const ends = BigInt64Array.from(used).sort();
  const index = new Map(Array.from(ends, (end, period) => [end, period]));
  const periodAt = (time: bigint): number => (isInside(time) ? index.get(endOf(time)) : undefined) ?? -1;
  return { length, ends, ofBar: closeTimes.map((times) => Int32Array.from(times, periodAt)) };
}
