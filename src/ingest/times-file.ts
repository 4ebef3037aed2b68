// Reads a file of which only the times are wanted: a list of events.
import { at } from "../core/columns.ts";
import { InputError, type Notice } from "../core/errors.ts";
import { counted, quoted } from "../core/text.ts";
import { TimeZone } from "../core/time-zone.ts";
import { NANOSECONDS } from "../core/time.ts";
import { MOST_TIMES, writeTimeList } from "../methods/events/time-list.ts";
import type { DataOptions } from "../recipe/data-options.ts";
import { CellFault, Cursor } from "./cells/cursor.ts";
import { DATE_ORDERS, type DateOrder } from "./cells/dates.ts";
import { isDate, isDated, isDatum, mostly } from "./cells/shapes.ts";
import { unpack } from "./containers/unpack.ts";
import { type InputFile, lineError } from "./input-file.ts";
import { chooseTimeColumns } from "./layout/choose-columns.ts";
import { COLUMN_NAMES, plainName } from "./layout/column-names.ts";
import { undecidedOrder } from "./layout/date-order.ts";
import { type TimeLayout, detectTimeLayout } from "./layout/time-layout.ts";
import { TimeParser } from "./rows/time-parser.ts";
import { firstBlock } from "./text/blocks.ts";
import { type Head, readHead, sampleOf } from "./text/head.ts";
import { SEPARATORS, type TextRecord, countLines, recordsOf, shapeFault } from "./text/records.ts";

export type TimesOptions = Pick<DataOptions, "date_order" | "time_zone">;

export interface TimesRead {
  /** As `events.times` holds them. */
  times: string;
  /** Whether the times named no zone of their own. */
  usesZone: boolean;
  notices: Notice[];
}

const MOST_MEGABYTES = 32;
const ADVICE = "Write the times as 2024-01-31 09:30:00.";

async function wholeText(file: InputFile): Promise<Uint8Array> {
  const { bytes, isLast } = await firstBlock(file, MOST_MEGABYTES << 20);
  if (isLast) return bytes;
  throw new InputError(`${file.name} is over ${MOST_MEGABYTES} MB, too large for a list of events.`);
}

function tooMany(file: InputFile): InputError {
  return new InputError(`${file.name} has over ${counted(MOST_TIMES, "row")}, the most for events.times.`);
}

function filledRecords(file: InputFile, records: Iterable<TextRecord>): TextRecord[] {
  const filled: TextRecord[] = [];
  for (const record of records) {
    // Titles and a header may be among them.
    if (record.cells.some(Boolean) && filled.push(record) > 2 * MOST_TIMES) throw tooMany(file);
  }
  return filled;
}

/** The importer's table, or else one time a line. Unlike the importer's, its `records` are all of them. */
async function tableOf(file: InputFile): Promise<Head> {
  const bytes = await wholeText(file);
  const lines = filledRecords(file, recordsOf(bytes, SEPARATORS.tab));
  const hasHeader =
    lines[0] !== undefined && !/^\d/.test(at(lines[0].cells, 0)) && !lines[0].cells.some(isDatum);
  const rows = lines.slice(Number(hasHeader));
  const texts = rows.map(({ cells }) => cells.join("\t"));
  if (!texts.some((text) => /\d/.test(text))) throw new InputError(`${file.name} holds no times.`);
  const isLone = (text: string): boolean => isDated(text) || (isDatum(text) && !/[,\s]/.test(text));
  const namesSeveral = hasHeader && /[,;|\t]/.test(at(lines, 0).raw);
  if (!namesSeveral && mostly(texts, isLone)) {
    const header = [hasHeader ? at(at(lines, 0).cells, 0) : "time"];
    return {
      file,
      separator: "tab",
      headerLine: Number(hasHeader),
      header,
      dataStart: 0,
      records: rows,
      rows,
    };
  }
  const head = await readHead(file, {}).catch((error: unknown) => {
    if (!(error instanceof InputError) || error.key !== "data.separator") throw error;
    throw lineError(file, at(rows, 0).line, `${quoted(texts[0])} is not a time. ${ADVICE}`);
  });
  const firstLine = 1 + countLines(bytes.subarray(0, head.dataStart));
  const records = recordsOf(bytes.subarray(head.dataStart), SEPARATORS[head.separator], firstLine);
  return { ...head, records: filledRecords(file, records) };
}

