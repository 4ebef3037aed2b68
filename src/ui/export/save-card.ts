import type { Table } from "../../core/table.ts";
import type { ExportRequest } from "../../engine/tables/export.ts";
import { type TableFormat, tableFile } from "../../engine/tables/table-file.ts";
import { save, saveTable } from "../state/save-files.ts";
import { shownTable } from "./shown-table.ts";

export function savePicture(card: HTMLElement, name: string): Promise<void> {
  return save(`${name}.png`, async () => (await import("./picture.ts")).pictureOf(card));
}

/** The engine's own tables are written whole, though the card shows only some rows. */
export function saveCardTable(
  card: HTMLElement,
  name: string,
  format: TableFormat,
  exact?: () => Table,
): Promise<void> {
  const table = card.querySelector<HTMLElement>("[data-table]")?.dataset.table as
    ExportRequest["table"] | undefined;
  if (table) return saveTable({ table, format });
  return save(`${name}.${format}`, () =>
    tableFile(exact?.() ?? shownTable(card.querySelector("table") as HTMLTableElement), format),
  );
}
