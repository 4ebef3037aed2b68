// Settles whether the day, the month or the year comes first, from all the dates in the files.
import { at } from "../../core/columns.ts";
import { InputError, type Notice } from "../../core/errors.ts";
import { listed, quoted } from "../../core/text.ts";
import { CellFault, type Cursor } from "../cells/cursor.ts";
import { DATE_ORDERS, type DateOrder, readDate } from "../cells/dates.ts";
import { chunksOf } from "../text/chunks.ts";
import type { Head } from "../text/head.ts";
import { type DatabaseFor, splitCells } from "../text/split-cells.ts";
import type { Layout } from "./layout.ts";

/** A reading that every date so far allows, and the days that it gives. */
type Readings = Map<DateOrder, Set<number>>;

function narrow(readings: Readings, cell: Cursor): void {
  try {
    const days = [...readings.keys()].map((order) => [order, readDate(cell, order)] as const);
    if (days.every(([, day]) => Number.isNaN(day))) return;
    for (const [order, day] of days) {
      if (Number.isNaN(day)) readings.delete(order);
      else readings.get(order)?.add(day);
    }
  } catch (error) {
    // A cell that is no date says nothing; its row is reported when it is read.
    if (!(error instanceof CellFault)) throw error;
  }
}

/**
 * The wrong reading of a long series is a few days in a row and then a leap, again and again:
 * months 1 to 12 become twelve days of January. One leap could be real.
 */
function spacingOf(days: ReadonlySet<number>): "even" | "leaping" | "unclear" {
  const ordered = [...days];
  const gaps = ordered.slice(1).map((day, i) => Math.abs(day - at(ordered, i)));
  const median = gaps.toSorted((a, b) => a - b)[gaps.length >> 1] ?? 0;
  if (gaps.length >= 12 && gaps.every((gap) => gap <= 5 * median)) return "even";
  return gaps.filter((gap) => gap > 10 * median && gap > 90).length >= 2 ? "leaping" : "unclear";
}

function datesLike({ file, rows }: Head, column: number): string {
  return `${file.name} has dates such as ${quoted(at(rows, 0).cells[column])}`;
}

export function undecidedOrder(
  head: Head,
  column: number,
  readings: readonly { order: DateOrder }[],
): InputError {
  const orders = readings.map(({ order }) => order);
  return new InputError(
    `${datesLike(head, column)}, and none shows whether the day or the month comes first. Set data.date_order to ${listed(orders, "or")}.`,
    "data.date_order",
  );
}

export async function settleDateOrder(
  databaseFor: DatabaseFor,
  layouts: readonly Layout[],
): Promise<{ order: DateOrder; notices: Notice[] }> {
  const readings: Readings = new Map(DATE_ORDERS.map((order) => [order, new Set()]));
  for (const layout of layouts) {
    const { column } = layout.time;
    for await (const chunk of chunksOf(layout)) {
      for (const { count, cursor } of (await splitCells(databaseFor, layout, chunk, [column])).batches) {
        const cell = cursor(column);
        for (let row = 0; row < count && readings.size > 1; row++) narrow(readings, cell.seek(row));
      }
      // A later date that contradicts the one reading left stops the import when its row is read.
      if (readings.size === 1) return { order: at([...readings.keys()], 0), notices: [] };
    }
  }

  const left = [...readings].map(([order, days]) => ({
    order,
    days: [...days].join(),
    spacing: spacingOf(days),
  }));
  if (left.every(({ days }) => days === at(left, 0).days)) return { order: at(left, 0).order, notices: [] };
  const first = at(layouts, 0);
  const [best, ...rivals] = left.filter(({ spacing }) => spacing !== "leaping");
  if (best?.spacing === "even" && rivals.length === 0) {
    const message = `${datesLike(first, first.time.column)}. They were read as ${best.order} (data.date_order), the only order in which they are evenly spaced.`;
    return { order: best.order, notices: [{ level: "info", message }] };
  }
  throw undecidedOrder(first, first.time.column, left);
}
