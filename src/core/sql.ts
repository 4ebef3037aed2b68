// What the engine asks of the database that holds the rows.
import type { DataFacts } from "./market-data.ts";
import type { Table, TableColumn } from "./table.ts";

/** One read-only statement. It always sees `ticks`. */
export interface SqlRequest<Given = Table> {
  text: string;
  /** Further tables that it sees, by name. */
  tables?: Record<string, Given>;
  /** Narrows `ticks` to one symbol, and adds `tick`: the row's index in that symbol's series. */
  symbol?: string;
  /** The result is cut here. It is cut at `MOST_RESULT_BYTES` in any case. */
  mostRows?: number;
}

export interface SqlResult {
  table: Table;
  isCut: boolean;
}

/** "unchanged" stands for the table last sent under that name. */
export type SentRequest = SqlRequest<Table | "unchanged">;

/** Runs one request at a time, and rejects with the signal's reason once it aborts. */
export type SqlRunner = (request: SentRequest, signal?: AbortSignal) => Promise<SqlResult>;

export const MOST_RESULT_BYTES = 512 * 2 ** 20;

export type SqlColumn = Pick<TableColumn, "name" | "kind">;

export function sqlType({ kind }: SqlColumn): string {
  if (kind === "time") return "TIMESTAMP_NS";
  if (kind === "text") return "VARCHAR";
  return kind === "integer" ? "BIGINT" : "DOUBLE";
}

export function sqlName(name: string): string {
  return `"${name.replaceAll('"', '""').replaceAll("\0", " ")}"`;
}

export function sqlText(text: string): string {
  return `'${text.replaceAll("'", "''").replaceAll("\0", "' || chr(0) || '")}'`;
}

const TICK_COLUMNS = { time: "time", price: "price", size: "quantity", side: "integer" } as const;

const GIVEN_BAR_COLUMNS = {
  open_time: "time",
  close_time: "time",
  open: "price",
  high: "price",
  low: "price",
  close: "price",
  volume: "quantity",
  ticks: "integer",
  buy_volume: "quantity",
  sell_volume: "quantity",
} as const;

/** The columns of `ticks`. An extra column whose name is taken, in any letter case, gets a number. */
export function tickColumns({ kind, extraColumns }: DataFacts): (SqlColumn & { extra?: string })[] {
  const own = Object.entries({
    symbol: "text" as const,
    ...(kind === "bars" ? GIVEN_BAR_COLUMNS : TICK_COLUMNS),
  });
  const taken = new Set(["", "tick", ...own.map(([name]) => name)]);
  const extras = extraColumns.map((extra) => {
    let name = extra;
    for (let copy = 1; taken.has(name.toLowerCase()); copy++) name = `${extra}_${copy}`;
    taken.add(name.toLowerCase());
    return { name, kind: "number" as const, extra };
  });
  return [...own.map(([name, kind]) => ({ name, kind })), ...extras];
}

/** DuckDB ends a message with the failing line of the statement, which is ours and not the user's. */
export function withoutQuotedLine(message: string): string {
  return message.replace(/\n+LINE \d+:[^]*$/, "");
}
