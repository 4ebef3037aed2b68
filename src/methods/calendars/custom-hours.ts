import type { Schedule, Zone } from "#kernel-exports";
import { InputError } from "../../core/errors.ts";
import type { Kernels } from "../../core/kernels/kernels.ts";
import { TimeZone } from "../../core/time-zone.ts";
import { type Hours, scheduleOf } from "./hours.ts";

export interface CustomHours {
  calendar_zone: string;
  calendar_open: string;
  calendar_close: string;
  calendar_break?: string;
  calendar_weekdays: string;
}

const DAY_MINUTES = 1440;
/** In the order of the dates since 1970, which began on a Thursday. */
const WEEKDAYS = ["thu", "fri", "sat", "sun", "mon", "tue", "wed"];

/** "9:30" as minutes from midnight, up to "24:00". */
export function parseClock(text: string): number | undefined {
  const [, hours, minutes] = /^(\d\d?):([0-5]\d)$/.exec(text.trim()) ?? [];
  const total = 60 * Number(hours) + Number(minutes);
  return total <= DAY_MINUTES ? total : undefined;
}

/** "11:30-12:30". */
export function parseBreak(text: string): [start: number, end: number] | undefined {
  const [start, end, ...rest] = text.split(/[-–]/).map(parseClock);
  return start === undefined || end === undefined || rest.length > 0 ? undefined : [start, end];
}

/** "mon-fri" or "sun-tue, thu", as places in WEEKDAYS. */
export function parseWeekdays(text: string): Set<number> | undefined {
  const days = new Set<number>();
  for (const part of text.toLowerCase().split(",")) {
    const [from = -1, to = from, ...rest] = part.split(/[-–]/).map((name) => WEEKDAYS.indexOf(name.trim()));
    if (from < 0 || to < 0 || rest.length > 0) return undefined;
    for (let day = from; day !== to; day = (day + 1) % 7) days.add(day);
    days.add(to);
  }
  return days;
}

/** Hours that open at or after the time of their close began the evening before. */
function dailyHours({ calendar_open, calendar_close, calendar_break }: CustomHours): Hours {
  const close = parseClock(calendar_close) || DAY_MINUTES;
  const beforeClose = (minute: number): number =>
    close - ((close - minute + 2 * DAY_MINUTES - 1) % DAY_MINUTES) - 1;
  const open = beforeClose(parseClock(calendar_open) ?? 0);
  if (calendar_break === undefined) return [open, close];
  const [start = open, end = open] = parseBreak(calendar_break)?.map(beforeClose) ?? [];
  if (open < start && start < end) return [open, start, end, close];
  throw new InputError(
    `labels.calendar_break must lie inside the hours from ${calendar_open} to ${calendar_close}, and ${calendar_break} does not.`,
    "labels.calendar_break",
  );
}

export function zoneOver(name: string, [first, last]: readonly [number, number]): Zone {
  return new TimeZone(name).changes(first - 2, last + 2);
}

export function customSchedule(
  kernels: Kernels,
  custom: CustomHours,
  dates: readonly [number, number],
): Schedule {
  const [hours, weekdays] = [dailyHours(custom), parseWeekdays(custom.calendar_weekdays)];
  return scheduleOf(kernels, zoneOver(custom.calendar_zone, dates), dates, (date) =>
    weekdays?.has(((date % 7) + 7) % 7) ? hours : [],
  );
}

/** What a text parameter needs to be a time of day. */
export const TIME_OF_DAY = {
  accepts: (typed: string): boolean => parseClock(typed) !== undefined,
  expects: "a time of day such as 09:30",
};
