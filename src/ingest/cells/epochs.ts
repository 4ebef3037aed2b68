// Times written as a count: from 1970, from midnight, or in a spreadsheet's days.
import { DAY_MILLISECONDS, DAY_SECONDS } from "../../core/time.ts";
import { type Moment, parseFraction } from "./calendar.ts";
import { Cursor } from "./cursor.ts";
import { LAST_DAY } from "./dates.ts";
import { powerOfTen } from "./numbers.ts";

/** How many of a count's digits are parts of a second. */
export const UNIT_PLACES = { s: 0, ms: 3, us: 6, ns: 9 } as const;
export type TimeUnit = keyof typeof UNIT_PLACES;

const SCIENTIFIC = /^(\d)(?:[.,](\d*))?e\+?(\d\d?)$/i;
const GROUPED = /^\d{1,3}([,.' \u00a0\u202f])\d{3}(?:\1\d{3})+(?!\d)/;

/** Writes out scientific notation and drops thousands separators, digit for digit. */
export function plainCount(text: string): string {
  const [, first, rest = "", exponent] = SCIENTIFIC.exec(text) ?? [];
  if (first === undefined) return text.replace(GROUPED, (digits) => digits.replace(/\D/g, ""));
  const digits = (first + rest).padEnd(Number(exponent) + 1, "0");
  return `${digits.slice(0, Number(exponent) + 1)}.${digits.slice(Number(exponent) + 1)}`;
}

/** From 1973 on, whole seconds take 9 or 10 digits, so the length tells the unit. */
export function epochUnitOf(digits: number): TimeUnit | undefined {
  if (digits % 3 === 2) return undefined;
  return digits < 9 || digits > 19
    ? undefined
    : digits < 11
      ? "s"
      : digits < 14
        ? "ms"
        : digits < 17
          ? "us"
          : "ns";
}

/** Whether the whole cell was a count. Without a unit, its length gives one. */
function takeCount(cell: Cursor, given: TimeUnit | undefined, moment: Moment): boolean {
  const sign = given && cell.take("-") ? -1 : 1;
  const digits = cell.digitsAhead();
  const unit = given ?? epochUnitOf(digits);
  if (!unit || digits === 0) return false;
  const places = UNIT_PLACES[unit];
  moment.seconds = sign * cell.digits(Math.max(0, digits - places));
  moment.nanos = sign * cell.digits(places) * powerOfTen(9 - places);
  if (cell.take(".") || cell.take(",")) moment.nanos += sign * parseFraction(cell, 9 - places);
  return cell.done;
}

function readCount(cell: Cursor, unit: TimeUnit | undefined, moment: Moment): boolean {
  return takeCount(cell, unit, moment) || takeCount(Cursor.over(plainCount(cell.text())), unit, moment);
}

export function parseEpoch(cell: Cursor, unit: TimeUnit | undefined, moment: Moment): void {
  if (!readCount(cell, unit, moment) || Math.abs(moment.seconds) > LAST_DAY * DAY_SECONDS - 400_000_000) {
    const expected = unit
      ? `is not a time in epoch ${unit}`
      : "is not an epoch from 1973 on. For earlier ones set data.time_form";
    cell.fail(expected, "data.time_form");
  }
  moment.isAbsolute = true;
}

export function parseSinceMidnight(cell: Cursor, unit: TimeUnit, day: number, moment: Moment): void {
  if (!readCount(cell, unit, moment) || moment.seconds < 0 || moment.seconds > DAY_SECONDS) {
    cell.fail(`is not a time since midnight in ${unit}`, "data.time_form");
  }
  moment.seconds += day;
  moment.isAbsolute = false;
}

/** Adds a number of days, to the nearest `stepMs`, since no decimal holds most times of day exactly. */
export function addDays(cell: Cursor, stepMs: number, moment: Moment): void {
  const days = Number(cell.text().replace(",", "."));
  if (cell.done || !(days >= 0 && days < 100_000))
    cell.fail("is not a spreadsheet's serial date", "data.time_form");
  const milliseconds = Math.round((days * DAY_MILLISECONDS) / stepMs) * stepMs;
  moment.seconds += Math.floor(milliseconds / 1000);
  moment.nanos = (milliseconds % 1000) * 1e6;
}

/** Spreadsheets count from the last days of 1899. */
export const SERIAL_ORIGIN = -25_569 * DAY_SECONDS;
