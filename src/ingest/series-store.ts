import { at, emptyLike } from "../core/columns.ts";
import { InputError } from "../core/errors.ts";
import type { Column } from "../core/kernels/shapes.ts";
import { type Series, columnsOf } from "../core/market-data.ts";
import { pause } from "../core/pause.ts";
import { quoted } from "../core/text.ts";
import type { Database } from "./database.ts";

/** Rows cross to DuckDB in slices, since it never gives back the memory that a copy took. */
export const SLICE = 1 << 18;
export const STORE_TABLE = "imported";

type Named = [name: string, values: Column][];

/** A symbol's rows in the table. */
export interface Run {
  /** Its value in the `symbol_code` column. */
  code: number;
  from: number;
  count: number;
  /** SLICE rows each. A slice is let go once DuckDB has it. */
  slices: (Map<string, Column> | undefined)[];
}

/**
 * Stored, because a window function would sort every tick again for each query. Unlike the kernel of this
 * name, it goes on from one slice to the next.
 */
function tickRule(price: Float64Array, before: { price?: number; side: number }): Int8Array {
  const sides = new Int8Array(price.length);
  for (let i = 0; i < price.length; i++) {
    const now = price[i] ?? 0;
    sides[i] = before.side = Math.sign(now - (before.price ?? now)) || before.side;
    before.price = now;
  }
  return sides;
}

/** The imported rows: in memory at first, then in one DuckDB table in which each symbol is a run of rows. */
export class SeriesStore {
  readonly runs = new Map<string, Run>();
  private database?: Database;
  private rows = 0;
  private kind = "ticks";
  /** Empty, to stand for their types. */
  private columns: Named = [];
  private extras?: string[];

  /** Every symbol has the same extra columns, each aligned with its series. */
  add(symbol: string, series: Series, extras: ReadonlyMap<string, Float64Array>): void {
    const columns = columnsOf(series);
    const count = at(columns, 0)[1].length;
    this.kind = at(Object.keys(series), 0);
    this.columns = columns.map(([name, values]) => [name, emptyLike(values, 0)]);
    this.extras ??= [...extras.keys()];
    for (const name of new Set([...this.extras, ...extras.keys()])) {
      const values = extras.get(name);
      if (values?.length !== count) throw new RangeError(`Column ${name} does not match its series`);
      columns.push([this.storedName(name), values]);
    }
    const slices = Array.from(
      { length: Math.ceil(count / SLICE) },
      (_, i) => new Map(columns.map(([name, values]) => [name, values.subarray(i * SLICE, (i + 1) * SLICE)])),
    );
    this.runs.set(symbol, { code: this.runs.size, from: this.rows, count, slices });
    this.rows += count;
  }

  /** Moves the rows into DuckDB, once. They can be read all the while, and are never held twice. */
  async handOver(database: Database): Promise<void> {
    this.database = database;

    for (const { code, slices } of this.runs.values()) {
      // A view keeps its whole column alive.
      for (const name of slices.length > 1 ? [...(slices[0]?.keys() ?? [])] : []) {
        for (const slice of slices) slice?.set(name, (slice.get(name) as Column).slice());
        await pause();
      }
      const before = { side: 0 };
      for (const [i, slice = new Map<string, Column>()] of slices.entries()) {
        const columns: Named = [...slice];
        const price = slice.get("price") as Float64Array | undefined;
        columns.push(["symbol_code", new Uint16Array(at(columns, 0)[1].length).fill(code)]);
        if (price) columns.push(["tick_rule", tickRule(price, before)]);
        database.insert({ name: STORE_TABLE, create: code === 0 && i === 0 }, columns);
        slices[i] = undefined;
        if (slices.length > 1) await pause();
      }
    }
  }

  /** The columns are the caller's own, to keep or transfer. */
  series(symbol: string, from = 0, to = Infinity, spent?: Series): Series {
    const columns = this.read(symbol, spent ? columnsOf(spent) : this.columns, from, to);
    return { [this.kind]: Object.fromEntries(columns) } as unknown as Series;
  }

  column(symbol: string, name: string): Float64Array {
    return at(
      this.read(symbol, [[this.storedName(name), new Float64Array()]], 0, Infinity),
      0,
    )[1] as Float64Array;
  }

  /** Extra columns are stored by number, so that a file's names cannot clash with ours. */
  storedName(extra: string): string {
    const index = this.extras?.indexOf(extra) ?? -1;
    if (index < 0) throw new InputError(`The data has no column ${quoted(extra)}.`);
    return `extra_${index}`;
  }

  runOf(symbol: string): Run {
    const run = this.runs.get(symbol);
    if (!run) throw new InputError(`The data has no symbol ${quoted(symbol)}.`);
    return run;
  }

  /** A wanted column of the right length is filled in place. */
  private read(symbol: string, wanted: Named, from: number, to: number): Named {
    const run = this.runOf(symbol);
    const end = Math.min(to, run.count);
    const columns: Named = wanted.map(([name, like]) => [
      name,
      like.length === end - from ? like : emptyLike(like, end - from),
    ]);
    const select = `SELECT ${wanted.map(([name]) => `"${name}"`).join()} FROM ${STORE_TABLE}`;
    for (let row = from; row < end;) {
      const first = row - (row % SLICE);
      const next = Math.min(end, first + SLICE);
      const held = run.slices[first / SLICE];
      const parts = columns.map(([, values]) => values.subarray(row - from, next - from));
      if (held) {
        for (const [i, [name]] of wanted.entries())
          at(parts, i).set(held.get(name)?.subarray(row - first, next - first) as never);
      } else
        this.database?.readInto(
          parts,
          `${select} WHERE rowid >= ${run.from + row} AND rowid < ${run.from + next}`,
        );
      row = next;
    }
    return columns;
  }
}
