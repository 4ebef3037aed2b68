// What keeps a statement to reading the loaded data.
import type { DuckDBConnection } from "@duckdb/duckdb-wasm/blocking";
import { InputError } from "../../core/errors.ts";
import { sqlText } from "../../core/sql.ts";

const WORKING_BYTES = 1.5 * 2 ** 30;
/** WASM memory ends not far past this. */
const MOST_BYTES = 3 * 2 ** 30;

/** Of the table functions, others read files, change settings, or run text that could call those. */
const HARMLESS = /^(range|generate_series|unnest|repeat|histogram(_values)?|pragma_table_info|duckdb_\w+)$/;

/** A word before a bracket, or before a comment that could hide one. */
const CALL = /\b(\w+)"?[^!-~]*(?=\(|--|\/\*)/g;

/** Cannot be undone, so the import must be over. Returns the functions that no statement may call. */
export function lockDown(connection: DuckDBConnection): Set<string> {
  const firstColumn = (text: string): unknown[] => [...(connection.query(text).getChildAt(0) ?? [])];
  const [used] = firstColumn("SELECT sum(memory_usage_bytes)::DOUBLE FROM duckdb_memory()");
  connection.query(`
    SET memory_limit = '${Math.min(MOST_BYTES, Number(used) + WORKING_BYTES)}B';
    SET temp_directory = '';
    SET enable_external_access = false;
    SET lock_configuration = true`);
  const names = firstColumn("SELECT function_name FROM duckdb_functions() WHERE function_type LIKE 'table%'");
  return new Set(names.map(String).filter((name) => !HARMLESS.test(name)));
}

/** DuckDB's own parser admits exactly one SELECT to `query`, so no text can step outside it. */
export function readOnlySource(text: string, barred: ReadonlySet<string>): string {
  if (text.includes("\0")) throw new InputError("The query holds a NUL character.");
  for (const [, name = ""] of text.matchAll(CALL)) {
    if (barred.has(name.toLowerCase())) {
      throw new InputError(`${name}() is not available: SQL reaches only the loaded data.`);
    }
  }
  return `query(${sqlText(text)})`;
}
