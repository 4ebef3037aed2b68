import type { Data, Table, Utf8 } from "apache-arrow";
import { at, concatenate } from "../../core/columns.ts";
import { messageOf } from "../../core/errors.ts";
import { Cursor } from "../cells/cursor.ts";
import type { Database } from "../database.ts";
import { type Chunk, LONGEST_RECORD } from "./chunks.ts";
import type { Head } from "./head.ts";
import { SEPARATORS, type TextRecord, recordsOf, shapeFault } from "./records.ts";

const CHUNK_FILE = "chunk.csv";
/** For so few bytes a query costs more than it saves. */
const SMALLEST_QUERY = 4096;

/** Some consecutive rows, whose cells stay UTF-8 bytes. */
export interface Batch {
  count: number;
  cursor: (column: number) => Cursor;
  lineOf: (row: number) => number;
}

export interface Cells {
  batches: Batch[];
  /** Records that cannot be split into the table's columns. */
  misshapen: { record: TextRecord; fault: string }[];
}

/**
 * Nothing is sniffed and everything is text: DuckDB's own typing rounds without a word.
 * Its parallel scan is off, as it can take a line break inside quotes for the start of a row.
 */
function readCsv(
  database: Database,
  head: Head,
  bytes: Uint8Array,
  wanted: readonly number[],
): Table | undefined {
  const columns = head.header.map((_name, index) => `c${index}: 'VARCHAR'`).join();
  database.bindings.registerFileBuffer(CHUNK_FILE, bytes);
  try {
    return database.connection.query(
      `SELECT ${wanted.map((index) => `c${index}`).join()} FROM read_csv('${CHUNK_FILE}',
        auto_detect = false, header = false, delim = '${SEPARATORS[head.separator]}', quote = '"', escape = '"',
        strict_mode = true, parallel = false, max_line_size = ${LONGEST_RECORD}, buffer_size = ${8 * LONGEST_RECORD},
        columns = {${columns}})`,
    );
  } catch (error) {
    if (/CSV|unicode/i.test(messageOf(error))) return undefined;
    throw error;
  } finally {
    database.bindings.dropFile(CHUNK_FILE);
  }
}

const encoder = new TextEncoder();

/** The slow way, which knows each record's line and can pass over a damaged one. */
export function cellsOfRecords(records: Iterable<TextRecord>, width: number): Cells {
  const sound: TextRecord[] = [];
  const misshapen: Cells["misshapen"] = [];
  for (const record of records) {
    if (record.cells.every((cell) => cell === "")) continue;
    const fault = shapeFault(record, width);
    if (fault) misshapen.push({ record, fault });
    else sound.push(record);
  }
  const cursors: Cursor[] = [];
  function makeCursor(column: number): Cursor {
    const cells = sound.map((record) => encoder.encode(at(record.cells, column)));
    let end = 0;
    const offsets = Int32Array.from([0, ...cells.map(({ length }) => (end += length))]);
    return new Cursor(concatenate(cells), offsets, column);
  }
  const cursor = (column: number): Cursor => (cursors[column] ??= makeCursor(column));
  const batch = { count: sound.length, cursor, lineOf: (row: number) => at(sound, row).line };
  return { batches: sound.length > 0 ? [batch] : [], misshapen };
}

/** Gives DuckDB, unless so many more bytes are quicker to split without it. */
export type DatabaseFor = (bytes: number) => Promise<Database> | undefined;

/** Splits a chunk into the cells of the wanted columns. */
export async function splitCells(
  databaseFor: DatabaseFor,
  head: Head,
  chunk: Chunk,
  wanted: readonly number[],
): Promise<Cells> {
  const { bytes, firstLine, lines } = chunk;
  const isWorthAQuery = head.separator !== "space" && bytes.length >= SMALLEST_QUERY;
  const database = isWorthAQuery ? await databaseFor(bytes.length) : undefined;
  const table = database && readCsv(database, head, bytes, wanted);
  // DuckDB can drop a malformed row without a word, so it is believed only if every line became a row.
  if (table?.numRows !== lines)
    return cellsOfRecords(recordsOf(bytes, SEPARATORS[head.separator], firstLine), head.header.length);

  let line = firstLine;
  const batches = table.batches.map(({ data, numRows: count }): Batch => {
    const from = line;
    line += count;
    const cursor = (column: number): Cursor => {
      const { values, valueOffsets } = data.children[wanted.indexOf(column)] as Data<Utf8>;
      return new Cursor(values, valueOffsets, column);
    };
    return { count, cursor, lineOf: (row) => from + row };
  });
  return { batches: batches.filter(({ count }) => count > 0), misshapen: [] };
}
