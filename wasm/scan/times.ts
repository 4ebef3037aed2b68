// Times in their commonest spellings, as nanoseconds. Any other spelling gives NO_TIME.
import { I32s } from "../core/column";
import { NO_TIME, SECOND } from "../core/time";
import { bytesAfterPoint, bytesBefore, powerOfTen, valueOf, wholeNumber } from "./digits";
import { COLON, LETTER_T, LETTER_Z, MINUS, PLUS, POINT, SPACE, Text, ZERO } from "./text";

/** The last second of 2199. Later times are left to the general reader's range check. */
const LATEST: f64 = 7_258_118_399e9;

/** The lengths of yyyy-mm-dd; of that with its hh:mm:ss; with a point and nine decimals too; and of ±hh:mm. */
const DATE_LENGTH = 10;
const SECONDS_LENGTH = 19;
const NANOSECONDS_LENGTH = 29;
const OFFSET_LENGTH = 6;

/** `places` gives, for each count of whole digits, how many of them are parts of a second, or −1. */
// @inline
export function epoch(text: Text, start: i32, end: i32, places: I32s): i64 {
  const bytes = bytesBefore(text, end);
  const decimals = bytesAfterPoint(bytes, end - start);
  const wholeEnd = end - decimals - 1;
  if (wholeEnd - start >= places.length || places[wholeEnd - start] < 0) return NO_TIME;
  const finer = 9 - places[wholeEnd - start];
  const whole = wholeNumber(text, start, wholeEnd);
  if (whole < 0 || decimals > finer || <f64>whole * <f64>powerOfTen(finer) > LATEST) return NO_TIME;
  if (decimals < 0) return whole * powerOfTen(finer);
  const fraction = valueOf(bytes, decimals);
  return fraction < 0 ? NO_TIME : whole * powerOfTen(finer) + fraction * powerOfTen(finer - decimals);
}

/** Above any field's limit if either is no digit. */
// @inline
function twoDigits(text: Text, at: i32): i32 {
  const tens = <u32>text[at] - ZERO;
  const ones = <u32>text[at + 1] - ZERO;
  return max(tens, ones) > 9 ? 10_000 : 10 * tens + ones;
}

/** Counts from March, which puts the leap day last. */
function daysSince1970(year: i32, month: i32, day: i32): i32 {
  const years = month > 2 ? year : year - 1;
  return (
    365 * years + years / 4 - years / 100 + years / 400 + (153 * ((month + 9) % 12) + 2) / 5 + day - 719_469
  );
}

/** yyyy-mm-dd, in seconds. */
function midnight(text: Text, at: i32): i64 {
  const year = 100 * twoDigits(text, at) + twoDigits(text, at + 2);
  const month = twoDigits(text, at + 5);
  const day = twoDigits(text, at + 8);
  if (text[at + 4] != MINUS || text[at + 7] != MINUS || year < 1900 || year > 2199) return NO_TIME;
  if (month < 1 || month > 12 || day < 1) return NO_TIME;
  const days = daysSince1970(year, month, day);
  const isInMonth = day <= 28 || days < daysSince1970(year + month / 12, (month % 12) + 1, 1);
  return isInMonth ? <i64>days * 86_400 : NO_TIME;
}

/** The length of the Z or ±hh:mm that ends a time. */
export function zoneLength(text: Text, start: i32, end: i32): i32 {
  if (end - start <= SECONDS_LENGTH) return 0;
  if (text[end - 1] == LETTER_Z) return 1;
  return text[end - 3] == COLON && (text[end - 6] == PLUS || text[end - 6] == MINUS) ? OFFSET_LENGTH : 0;
}

/** yyyy-mm-dd, then perhaps hh:mm:ss after a T or a space, a fraction and a zone. */
export function isoTime(text: Text, start: i32, end: i32): i64 {
  const zone = zoneLength(text, start, end);
  const length = end - zone - start;
  if (end - start != DATE_LENGTH && (length < SECONDS_LENGTH || length > NANOSECONDS_LENGTH)) return NO_TIME;
  let seconds = midnight(text, start);
  if (seconds == NO_TIME) return NO_TIME;
  if (length == DATE_LENGTH) return seconds * SECOND;

  const hour = twoDigits(text, start + 11);
  const minute = twoDigits(text, start + 14);
  const second = twoDigits(text, start + 17);
  if (text[start + 10] != LETTER_T && text[start + 10] != SPACE) return NO_TIME;
  if (text[start + 13] != COLON || text[start + 16] != COLON || hour > 23 || max(minute, second) > 59)
    return NO_TIME;
  seconds += 3600 * hour + 60 * minute + second;
  if (zone == OFFSET_LENGTH) {
    const hours = twoDigits(text, end - 5);
    const minutes = twoDigits(text, end - 2);
    if (hours > 14 || minutes > 59) return NO_TIME;
    seconds -= (text[end - 6] == PLUS ? 1 : -1) * (3600 * hours + 60 * minutes);
  }
  if (length == SECONDS_LENGTH) return seconds * SECOND;
  const decimals = length - SECONDS_LENGTH - 1;
  const fraction = valueOf(bytesBefore(text, end - zone), decimals);
  if (text[start + SECONDS_LENGTH] != POINT || decimals == 0 || fraction < 0) return NO_TIME;
  return seconds * SECOND + fraction * powerOfTen(NANOSECONDS_LENGTH - length);
}
