import type { Table } from "../../core/table.ts";
import { csvChunks } from "./csv.ts";

export type TableFormat = "csv" | "parquet";

export async function tableFile(table: Table, format: TableFormat): Promise<Blob> {
  if (format === "csv") return new Blob([...csvChunks(table)], { type: "text/csv" });
  const { parquetBytes } = await import("./parquet.ts");
  return new Blob([parquetBytes(table)], { type: "application/vnd.apache.parquet" });
}
