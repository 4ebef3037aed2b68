// Finds the table in a file's first lines: its separator, its header, and where its rows begin.
import { at } from "../../core/columns.ts";
import { InputError } from "../../core/errors.ts";
import { listed, quoted } from "../../core/text.ts";
import type { DataOptions } from "../../recipe/data-options.ts";
import { isDatum } from "../cells/shapes.ts";
import { type InputFile, lineError } from "../input-file.ts";
import { COLUMN_NAMES, isKnownName, plainName } from "../layout/column-names.ts";
import { firstBlock } from "./blocks.ts";
import { SEPARATORS, type Separator, type TextRecord, recordsOf, shapeFault } from "./records.ts";

const HEAD_BYTES = 1 << 18;
const SAMPLE_ROWS = 500;
const MOST_COLUMNS = 2000;

/** The start of a file, from which its layout is detected. */
export interface Head {
  file: InputFile;
  separator: Separator;
  /** 0 without a header. */
  headerLine: number;
  /** No two are alike, and none is empty. */
  header: string[];
  /** The offset of the first byte after the header and any title lines. */
  dataStart: number;
  /** The first records from there on, sound or not. */
  records: TextRecord[];
  /** Those of them that hold data and have the right width: at least one. */
  rows: TextRecord[];
}

export function sampleOf({ header, rows }: Head, name: string): string[] {
  const column = header.indexOf(name);
  return rows.map(({ cells }) => cells[column] ?? "");
}

export function commonest<T>(values: readonly T[]): T | undefined {
  const counts = new Map<T, number>();
  for (const value of values) counts.set(value, (counts.get(value) ?? 0) + 1);
  return [...counts].sort((a, b) => b[1] - a[1])[0]?.[0];
}

function dataCells({ cells }: TextRecord): number {
  return cells.slice(0, 40).filter(isDatum).length;
}

function filledWidth({ cells }: TextRecord): number {
  return cells.findLastIndex((cell) => cell !== "") + 1;
}

function knownNames({ cells }: TextRecord): number {
  return cells.filter(isKnownName).length;
}

interface Split {
  separator: Separator;
  records: TextRecord[];
  data: TextRecord[];
}

function splitWith(separator: Separator, bytes: Uint8Array, isWhole: boolean, least: number): Split {
  const records: TextRecord[] = [];
  for (const record of recordsOf(bytes, SEPARATORS[separator])) {
    if ((!isWhole && record.end === bytes.length) || records.push(record) > SAMPLE_ROWS) break;
  }
  // A header may have numbers for names, but then it has known names as well.
  const data = records.filter(
    (record) => record.cells.length > 1 && dataCells(record) >= least && knownNames(record) < 3,
  );
  return { separator, records, data };
}

/** A row has a time and a price. Failing any such, one datum will do, so that the error can name the other. */
function bestSplit(bytes: Uint8Array, isWhole: boolean, given?: Separator, least = 2): Split {
  const all = (given ? [given] : (Object.keys(SEPARATORS) as Separator[])).map((each) =>
    splitWith(each, bytes, isWhole, least),
  );
  // Spaces split any text, so they count only if nothing else gives a header.
  const isHeaded = all.some(
    ({ separator, records }) => separator !== "space" && records.some((record) => knownNames(record) >= 2),
  );
  const splits = all.filter(({ separator }) => separator !== "space" || !isHeaded);
  const most = Math.max(...splits.map(({ data }) => data.length));
  if (most === 0 && least > 1) return bestSplit(bytes, isWhole, given, 1);
  return splits.find(({ data }) => data.length >= 0.5 * most) ?? at(splits, 0);
}

/** The line above the data with the most known names; failing any, the nearest that is about as wide. */
function findHeader(above: readonly TextRecord[], width: number): TextRecord | undefined {
  const wide = above.filter(
    (record) => filledWidth(record) > Math.max(1, width / 2) && dataCells(record) < filledWidth(record) / 2,
  );
  const most = Math.max(0, ...wide.map(knownNames));
  const best = wide.findLast((record) => knownNames(record) === most);
  return best && (most > 0 || dataCells(best) === 0) ? best : undefined;
}

