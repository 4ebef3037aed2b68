// A user's statement over `ticks`, and over the recipe's `bars` and `labels`.
import { at } from "../../core/columns.ts";
import { InputError, inputFault, messageOf } from "../../core/errors.ts";
import { MOST_RESULT_BYTES, type SqlColumn, type SqlResult, tickColumns } from "../../core/sql.ts";
import { type Table, rowCount } from "../../core/table.ts";
import { counted } from "../../core/text.ts";
import { BAR_SECTIONS, barsTable } from "../bars/bars-table.ts";
import { type Run, stage } from "../graph/stage.ts";
import { labelsTable } from "../labels/labels-table.ts";
import { overAllSymbols } from "../tables/all-symbols.ts";
import { WEIGHT_SECTIONS } from "../weights/weights-stage.ts";

export type SqlSchema = Record<string, SqlColumn[]>;

/** Cached, so that an unchanged table is the same object and is not sent again. */
const RECIPE_TABLES: Record<string, (run: Run) => Promise<Table>> = {
  bars: stage("all bars", BAR_SECTIONS, (run) =>
    overAllSymbols(run.data, (symbol) => barsTable(run, symbol)),
  ),
  labels: stage("all labels", WEIGHT_SECTIONS, (run) =>
    overAllSymbols(run.data, (symbol) => labelsTable(run, symbol)),
  ),
};

export async function userQuery(
  run: Run,
  { text, mostRows }: { text: string; mostRows?: number },
  signal?: AbortSignal,
): Promise<SqlResult> {
  const tables: Record<string, Table> = {};
  const faults = new Map<string, InputError>();
  for (const [name, tableOf] of Object.entries(RECIPE_TABLES)) {
    if (!new RegExp(`\\b(${name}|show)\\b`, "i").test(text)) continue;
    const table = await tableOf(run).catch(inputFault);
    if (table instanceof InputError) faults.set(name, table);
    else tables[name] = table;
  }
  return run.data.sql({ text, tables, mostRows }, signal).catch((error: unknown) => {
    // The word may have been an alias, so the recipe's fault counts only if the table was missed.
    const missed = /Table with name (\w+) does not exist/.exec(messageOf(error))?.[1] ?? "";
    throw faults.get(missed.toLowerCase()) ?? error;
  });
}

/** For a file, which must not pass for the whole result when it is not. */
export async function wholeResult(run: Run, text: string, signal?: AbortSignal): Promise<Table> {
  const { table, isCut } = await userQuery(run, { text }, signal);
  if (!isCut) return table;
  const size = `${MOST_RESULT_BYTES / 2 ** 20} MiB after ${counted(rowCount(table), "row")}`;
  throw new InputError(`The result passes ${size}. Select fewer rows or columns.`);
}

/** Needs no database. A table that the recipe cannot build has no columns. */
export async function sqlSchema(run: Run): Promise<SqlSchema> {
  const { symbols, facts } = run.data;
  const schema: SqlSchema = { ticks: tickColumns(facts) };
  const leading: SqlColumn[] = symbols.length > 1 ? [{ name: "symbol", kind: "text" }] : [];
  for (const [name, tableOf] of Object.entries({ bars: barsTable, labels: labelsTable })) {
    const table = await tableOf(run, at(symbols, 0)).catch(inputFault);
    schema[name] =
      table instanceof InputError ? [] : [...leading, ...table.map(({ name, kind }) => ({ name, kind }))];
  }
  return schema;
}
