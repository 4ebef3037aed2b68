import type { DuckDBConnection } from "@duckdb/duckdb-wasm/blocking";
import { RecordBatchReader, type Vector } from "apache-arrow";
import type { DataFacts } from "../../core/market-data.ts";
import { pause } from "../../core/pause.ts";
import { MOST_RESULT_BYTES, type SqlResult, type SqlRunner, sqlName } from "../../core/sql.ts";
import type { Database } from "../database.ts";
import type { SeriesStore } from "../series-store.ts";
import { explain } from "./explain.ts";
import { lockDown, readOnlySource } from "./guard.ts";
import { resultColumn } from "./result-columns.ts";
import { storeTable, ticksView } from "./views.ts";

const CHUNKS_A_PAUSE = 8;

/** Lets a message that cancels arrive. */
async function heedCancel(signal?: AbortSignal): Promise<void> {
  if (!signal) return;
  await pause();
  signal.throwIfAborted();
}

/** The result's columns, a batch at a time. DuckDB works for about 100 ms and gives null when not done. */
async function* batches(
  connection: DuckDBConnection,
  text: string,
  signal?: AbortSignal,
): AsyncGenerator<Vector[]> {
  const [bindings, id] = connection.useUnsafe((...handles) => handles);
  let header = bindings.startPendingQuery(id, text, true);
  for (; !header; header = bindings.pollPendingQuery(id)) await heedCancel(signal);
  for (let count = 1; ; count++) {
    const chunk = bindings.fetchQueryResults(id);
    if (chunk?.length === 0) return;
    if (!chunk || count % CHUNKS_A_PAUSE === 0) await heedCancel(signal);
    if (!chunk) continue;
    for (const batch of RecordBatchReader.from([header, chunk])) {
      yield batch.schema.fields.flatMap((_field, i) => batch.getChildAt(i) ?? []);
    }
  }
}

async function select(
  connection: DuckDBConnection,
  source: string,
  mostRows: number,
  signal?: AbortSignal,
): Promise<SqlResult> {
  const described = connection.query(`DESCRIBE FROM ${source}`).toArray() as Record<string, string>[];
  const columns = described.map(({ column_name = "", column_type = "" }, i) =>
    resultColumn(column_name, column_type, `#${i + 1}`),
  );
  const selected = columns.flatMap((column) => column.selected).map((value, i) => `${value} AS c${i}`);
  let [rows, bytes, isCut] = [0, 0, false];
  for await (const vectors of batches(connection, `SELECT ${selected.join()} FROM ${source}`, signal)) {
    const count = vectors[0]?.length ?? 0;
    const room = bytes < MOST_RESULT_BYTES ? mostRows - rows : 0;
    isCut = count > room;
    const kept = isCut ? vectors.map((vector) => vector.slice(0, room)) : vectors;
    if (count > 0 && room > 0) {
      for (const column of columns) bytes += column.add(kept.splice(0, column.selected.length));
    }
    if (isCut) break;
    rows += count;
  }
  return { table: columns.map((column) => column.finish()), isCut };
}

/** Hands a finished store to the database, locks that against any reading of files, and gives SQL over it. */
export async function sandbox(database: Database, store: SeriesStore, facts: DataFacts): Promise<SqlRunner> {
  await store.handOver(database);
  const barred = lockDown(database.connection);
  const views = new Map<string, string>();
  return async ({ text, tables = {}, symbol, mostRows = Infinity }, signal) => {
    signal?.throwIfAborted();
    // Closing it ends the statement, frees its memory and drops its views.
    const connection = database.bindings.connect();
    try {
      connection.query(`CREATE TEMP VIEW ticks AS ${ticksView(store, facts, symbol)}`);
      for (const [name, table] of Object.entries(tables)) {
        if (table !== "unchanged") views.set(name, storeTable(database, name, table));
        connection.query(`CREATE TEMP VIEW ${sqlName(name)} AS ${views.get(name)}`);
      }
      return await select(connection, readOnlySource(text, barred), mostRows, signal);
    } catch (error) {
      throw signal?.aborted ? signal.reason : explain(error, connection, text);
    } finally {
      connection.close();
    }
  };
}
