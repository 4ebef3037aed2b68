import { at, concatenate, indices } from "./columns.ts";
import type { Column } from "./kernels/shapes.ts";
import { NO_TIME } from "./time.ts";

export type NumberKind = "integer" | "price" | "quantity" | "return" | "number";

/** Missing values are NaN, NO_TIME, or a code with no text. */
export type TableColumn = { name: string } & (
  | { kind: NumberKind; values: Float64Array }
  | { kind: "time"; values: BigInt64Array }
  // `isFigures` marks numbers with more digits than a double holds.
  | { kind: "text"; values: Int32Array; texts: readonly string[]; isFigures?: boolean }
);

/** Columns of equal length: the one form behind the page's tables, the exports and the hashes. */
export type Table = readonly TableColumn[];

export type Cell = number | bigint | string | null;

export function rowCount(table: Table): number {
  return table[0]?.values.length ?? 0;
}

export function cellAt(column: TableColumn, row: number): Cell {
  if (column.kind === "text") return column.texts[at(column.values, row)] ?? null;
  const value = at<number | bigint>(column.values, row);
  return value === NO_TIME || Number.isNaN(value) ? null : value;
}

/** One table under another. They must have the same columns, with the same texts. */
export function stack(tables: readonly Table[]): Table {
  return at(tables, 0).map((column, i) => {
    const values = concatenate<Column>(tables.map((table) => at(table, i).values));
    return { ...column, values } as TableColumn;
  });
}

export function* hashableParts(table: Table): Generator<string | Column> {
  for (const column of table) {
    yield column.name;
    yield column.values;
    if (column.kind === "text") yield* column.texts;
  }
}

/** A text for each row. */
export function textColumn(name: string, texts: readonly string[]): TableColumn {
  return { name, kind: "text", values: indices(texts.length), texts };
}

/** Gives the way to make a column of numbers, one for each of `rows`. */
export function columnMaker<Row>(
  rows: readonly Row[],
): (name: string, kind: NumberKind, valueOf: (row: Row) => number) => TableColumn {
  return (name, kind, valueOf) => ({ name, kind, values: Float64Array.from(rows, valueOf) });
}
