import type { DataOptions } from "../../recipe/data-options.ts";
import { Moment, parseDateTime } from "../cells/calendar.ts";
import { Cursor } from "../cells/cursor.ts";
import { type Rows, filterRows } from "./rows.ts";

function instantOf(text: string): bigint {
  const moment = new Moment();
  parseDateTime(Cursor.over(text), "ymd", moment);
  return moment.toNanoseconds();
}

/** The rows from `data.from` to `data.to`, and `margin` beyond either. */
export function withinDates(rows: Rows, { from, to }: DataOptions, margin = 0n): Rows {
  if (from === undefined && to === undefined) return rows;
  const first = from === undefined ? undefined : instantOf(from) - margin;
  const last =
    to === undefined ? undefined : instantOf(to.length === 10 ? `${to} 23:59:59.999999999` : to) + margin;
  return filterRows(rows, (row) => {
    const time = rows.time[row] ?? 0n;
    return time >= (first ?? time) && time <= (last ?? time);
  });
}
