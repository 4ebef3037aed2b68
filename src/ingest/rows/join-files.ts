import { at, lastOf } from "../../core/columns.ts";
import { InputError } from "../../core/errors.ts";
import { listed, quoted } from "../../core/text.ts";
import { formatIso } from "../../core/time.ts";
import type { Layout } from "../layout/layout.ts";
import type { FileRows } from "./read-file.ts";
import { type Rows, joinRows } from "./rows.ts";

function compare<T extends string | bigint>(a: T, b: T): number {
  return a < b ? -1 : a > b ? 1 : 0;
}

/** Files may spell their times differently, but must give the same values. */
export function checkAlike(layouts: readonly Layout[]): void {
  const contents = ({ columns }: Layout): string =>
    listed(
      Object.keys(columns).filter((role) => role !== "time" && role !== "date"),
      "and",
    );
  const first = at(layouts, 0);
  const other = layouts.find((layout) => contents(layout) !== contents(first));
  if (!other) return;
  throw new InputError(
    `${first.file.name} has ${contents(first)}, but ${other.file.name} has ${contents(other)}. Open them one at a time.`,
  );
}

/** Takes one symbol's rows out of the files, in time order whatever order the files came in. */
function takeSymbol(files: readonly FileRows[], symbol: string): Rows {
  const parts = files.flatMap(({ name, symbols }) => {
    const rows = symbols.get(symbol);
    symbols.delete(symbol);
    return rows ? [{ name, rows, first: at(rows.time, 0), last: lastOf(rows.time) }] : [];
  });
  parts.sort((a, b) => compare(a.first, b.first) || compare(a.last, b.last) || compare(a.name, b.name));
  for (const [index, { name, first }] of parts.entries()) {
    const before = parts[index - 1];
    if (!before || before.last <= first) continue;
    throw new InputError(
      `${before.name} and ${name} overlap from ${formatIso(first)}${symbol && ` for ${quoted(symbol)}`}, so they repeat rows or hold different instruments. Open them one at a time${symbol ? "" : ", or set data.files to symbol_each"}.`,
      "data.files",
    );
  }
  return joinRows(parts.map(({ rows }) => rows));
}

/** In order of name. */
export function* joinFiles(files: readonly FileRows[]): Generator<[symbol: string, rows: Rows]> {
  const names = new Set(files.flatMap(({ symbols }) => [...symbols.keys()]));
  for (const name of [...names].sort(compare)) yield [name, takeSymbol(files, name)];
}
