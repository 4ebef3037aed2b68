// How many rows fit in memory, and what to offer when a file has more.
import { at, lastOf } from "../../core/columns.ts";
import { counted, withCommas } from "../../core/text.ts";
import { formatIso } from "../../core/time.ts";
import type { Layout } from "../layout/layout.ts";
import { type Excess, TooLargeError } from "../report.ts";
import type { Rows } from "./rows.ts";

const MOST_TICKS = 55_000_000;
/** The engine holds dozens of columns for each bar. */
const MOST_BARS = 10_000_000;
/** Of eight bytes each. DuckDB's memory ends near 3 GiB. */
const MOST_VALUES = 4 * MOST_TICKS;

export function mostRowsOf({ kind, extras }: Layout): number {
  const [most, columns] =
    kind === "trades" ? [MOST_TICKS, 3] : kind === "quotes" ? [MOST_TICKS, 7] : [MOST_BARS, 10];
  return Math.min(most, Math.floor(MOST_VALUES / (columns + extras.length)));
}

/** Counts the rows of an import. Once they pass the limit none is kept, but the count goes on. */
export class Room {
  private readonly bySymbol = new Map<string, number>();
  /** Of each run of rows as it was read. */
  private readonly spans: { first: bigint; last: bigint; rows: number }[] = [];
  private rows = 0;

  constructor(readonly most: number) {}

  get isExceeded(): boolean {
    return this.rows > this.most;
  }

  take(symbol: string, { time }: Rows): void {
    const [head, tail] = [at(time, 0), lastOf(time)];
    this.spans.push({ first: head < tail ? head : tail, last: head < tail ? tail : head, rows: time.length });
    this.bySymbol.set(symbol, (this.bySymbol.get(symbol) ?? 0) + time.length);
    this.rows += time.length;
  }

  refuseIfExceeded(name: string): void {
    if (!this.isExceeded) return;
    const spans = this.spans.sort((a, b) => Number(a.first - b.first));
    let rows = 0;
    const firstUnfit = spans.find((span) => (rows += span.rows) > this.most)?.first ?? 0n;
    const second = (time: bigint): string => formatIso(time).slice(0, 19).replace("T", " ");
    const first = at(spans, 0).first;
    const excess: Excess = {
      first: second(first),
      last: second(spans.reduce((last, span) => (span.last > last ? span.last : last), first)),
      fitsUntil: second(firstUnfit) > second(first) ? second(firstUnfit - 1n) : undefined,
      symbols: [...this.bySymbol]
        .filter(([symbol, count]) => symbol !== "" && count <= this.most)
        .sort(([a], [b]) => (a < b ? -1 : 1)),
    };
    const message = `${name}: ${counted(this.rows, "row")}, from ${excess.first} to ${excess.last}, are more rows than fit in memory. The limit for these columns is ${withCommas(this.most)}. Open a part, with data.from, data.to or data.symbols.`;
    throw new TooLargeError(message, excess);
  }
}
