// The calendars of pandas_market_calendars, as bench/peers/main/record_calendars.py recorded them.
import type { Schedule } from "#kernel-exports";
import { at } from "../../core/columns.ts";
import type { Kernels } from "../../core/kernels/kernels.ts";
import { DAY_MILLISECONDS, NANOSECONDS } from "../../core/time.ts";
import { type Hours, scheduleOf } from "./hours.ts";
import names from "./recorded/names.json" with { type: "json" };

interface Exchange {
  /** The name under which its hours are recorded. */
  id: string;
  /** Empty when the name says it all. */
  title: string;
  firstYear: number;
  lastYear: number;
}

/** The texts are lists of steps: see `readSteps`. */
interface Recording {
  /** `weekly` changes a weekday's regular hours from a date on; `exceptions` sets those of one date. */
  exchanges: Record<string, { zone: string; hours: Hours[]; weekly: string; exceptions: string }>;
  /** Minutes ahead of UTC, from each quarter-hour since 1970. Recorded, so that all browsers agree. */
  zones: Record<string, string>;
}

/** By name and by alias. */
export const EXCHANGES: ReadonlyMap<string, Exchange> = new Map(
  Object.entries(names).flatMap(([id, { title, aliases, years }]) =>
    [id, ...aliases].map((name) => [name, { id, title, firstYear: at(years, 0), lastYear: at(years, 1) }]),
  ),
);

let recording: Recording | undefined;

/** Fetches the exchanges' hours if `calendar` names one. A labeler can use it only after that. */
export async function loadCalendar(calendar: unknown): Promise<void> {
  if (EXCHANGES.has(String(calendar))) recording ??= (await import("./recorded/hours.json")).default;
}

/** "10:1 5 2:3" holds 1 at 10, 0 at 15 and 3 at 17. */
function readSteps(text: string): Map<number, number> {
  let place = 0;
  return new Map(
    Array.from(text.matchAll(/(-?\d+)(?::(-?\d+))?/g), ([, step, value = 0]) => [
      (place += Number(step)),
      Number(value),
    ]),
  );
}

const newYear = (year: number): number => Date.UTC(year) / DAY_MILLISECONDS;

export function exchangeSchedule(kernels: Kernels, { id, firstYear, lastYear }: Exchange): Schedule {
  const recorded = recording?.exchanges[id];
  if (!recorded) throw new RangeError(`The hours of ${id} were not loaded`);
  const offsets = readSteps(recording?.zones[recorded.zone] ?? "");
  const zone = {
    from: BigInt64Array.from(offsets.keys(), (quarters) => BigInt(15 * quarters) * NANOSECONDS.m),
    offset: BigInt64Array.from(offsets.values(), (minutes) => BigInt(minutes) * NANOSECONDS.m),
  };
  const [weekly, exceptions] = [readSteps(recorded.weekly), readSteps(recorded.exceptions)];
  const regular = new Int32Array(7);
  return scheduleOf(kernels, zone, [newYear(firstYear), newYear(lastYear + 1) - 1], (date) => {
    regular[date % 7] = weekly.get(date) ?? at(regular, date % 7);
    return at(recorded.hours, exceptions.get(date) ?? at(regular, date % 7));
  });
}
