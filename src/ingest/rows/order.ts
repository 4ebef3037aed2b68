// Rows are ordered by time, ties in file order; a newest-first file is reversed whole.
import { at, indices } from "../../core/columns.ts";
import type { Notice } from "../../core/errors.ts";
import { counted } from "../../core/text.ts";
import { TimeZone } from "../../core/time-zone.ts";
import { NANOSECONDS, formatIso } from "../../core/time.ts";
import { type Layout, holdsBars } from "../layout/layout.ts";
import { MOST_EXAMPLES } from "../quality/tally.ts";
import type { Finding } from "../report.ts";
import { type Rows, mapColumns, pickRows } from "./rows.ts";

function countSteps(time: BigInt64Array): { forward: number; back: number } {
  let [forward, back] = [0, 0];
  for (let i = 1; i < time.length; i++) {
    const before = time[i - 1] ?? 0n;
    const now = time[i] ?? 0n;
    if (now > before) forward++;
    else if (now < before) back++;
  }
  return { forward, back };
}

function isInOrder({ time }: Rows): boolean {
  for (let i = 1; i < time.length; i++) if ((time[i] as bigint) < (time[i - 1] as bigint)) return false;
  return true;
}

/** Allows a few stray rows. A shuffled file, which steps back half the time, is not newest first. */
function isNewestFirst(symbols: readonly Rows[]): boolean {
  let lead = 0;
  for (const { time } of symbols) {
    const { forward, back } = countSteps(time);
    lead += back - 4 * forward;
  }
  return lead > 0;
}

/** A stable sort. `strays` counts the rows that were earlier than the row before. */
function sortRows(rows: Rows): { rows: Rows; strays: number } {
  const { time } = rows;
  const strays = countSteps(time).back;
  if (strays === 0) return { rows, strays };
  const order = indices(time.length).sort((a, b) => {
    const first = time[a] ?? 0n;
    const second = time[b] ?? 0n;
    return first < second ? -1 : first > second ? 1 : a - b;
  });
  return { rows: pickRows(rows, order), strays };
}

/** Puts each symbol's rows in order of UTC time, in place. */
export function putInOrder(
  symbols: Map<string, Rows>,
  { file, kind }: Layout,
  zone?: TimeZone,
): { findings: Finding[]; notices: Notice[] } {
  const isUtc = !zone || zone.name === "UTC";
  if (isUtc && [...symbols.values()].every(isInOrder)) return { findings: [], notices: [] };
  const notices: Notice[] = [];
  if (isNewestFirst([...symbols.values()])) {
    for (const rows of symbols.values()) mapColumns(rows, (column) => column.reverse());
    notices.push({ level: "info", message: `${file.name} runs newest first, and was reversed.` });
  }
  // Bars never share a stamp, whereas trades do, and may arrive a little out of order.
  const leastStep = holdsBars({ kind }) ? 0n : NANOSECONDS.m;
  const reordered: Finding = { kind: "reordered", count: 0, examples: [] };
  let repeated = 0;
  for (const [symbol, rows] of symbols) {
    repeated += zone?.toUtc(rows.time, leastStep, file.name) ?? 0;
    const sorted = sortRows(rows);
    symbols.set(symbol, sorted.rows);
    if (sorted.strays === 0) continue;
    const stray = rows.time.findIndex((time, i) => time < (rows.time[i - 1] ?? time));
    const where = `${symbol || file.name} at ${formatIso(at(rows.time, stray))}`;
    if (reordered.examples.length < MOST_EXAMPLES)
      reordered.examples.push({ where, what: `came after ${formatIso(at(rows.time, stray - 1))}` });
    reordered.count += sorted.strays;
  }
  if (repeated > 0) {
    const message = `${file.name} has ${counted(repeated, "row")} in an hour that the clocks of ${zone?.name} repeated. The order of the rows decided which pass each belongs to.`;
    notices.push({ level: "warning", message });
  }
  if (reordered.count === 0) return { findings: [], notices };
  const message = `${file.name} has ${counted(reordered.count, "row")} earlier than the row before, and was sorted by time.`;
  return { findings: [reordered], notices: [...notices, { level: "warning", message }] };
}
