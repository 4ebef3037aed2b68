import type { TableFormat } from "../tables/table-file.ts";

export function snippetName(format: TableFormat): string {
  return `load_${format}.py`;
}
