// A further column may give the times of events. Written as text, they are kept as epoch microseconds.
import { at } from "../../core/columns.ts";
import { InputError } from "../../core/errors.ts";
import type { TimeZone } from "../../core/time-zone.ts";
import { NANOSECONDS } from "../../core/time.ts";
import { Moment, parseDateTime } from "../cells/calendar.ts";
import { Cursor } from "../cells/cursor.ts";
import type { DateOrder } from "../cells/dates.ts";
import { isDate } from "../cells/shapes.ts";
import { ORDERED_DATE } from "../layout/time-layout.ts";

/** Other further clocks, such as a close or receipt time, are of no use to any method. */
export function namesEventTimes(name: string): boolean {
  return /^(event|signal|entry)[ _-]?(time|timestamp|date|datetime)$/i.test(name);
}

/** `order` is the one settled for the file's own times, if they needed one. A bare date is its day's end. */
export function parseEventTime(cell: Cursor, order: DateOrder | undefined, zone: TimeZone): number {
  const text = cell.text();
  if (!order && ORDERED_DATE.test(text)) cell.fail("could have the day or the month first");
  const moment = new Moment();
  parseDateTime(Cursor.over(text), order ?? "dmy", moment);
  const time = BigInt64Array.of(moment.toNanoseconds() + (isDate(text) ? NANOSECONDS.d : 0n));
  try {
    if (!moment.isAbsolute && zone.toUtc(time, 0n, "") > 0)
      cell.fail("is in an hour that the clocks repeated");
  } catch (error) {
    if (error instanceof InputError) cell.fail("is in an hour that the clocks skipped");
    throw error;
  }
  return Number(at(time, 0) / NANOSECONDS.us);
}
