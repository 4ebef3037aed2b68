// Times of day, zones, and whole times written as text.
import { NANOSECONDS } from "../../core/time.ts";
import type { Cursor } from "./cursor.ts";
import { type DateOrder, parseDate } from "./dates.ts";
import { powerOfTen } from "./numbers.ts";

/** A time in two parts that doubles hold exactly. Parsers fill one in place. */
export class Moment {
  seconds = 0;
  nanos = 0;
  /** Whether it is fixed in UTC, and not the reading of some local clock. */
  isAbsolute = false;

  /** It makes a BigInt, too slow for each row of market data. */
  toNanoseconds(): bigint {
    return BigInt(this.seconds) * NANOSECONDS.s + BigInt(this.nanos);
  }

  /** Starts again from a local midnight. */
  setDay(seconds: number): void {
    this.seconds = seconds;
    this.nanos = 0;
    this.isAbsolute = false;
  }
}

const NOT_A_CLOCK = "has no valid time of day, such as 09:30:00.250";

/** Hours ahead of UTC, for the abbreviations that mean one thing only. CST and IST do not. */
const ZONE_HOURS: Record<string, number> = {
  "": 0,
  UTC: 0,
  GMT: 0,
  EST: -5,
  EDT: -4,
  MDT: -6,
  PDT: -7,
  CET: 1,
  CEST: 2,
  EET: 2,
  EEST: 3,
  JST: 9,
};

/** The digits after a decimal mark, in units of 10^-places. Finer digits are dropped. */
export function parseFraction(cell: Cursor, places: number): number {
  const fraction = cell.digits(places) * powerOfTen(places - cell.digitCount);
  cell.digits();
  return fraction;
}

function twoDigits(cell: Cursor, most: number): number {
  const value = cell.digits(2);
  return cell.digitCount === 2 && value <= most ? value : cell.fail(NOT_A_CLOCK);
}

function takeHalfDay(cell: Cursor, hour: number): number {
  const { at } = cell;
  const isMorning = cell.take("A") || cell.take("a");
  const hasLetter = isMorning || cell.take("P") || cell.take("p");
  cell.take(".");
  if (!hasLetter || !(cell.take("M") || cell.take("m"))) {
    cell.at = at;
    return hour;
  }
  if (hour < 1 || hour > 12) cell.fail(NOT_A_CLOCK);
  cell.take(".");
  cell.take(" ");
  return (hour % 12) + (isMorning ? 0 : 12);
}

function takeZone(cell: Cursor, moment: Moment): void {
  if (cell.done) return;
  moment.isAbsolute = true;
  if (cell.take("Z") || cell.take("z")) return;
  let name = "";
  while (cell.peek() >= 65) name += String.fromCharCode(cell.bytes[cell.at++] ?? 0).toUpperCase();
  const named = Object.hasOwn(ZONE_HOURS, name) ? ZONE_HOURS[name] : undefined;
  const sign = cell.take("+") ? 1 : cell.take("-") ? -1 : 0;
  if (named === undefined || (sign === 0 && !cell.done))
    cell.fail("ends in neither Z, UTC nor an offset such as +02:00");
  moment.seconds -= named * 3600;
  if (sign === 0) return;
  const hours = cell.digits(2);
  if (cell.digitCount === 0 || hours > 14) cell.fail(NOT_A_CLOCK);
  const minutes = cell.take(":") || cell.digitsAhead() > 0 ? twoDigits(cell, 59) : 0;
  moment.seconds -= sign * (hours * 3600 + minutes * 60);
  // A zone's name after its offset adds nothing.
  if (cell.take(" ") || cell.take("[")) cell.at = cell.end;
}

/** Adds the time of day that fills the rest of the cell: h:mm:ss.f, hhmm, hhmmss.f, hhmmssfff or "9 AM". */
export function addClock(cell: Cursor, moment: Moment): void {
  const run = cell.digitsAhead();
  const isCompact = run === 4 || run === 6 || run === 9 || run === 12;
  const hour = cell.digits(2);
  if (run === 0 || hour > 23) cell.fail(NOT_A_CLOCK);
  let seconds = 0;
  if (isCompact || cell.take(":")) {
    seconds = 60 * twoDigits(cell, 59);
    if (run > 4 || cell.take(":")) {
      seconds += twoDigits(cell, 59);
      const isMarked = cell.take(".") || cell.take(",") || cell.take(":") || cell.take(" ");
      if (run > 6 || isMarked) moment.nanos = parseFraction(cell, 9);
    }
  } else if (
    !(cell.take("-") || cell.take(" ") || !cell.done) ||
    !"APap".includes(String.fromCharCode(cell.peek()))
  ) {
    cell.fail(NOT_A_CLOCK);
  }
  cell.skipSpaces();
  moment.seconds += 3600 * takeHalfDay(cell, hour) + seconds;
  takeZone(cell, moment);
  if (!cell.done) cell.fail(NOT_A_CLOCK);
}

/** A date, and its time of day if the cell has one. */
export function parseDateTime(cell: Cursor, order: DateOrder, moment: Moment): void {
  moment.setDay(parseDate(cell, order));
  if (cell.done) return;
  const isCompact = cell.at - cell.start === 8 && cell.digitsAhead() >= 4;
  // BitMEX writes D where ISO has T.
  const isMarked =
    cell.take("T") ||
    cell.take("D") ||
    cell.take("t") ||
    cell.take(",") ||
    cell.take("-") ||
    cell.take("_") ||
    cell.take(":");
  if (!cell.skipSpaces() && !isMarked && !isCompact) cell.fail(NOT_A_CLOCK);
  addClock(cell, moment);
}
