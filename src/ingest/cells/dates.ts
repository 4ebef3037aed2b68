// Dates written as text.
import { DAY_SECONDS } from "../../core/time.ts";
import type { Cursor } from "./cursor.ts";

export const DATE_ORDERS = ["dmy", "mdy", "ymd"] as const;

/** Has a bearing only on dates of three numbers whose first is not a four-digit year. */
export type DateOrder = (typeof DATE_ORDERS)[number];

const NOT_A_DATE = "is not a date such as 2024-01-31, 20240131, 31/01/2024 or Jan 31, 2024";
const MONTH_LENGTHS = [31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31];
const MONTHS = "january february march april may june july august september october november december".split(
  " ",
);
const WEEKDAY = String.raw`(?:(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,? )?`;
const DAY = String.raw`(?<day>\d\d?)(?:st|nd|rd|th)?`;
const MONTH = String.raw`(?<month>[a-z]{3,9})\.?`;
const YEAR = String.raw`(?<year>\d{4}|\d\d)(?!\d)`;
const NAMED_DATES = [
  `${DAY}\\.?[-/ ]?${MONTH}[-/, ]*${YEAR}`,
  `${MONTH}[-/ ]${DAY}[-/, ]+${YEAR}`,
  `(?<year>\\d{4})[-/ ]?${MONTH}[-/ ]?${DAY}`,
].map((pattern) => new RegExp(`^${WEEKDAY}${pattern}`, "i"));

/** Two-digit years from this on are in the 1900s. */
const CENTURY_PIVOT = 50;

function fullYear(year: number, digits: number): number {
  return digits > 2 ? year : year + (year < CENTURY_PIVOT ? 2000 : 1900);
}

/** NaN for a date that is not in the calendar. Counts from March, which puts the leap day last. */
function daysSince1970(year: number, month: number, day: number): number {
  const isLeap = year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0);
  if (day < 1 || day > (month === 2 && isLeap ? 29 : (MONTH_LENGTHS[month - 1] ?? 0))) return NaN;
  const years = month > 2 ? year : year - 1;
  const leapDays = Math.floor(years / 4) - Math.floor(years / 100) + Math.floor(years / 400);
  return 365 * years + leapDays + Math.floor((153 * ((month + 9) % 12) + 2) / 5) + day - 719_469;
}

function namedDate(cell: Cursor): number {
  const text = cell.text();
  const match = NAMED_DATES.map((pattern) => pattern.exec(text)).find((found) => found !== null);
  const { day = "", month = "", year = "" } = match?.groups ?? {};
  const monthIndex = MONTHS.findIndex((name) => name.startsWith(month.toLowerCase()));
  if (!match || monthIndex < 0) cell.fail(NOT_A_DATE);
  cell.at = cell.start + match[0].length;
  return daysSince1970(fullYear(Number(year), year.length), monthIndex + 1, Number(day));
}

/** The days from 1970, or NaN if the numbers make no date in this order. Leaves the cursor after the date. */
export function readDate(cell: Cursor, order: DateOrder): number {
  cell.at = cell.start;
  const first = cell.digits(4);
  const firstDigits = cell.digitCount;
  const mark = cell.peek();
  const isMarked = cell.take("-") || cell.take("/") || cell.take(".");
  const second = cell.digits(2);
  if (firstDigits === 0 || cell.digitCount === 0) return namedDate(cell);
  if (isMarked && cell.peek() !== mark) cell.fail(NOT_A_DATE);
  if (isMarked) cell.at++;
  const third = cell.digits(firstDigits === 4 ? 2 : 4);
  const thirdDigits = cell.digitCount;
  if (firstDigits === 4 && (isMarked || thirdDigits === 2)) return daysSince1970(first, second, third);
  if (firstDigits > 2 || (thirdDigits !== 2 && thirdDigits !== 4)) cell.fail(NOT_A_DATE);
  if (order === "ymd")
    return firstDigits + thirdDigits === 4 ? daysSince1970(fullYear(first, 2), second, third) : NaN;
  const year = fullYear(third, thirdDigits);
  return order === "dmy" ? daysSince1970(year, second, first) : daysSince1970(year, first, second);
}

// These leave room in 64 bits for a zone's offset and the longest horizon.
const FIRST_DAY = daysSince1970(1700, 1, 1);
export const LAST_DAY = daysSince1970(2249, 12, 31);

/** The seconds from 1970 to the date's midnight. */
export function parseDate(cell: Cursor, order: DateOrder): number {
  const days = readDate(cell, order);
  if (Number.isNaN(days)) {
    const fitsAnother = DATE_ORDERS.some((other) => !Number.isNaN(readDate(cell, other)));
    if (fitsAnother) cell.ask(`is not a date when data.date_order is ${order}`, "data.date_order");
    cell.fail("is not a date in the calendar");
  }
  if (days < FIRST_DAY || days > LAST_DAY) cell.fail("is outside the years 1700 to 2249");
  return days * DAY_SECONDS;
}