function timeLayoutOf(table: Head): TimeLayout {
  const columns = table.header.length === 1 ? { time: table.header[0] } : chooseTimeColumns(table);
  if ((columns.time ?? columns.date) === undefined)
    throw new InputError(`${table.file.name} has no column of times. Name one time, or date.`);
  try {
    return detectTimeLayout(table, columns, {});
  } catch (error) {
    // The data section's keys describe the market data, not this file.
    throw error instanceof InputError
      ? new InputError(error.message.replace(/Set data\.\w+,.*$/, ADVICE))
      : error;
  }
}

interface Reading {
  order: DateOrder;
  times: BigInt64Array;
  isAbsolute: boolean;
}

/** No row is skipped: a list that lost an event would look as good as a whole one. */
function readAs({ file, header, records }: Head, layout: TimeLayout, order: DateOrder): Reading | InputError {
  const parser = new TimeParser({ ...layout, needsOrder: true }, order);
  const times = new BigInt64Array(records.length);
  const halves = new Int32Array(times.buffer);
  for (const [row, record] of records.entries()) {
    const misshapen = shapeFault(record, header.length);
    if (misshapen) return lineError(file, record.line, misshapen);
    const cell = (column: number): Cursor => Cursor.over(at(record.cells, column));
    try {
      parser.parse(cell(layout.column), layout.clock && cell(layout.clock.column), halves, row);
    } catch (error) {
      if (!(error instanceof CellFault)) throw error;
      const cause = error.key ? "is not written as the other times are" : error.message;
      return lineError(file, record.line, `${quoted(error.text)} ${cause}.`);
    }
  }
  return { order, times, isAbsolute: parser.isAbsolute === true };
}

/** Events are spaced in any way, so only an impossible date or the user can rule an order out. */
function settleOrder(table: Head, layout: TimeLayout, given?: DateOrder): [Reading, remarks: string[]] {
  const attempts = DATE_ORDERS.map((order) => readAs(table, layout, order));
  const readings = attempts.filter((each): each is Reading => !(each instanceof InputError));
  const [first] = readings;
  if (!first) throw at(attempts, 0) as InputError;
  if (readings.every(({ times }) => times.every((time, row) => time === first.times[row])))
    return [first, []];
  const chosen = readings.find(({ order }) => order === given);
  if (chosen) return [chosen, [`Its dates were read as ${given} (data.date_order).`]];
  throw undecidedOrder(table, layout.column, readings);
}

/** A bare date stands for the end of its day: its start would enter before the event had happened. */
function moveDatesToDayEnd({ records }: Head, layout: TimeLayout, times: BigInt64Array): string[] {
  const isBare = (text: string): boolean => (layout.form === "calendar" ? isDate(text) : layout.isDateOnly);
  let moved = 0;
  for (const [row, { cells }] of records.entries()) {
    if (layout.clock || !isBare(at(cells, layout.column))) continue;
    times[row] = at(times, row) + NANOSECONDS.d;
    moved++;
  }
  return moved > 0 ? ["A date without a time stands for the end of that day."] : [];
}

function symbolNotices(table: Head): Notice[] {
  const column = table.header.find((name) => COLUMN_NAMES.symbol.includes(plainName(name)));
  if (column === undefined || new Set(sampleOf({ ...table, rows: table.records }, column)).size < 2)
    return [];
  const message = `${table.file.name} names several symbols, but each of its times is an event for every symbol.`;
  return [{ level: "warning", message }];
}

export async function readTimesFile(given: InputFile, options: TimesOptions): Promise<TimesRead> {
  const [file, ...others] = await unpack([given], {});
  if (!file || others.length > 0) throw new InputError(`${given.name} must hold one file of times.`);
  const table = await tableOf(file);
  if (table.records.length > MOST_TIMES) throw tooMany(file);
  const layout = timeLayoutOf(table);
  const [{ times, isAbsolute }, remarks] = settleOrder(table, layout, options.date_order);
  remarks.push(...moveDatesToDayEnd(table, layout, times));
  const notices = symbolNotices(table);
  if (!isAbsolute) {
    const zone = new TimeZone(options.time_zone ?? "UTC");
    remarks.push(`They name no zone, and were read as ${zone.name} (data.time_zone).`);
    const repeated = zone.toUtc(times, NANOSECONDS.m, file.name);
    const message = `${file.name} has ${counted(repeated, "time")} in an hour that the clocks of ${zone.name} repeated. Give such times an offset, or they may be read an hour early.`;
    if (repeated > 0) notices.push({ level: "warning", message });
  }
  const source = table.header.length > 1 ? `column ${quoted(table.header[layout.column])} of ` : "";
  const message = [`Read ${counted(times.length, "time")} from ${source}${file.name}.`, ...remarks].join(" ");
  return {
    times: writeTimeList(times),
    usesZone: !isAbsolute,
    notices: [{ level: "info", message }, ...notices],
  };
}
