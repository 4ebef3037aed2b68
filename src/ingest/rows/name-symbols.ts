// Symbols from the names of files that have no column for them.

import { at, lastOf } from "../../core/columns.ts";
import type { Notice } from "../../core/errors.ts";
import { counted } from "../../core/text.ts";
import type { DataOptions } from "../../recipe/data-options.ts";
import type { FileRows } from "./read-file.ts";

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
