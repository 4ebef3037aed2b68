// Typed values as the text of a CSV, without loss.
import { roundToDigits } from "../../core/rounding.ts";
import { NANOSECONDS } from "../../core/time.ts";

export function textCell(text: string): string {
  return /[",\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

/** The shortest decimal that is this float32: 0.1, not 0.10000000149011612. */
export function float32Cell(value: number): string {
  // Six digits always survive a float32, and Number drops the zeros that pad fewer.
  for (let digits = 6; digits < 9; digits++) {
    const shorter = roundToDigits(value, digits);
    if (Math.fround(shorter) === value) return String(shorter);
  }
  return String(roundToDigits(value, 9));
}

export function decimalCell(unscaled: bigint, scale: number): string {
  const digits = String(unscaled < 0n ? -unscaled : unscaled).padStart(scale + 1, "0");
  const point = digits.length - scale;
  return `${unscaled < 0n ? "-" : ""}${digits.slice(0, point)}${scale > 0 ? "." : ""}${digits.slice(point)}`;
}

/** Writes nanoseconds since 1970 as ISO text without a zone. Neighbours share the work of their second. */
export function isoWriter(decimals: number): (time: bigint) => string {
  let [start, end, second] = [0n, 0n, ""];
  return (time) => {
    if (time < start || time >= end) {
      start = time - (((time % NANOSECONDS.s) + NANOSECONDS.s) % NANOSECONDS.s);
      end = start + NANOSECONDS.s;
      // A time beyond the calendar is left for the reader to refuse, with its line.
      second = new Date(Number(start / NANOSECONDS.ms)).toJSON()?.slice(0, -5) ?? "out of range";
    }
    return `${second}.${String(time - start)
      .padStart(9, "0")
      .slice(0, decimals)}`;
  };
}
