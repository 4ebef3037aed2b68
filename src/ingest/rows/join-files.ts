import { at, lastOf } from "../../core/columns.ts";
import { InputError, type Notice } from "../../core/errors.ts";
import { counted, listed, quoted } from "../../core/text.ts";
import { formatIso } from "../../core/time.ts";
import type { DataOptions } from "../../recipe/data-options.ts";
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

function bareName({ name }: FileRows): string {
  return name.replace(/\.[a-z]\w{1,6}$/i, "");
}

/** The file's name without its dates and filler words: days of one symbol share it. */
function stemOf(file: FileRows): string {
  const filler =
    /(?<![a-z\d])((19|20)\d\d([-_.]?\d\d){0,2}|(agg)?trades?|ticks?|quotes?|klines|part\d*|\d{1,2})(?![a-z\d])/gi;
  return bareName(file)
    .replace(filler, "")
    .replace(/^[-_. ]+|[-_. ]+$/g, "");
}

/** For several files without a symbol column. If they cover the same time, each is taken for its own symbol. */
export function nameSymbolsAfterFiles(
  files: readonly FileRows[],
  options: DataOptions,
): { files: NonNullable<DataOptions["files"]>; notices: Notice[] } {
  const spans = files.flatMap((file) =>
    [...file.symbols.values()].map(({ time }) => ({
      file,
      first: at(time, 0),
      last: lastOf(time),
    })),
  );
  const overlap = spans.some((a) =>
    spans.some((b) => stemOf(a.file) !== stemOf(b.file) && a.first < b.last && b.first < a.last),
  );
  const choice = options.files ?? (overlap ? "symbol_each" : "one_symbol");
  const lead = `The ${counted(files.length, "file")} name no symbol, and`;
  const stemsDiffer = new Set(files.map(stemOf)).size > 1;
  if (choice === "one_symbol") {
    const level = stemsDiffer && !options.files ? "warning" : "info";
    return {
      files: choice,
      notices: [{ level, message: `${lead} were joined as one instrument (data.files).` }],
    };
  }
  for (const file of files) {
    const [name, rows] = [(stemsDiffer && stemOf(file)) || bareName(file), file.symbols.get("")];
    const isWanted = options.symbols?.includes(name) ?? true;
    file.allSymbols = [name];
    file.symbols = new Map(rows && isWanted ? [[name, rows]] : []);
    if (!isWanted) file.filtered += rows?.time.length ?? 0;
  }
  return {
    files: choice,
    notices: [{ level: "info", message: `${lead} were read as the symbols in their names (data.files).` }],
  };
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
