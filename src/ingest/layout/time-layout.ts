// How a file writes its times.
import { at } from "../../core/columns.ts";
import { quoted } from "../../core/text.ts";
import { DAY_MILLISECONDS, DAY_SECONDS } from "../../core/time.ts";
import type { DataOptions, DataValues } from "../../recipe/data-options.ts";
import { Cursor } from "../cells/cursor.ts";
import { parseDate } from "../cells/dates.ts";
import { type TimeUnit, epochUnitOf, plainCount } from "../cells/epochs.ts";
import { isClock, isDate, isDated, isEpoch, mostly } from "../cells/shapes.ts";
import { lineError } from "../input-file.ts";
import type { ChosenColumns } from "../report.ts";
import { type Head, commonest, sampleOf } from "../text/head.ts";

export type TimeForm = NonNullable<DataValues["time_form"]>;

export interface TimeLayout {
  form: TimeForm;
  /** The column of the whole time, or of the date. */
  column: number;
  /** The time of day, when it has a column of its own: text, digits whose leading zeros are lost, or a share of a day. */
  clock?: { column: number; spelling: "text" | "hhmm" | "hhmmss" | "hhmmssfff" | "days" };
  /** The unit of a count. An epoch whose unit was not set may change it from row to row. */
  unit?: TimeUnit;
  /** For times of day alone: the date, and its midnight in seconds. */
  day?: { text: string; seconds: number };
  /** What serial dates are rounded to. */
  stepMs: number;
  /** Whether the order of day and month has to be settled. */
  needsOrder: boolean;
  isDateOnly: boolean;
}

/** A date that depends on the order of day and month. */
export const ORDERED_DATE = /^\d\d?[-/.]\d\d?[-/.]\d\d/;

const DECIMAL = /^\d+([.,]\d*)?$/;
const toNumber = (text: string): number => Number(text.replace(",", "."));

function dayInName({ file }: Head): string | undefined {
  for (const name of [file.name, file.unpacked?.outerName ?? ""]) {
    const text = /(?<!\d)((?:19|20)\d\d)[-_.]?(\d\d)[-_.]?(\d\d)(?!\d)/.exec(name)?.slice(1).join("-");
    if (text && isDate(text)) return text;
  }
  return undefined;
}

function mostDecimals(sample: readonly string[]): number {
  return Math.max(...sample.map((text) => text.split(/[.,]/)[1]?.length ?? 0));
}

/** As days, the numbers fall on whole seconds or milliseconds, which seconds since midnight would not. */
function landsOnClockTicks(sample: readonly string[]): boolean {
  const values = [...new Set(sample)].filter((text) => DECIMAL.test(text)).map(toNumber);
  const slack = Math.max(1e-11, Number(`0.6e-${mostDecimals(sample)}`));
  const landsOn = (ticks: number): boolean =>
    slack * ticks < 0.1 &&
    values.every((days) => Math.abs(days * ticks - Math.round(days * ticks)) <= slack * ticks);
  return values.length >= 5 && [1440, DAY_SECONDS, DAY_MILLISECONDS].some(landsOn);
}

function detectForm(head: Head, name: string, hasClock: boolean, day?: string): TimeForm {
  const sample = sampleOf(head, name);
  function ask(cause: string): never {
    const text = `${quoted(at(sample, 0))} in column ${quoted(name)} ${cause}. Set data.time_form, or name another column in data.columns.time.`;
    throw lineError(head.file, at(head.rows, 0).line, text, "data.time_form");
  }

  const isCompact = (text: string): boolean =>
    /^(19|20)\d{6}(\d{4}|\d{6}|\d{9})?$/.test(text) && isDated(text);
  if (mostly(sample, (text) => isCompact(text) || (!DECIMAL.test(text) && isDated(text)))) return "calendar";
  if (mostly(sample, (text) => isClock(text) && text.includes(":"))) return "clock";
  if (mostly(sample, (text) => /^\d\d:\d\d\.\d$/.test(text)))
    ask(
      "has lost its date and hour, as a spreadsheet leaves a time after rounding it. Use the original file",
    );
  if (mostly(sample, (text) => /^(19|20)\d{6}([01]\d|2[0-3])$/.test(text) && isDate(text.slice(0, 8))))
    ask("could be an epoch or a date with its hour");
  if (mostly(sample, isEpoch))
    return `epoch_${commonest(sample.map((text) => epochUnitOf(plainCount(text).search(/\D|$/)))) ?? "s"}`;
  if (!mostly(sample, (text) => DECIMAL.test(text))) {
    // Reading will name the line of each cell that is no date.
    return sample.some(isDated) ? "calendar" : ask("is not a date or a time");
  }

  const largest = Math.max(...sample.map(toNumber).filter(Number.isFinite));
  const couldBeSerial = mostly(sample, (text) => toNumber(text) > 10_000 && toNumber(text) < 80_000);
  if (couldBeSerial && (hasClock || /date|day|datum/i.test(name) || landsOnClockTicks(sample)))
    return "serial";
  if (day && largest <= DAY_SECONDS) return "midnight_s";
  if (day && largest <= DAY_MILLISECONDS && largest > 240_000) return "midnight_ms";
  return ask(
    couldBeSerial
      ? "could be a spreadsheet's serial date or seconds since midnight"
      : "is neither a date nor an epoch from 1973 on",
  );
}

function clockSpelling(sample: readonly string[]): NonNullable<TimeLayout["clock"]>["spelling"] {
  if (mostly(sample, (text) => /^\d+$/.test(text))) {
    const longest = Math.max(...sample.map(({ length }) => length));
    return longest > 6 ? "hhmmssfff" : longest > 4 ? "hhmmss" : "hhmm";
  }
  return mostly(sample, (text) => /^0([.,]\d+)?$/.test(text)) ? "days" : "text";
}

export function detectTimeLayout(head: Head, columns: ChosenColumns, options: DataOptions): TimeLayout {
  const name = columns.date ?? columns.time ?? "";
  const clockName = columns.date === undefined ? undefined : columns.time;
  const sample = sampleOf(head, name);
  const clockSample = clockName === undefined ? undefined : sampleOf(head, clockName);
  const day = options.day ?? dayInName(head);
  const form = options.time_form ?? detectForm(head, name, clockName !== undefined, day);
  const needsDay = form === "clock" || form.startsWith("midnight");
  if (needsDay && !day) {
    const cause = `${quoted(at(sample, 0))} is a time of day, and the file's name has no date. Set data.day, such as 2024-01-31.`;
    throw lineError(head.file, at(head.rows, 0).line, cause, "data.day");
  }
  const isBare = (text: string): boolean => (form === "serial" ? !/[.,]\d*[1-9]/.test(text) : isDate(text));
  return {
    form,
    column: head.header.indexOf(name),
    clock: clockSample && {
      column: head.header.indexOf(clockName ?? ""),
      spelling: clockSpelling(clockSample),
    },
    unit: options.time_form || needsDay ? (form.split("_")[1] as TimeUnit | undefined) : undefined,
    day: needsDay && day ? { text: day, seconds: parseDate(Cursor.over(day), "ymd") } : undefined,
    stepMs: mostDecimals(clockSample ?? sample) >= 8 ? 1 : 1000,
    needsOrder:
      form === "calendar" &&
      (options.date_order !== undefined || sample.some((text) => ORDERED_DATE.test(text))),
    isDateOnly: !clockSample && (form === "serial" || form === "calendar") && mostly(sample, isBare),
  };
}