/** pandas writes one row for each level of names, and the index's name in a row of its own. */
function namesFrom(file: InputFile, header: TextRecord, others: readonly TextRecord[]): string[] {
  const names = [...header.cells];
  for (const record of others) {
    const [label = "", ...rest] = record.cells;
    const values = [...new Set(rest.filter((cell) => cell !== ""))];
    const isTime = [...COLUMN_NAMES.time, ...COLUMN_NAMES.date].includes(plainName(label));
    if (isTime && values.length === 0 && record.line > header.line) names[0] = label;
    if (COLUMN_NAMES.symbol.includes(plainName(label)) && values.length > 1) {
      const symbols = listed(values.slice(0, 3).map(quoted), "and");
      throw lineError(
        file,
        record.line,
        `each symbol has columns of its own (${symbols}). Save one row for each symbol and time, or one file for each symbol.`,
      );
    }
  }
  return names;
}

function distinctNames(cells: readonly string[], width: number): string[] {
  const names = new Set<string>();
  for (let index = 0; index < width; index++) {
    let name = cells[index] || `(column ${index + 1})`;
    while (names.has(name)) name += ` (column ${index + 1})`;
    names.add(name);
  }
  return [...names];
}

export async function readHead(file: InputFile, options: DataOptions): Promise<Head> {
  const { bytes, isLast } = await firstBlock(file, HEAD_BYTES);

  const { separator, records, data } = bestSplit(
    bytes,
    isLast,
    file.unpacked?.isTyped ? "comma" : options.separator,
  );
  const dataWidth = commonest(data.map(({ cells }) => cells.length)) ?? 0;
  const filled = commonest(data.map(filledWidth)) ?? 0;
  // Above a header, a title such as "Period,2024-01-01,2024-02-01" is no row unless it is as wide as one.
  const namesLine = records.find((record) => knownNames(record) >= 2 && dataCells(record) < 2)?.line ?? 0;
  const firstRow = data.find(
    (record) =>
      record.line > (options.header_line ?? 0) &&
      filledWidth(record) >= (record.line < namesLine ? filled : (filled + 1) / 2),
  );
  if (!firstRow) {
    if (isLast && records.every((record) => filledWidth(record) === 0))
      throw new InputError(`${file.name} is empty.`);
    const where = isLast ? "" : ` in its first ${HEAD_BYTES / 1024} KB`;
    const seen = records.at(1) ?? records.at(0);
    const example = seen ? ` Line ${seen.line} reads ${quoted(seen.raw)}.` : "";
    throw new InputError(
      `${file.name} has no rows with a time and a price${where}.${example} Cells are separated by commas, tabs, semicolons, bars or spaces (data.separator).`,
      "data.separator",
    );
  }
  if (dataWidth > MOST_COLUMNS)
    throw lineError(file, firstRow.line, `there are ${dataWidth} columns, and the limit is ${MOST_COLUMNS}.`);

  const above = records.filter(({ line }) => line < firstRow.line);
  const given = options.header_line;
  const header = given === undefined ? findHeader(above, filled) : above.find(({ line }) => line === given);
  if (given && !header)
    throw lineError(file, given, "there is no header here. Check data.header_line.", "data.header_line");
  // Lines above the first sound row that hold some datum may be damaged rows, and must be counted as such.
  const below = above.filter(({ line }) => line > (header?.line ?? 0));
  const damaged = below.find(
    (record) => dataCells(record) > 0 && (header !== undefined || filledWidth(record) === filled),
  );
  const preamble = above.filter(({ line }) => line < (damaged ?? firstRow).line);

  let names = header
    ? namesFrom(
        file,
        header,
        preamble.filter((record) => record !== header),
      )
    : [];
  const named = header ? filledWidth(header) : filled;
  // R leaves the column of row names without a name.
  if (header && filled === named + 1 && header.cells.length === named) names = ["", ...names];
  else if (header && (filled > header.cells.length || dataWidth < named)) {
    throw lineError(
      file,
      firstRow.line,
      `the rows have ${dataWidth} cells, but the header on line ${header.line} has ${named}. Check data.separator and data.header_line.`,
      "data.header_line",
    );
  }
  const width = Math.max(named, filled);
  const rest = records.slice(preamble.length);
  const rows = rest.filter((record) => data.includes(record) && !shapeFault(record, width));
  if (rows.length === 0)
    throw lineError(file, firstRow.line, shapeFault(firstRow, width) ?? "the row cannot be read.");
  return {
    file,
    separator,
    headerLine: header?.line ?? 0,
    header: distinctNames(names, width),
    dataStart: preamble.at(-1)?.end ?? 0,
    records: rest,
    rows,
  };
}
