import { type Table, rowCount, stack } from "../../core/table.ts";
import type { OpenData } from "../graph/open-data.ts";

/** Each symbol's table in turn. With several symbols, a `symbol` column comes first. */
export async function overAllSymbols(
  data: OpenData,
  tableOf: (symbol: string) => Promise<Table>,
): Promise<Table> {
  const texts = data.symbols;
  const tables: Table[] = [];
  for (const [code, symbol] of texts.entries()) {
    const table = await tableOf(symbol);
    const values = new Int32Array(rowCount(table)).fill(code);
    tables.push(texts.length > 1 ? [{ name: "symbol", kind: "text", values, texts }, ...table] : table);
  }
  return stack(tables);
}
