// The best reading of columns that have no names, from their values alone.
import { at } from "../../core/columns.ts";
import { quantile, sortedKnown } from "../../core/statistics.ts";
import { isNumber, readNumber } from "../cells/numbers.ts";
import { isClock, isDate, isDated, isEpoch, mostly } from "../cells/shapes.ts";
import type { ChosenColumns } from "../report.ts";
import { type Head, sampleOf } from "../text/head.ts";

function valuesOf(head: Head, name: string): Float64Array {
  return Float64Array.from(
    sampleOf(head, name),
    (text) => readNumber(text, "point") ?? readNumber(text, "comma") ?? NaN,
  );
}

function holdsInMostRows(
  head: Head,
  names: readonly string[],
  holds: (values: number[]) => boolean,
): boolean {
  const columns = names.map((name) => valuesOf(head, name));
  return (
    head.rows.filter((_, row) => holds(columns.map((values) => at(values, row)))).length >=
    0.8 * head.rows.length
  );
}

export function areBars(head: Head, names: readonly string[]): boolean {
  return holdsInMostRows(
    head,
    names,
    ([open = NaN, high = NaN, low = NaN, close = NaN]) =>
      high >= Math.max(open, close) && low <= Math.min(open, close),
  );
}

export function areQuotes(head: Head, names: readonly string[]): boolean {
  return holdsInMostRows(
    head,
    names,
    ([bid = NaN, ask = NaN]) => ask >= bid && ask - bid <= 0.05 * Math.abs(ask),
  );
}

/** Whole numbers that only rise, or only fall: a row's number or a trade's id. */
function isCounter(values: Float64Array): boolean {
  const steps = Array.from(values.subarray(1), (value, i) => value - at(values, i));
  return (
    values.length > 2 &&
    values.every(Number.isInteger) &&
    (steps.every((step) => step > 0) || steps.every((step) => step < 0))
  );
}

/** How much a column changes from row to row, against its size. Prices change least. */
function restlessness(values: Float64Array): number {
  const changes = values.slice(1).map((value, i) => Math.abs(value / at(values, i) - 1));
  return quantile(sortedKnown(changes), 0.8) || 0;
}

/** An epoch of this century or the last decades is likelier a time than any other long number. */
export function guessTime(head: Head, names: readonly string[]): ChosenColumns {
  const fitting = (fits: (text: string) => boolean): string | undefined =>
    names.find((name) => mostly(sampleOf(head, name), fits));
  const dated = fitting((text) => isDated(text) && (/\D/.test(text) || /^(19|20)/.test(text)));
  if (dated === undefined) return { time: fitting((text) => isEpoch(text) && text.startsWith("1")) };
  const next = names[names.indexOf(dated) + 1];
  const hasClock =
    next !== undefined &&
    mostly(sampleOf(head, dated), isDate) &&
    mostly(sampleOf(head, next), (text) => isClock(text) && /:|^\d{6}$/.test(text));
  return hasClock ? { date: dated, time: next } : { time: dated };
}

export function guessColumns(head: Head): ChosenColumns {
  const times = guessTime(head, head.header);
  const others = head.header.filter((name) => name !== times.time && name !== times.date);
  const fitting = (fits: (text: string) => boolean): string[] =>
    others.filter((name) => mostly(sampleOf(head, name), fits));
  const [side] = fitting((text) => /^(buy|sell|b|s)$/i.test(text));
  const [symbol] = fitting((text) => /^[A-Z][\w./:-]+$/.test(text) && !/^(true|false|buy|sell)$/i.test(text));
  const numeric = fitting(
    (text) => isNumber(text) && !(isEpoch(text) && text.length > 11 && /^1\d+$/.test(text)),
  );
  const from = (start: number, count: number): string[] => numeric.slice(start, start + count);

  const barsAt = numeric.findIndex((_, i) => i + 4 <= numeric.length && areBars(head, from(i, 4)));
  if (barsAt >= 0) {
    const [open, high, low, close, volume] = from(barsAt, 5);
    return { ...times, symbol, open, high, low, close, volume };
  }
  const varying = numeric.filter((name) => numeric.length === 1 || !isCounter(valuesOf(head, name)));
  const quotesAt = varying.findIndex(
    (_, i) => i + 2 <= varying.length && areQuotes(head, varying.slice(i, i + 2)),
  );
  if (quotesAt >= 0) return { ...times, symbol, bid: varying[quotesAt], ask: varying[quotesAt + 1] };

  const positive = varying.filter((name) => valuesOf(head, name).every((value) => !(value <= 0)));
  const price = positive.find((name) => restlessness(valuesOf(head, name)) < 0.05) ?? varying[0];
  const rest = positive.filter((name) => name !== price);
  const size = rest.find((name) => numeric.indexOf(name) > numeric.indexOf(price ?? "")) ?? rest.at(-1);
  return { ...times, symbol, side, price, size };
}
