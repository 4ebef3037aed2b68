import type { Table } from "../../core/table.ts";
import { barsTable } from "../bars/bars-table.ts";
import { datasetTable, foldsTable } from "../dataset/dataset-table.ts";
import type { Run } from "../graph/stage.ts";
import type { Job } from "../jobs/job.ts";
import { labelsTable } from "../labels/labels-table.ts";
import { importanceTable } from "../model/importance-table.ts";
import { trainModel } from "../model/train-model.ts";
import { search } from "../search/search.ts";
import { trialsTable } from "../search/trials-table.ts";
import { overAllSymbols } from "./all-symbols.ts";
import { type TableFormat, tableFile } from "./table-file.ts";

/** The tables that a run gives, each over all symbols. */
export const OUTPUT_TABLES = {
  bars: (run) => overAllSymbols(run.data, (symbol) => barsTable(run, symbol)),
  labels: (run) => overAllSymbols(run.data, (symbol) => labelsTable(run, symbol)),
  dataset: (run) => datasetTable(run),
  folds: (run) => foldsTable(run),
  importance: async (run, job) => importanceTable(await trainModel(run, job)),
  trials: async (run, job) => trialsTable((await search(run, job)).trials),
} satisfies Record<string, (run: Run, job: Job) => Promise<Table>>;

export interface ExportRequest {
  table: keyof typeof OUTPUT_TABLES;
  format: TableFormat;
}

export async function exportTable(run: Run, request: ExportRequest, job: Job): Promise<Blob> {
  return tableFile(await OUTPUT_TABLES[request.table](run, job), request.format);
}
