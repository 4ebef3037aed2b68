import { expose, transfer } from "comlink";
import { at } from "../core/columns.ts";
import type { DataFacts, MarketData, Series } from "../core/market-data.ts";
import { once } from "../core/once.ts";
import type { SentRequest, SqlResult, SqlRunner } from "../core/sql.ts";
import { sumOf } from "../core/statistics.ts";
import { type ImportedData, importFiles } from "../ingest/import-files.ts";
import type { ImportProgress } from "../ingest/report.ts";
import { SeriesStore } from "../ingest/series-store.ts";
import { readTimesFile } from "../ingest/times-file.ts";
import type { DataOptions } from "../recipe/data-options.ts";
import { compileKernels } from "./kernel-module.ts";
import { serve } from "./rpc.ts";
import { scannerFor } from "./scan-pool.ts";
import { transferSeries } from "./transfer-series.ts";

/** Each report is a repaint, on cores that the import needs. */
const PROGRESS_INTERVAL_MS = 200;
/** Leaves the cores to the first chart. */
const HANDOVER_DELAY_MS = 3000;

let data: Pick<ImportedData, "facts" | "store"> | undefined;
let runner: SqlRunner | undefined;
let handover: Promise<SqlRunner> | undefined;
let hasLostRows = false;
let query = new AbortController();

const kernelModule = once(compileKernels);
const database = once(async () => (await import("./duckdb.ts")).openDatabase());

function held(): NonNullable<typeof data> {
  if (!data) throw new Error("No data is held.");
  return data;
}

async function handOver(): Promise<SqlRunner> {
  const [started, { sandbox }] = await Promise.all([database(), import("./duckdb.ts")]);
  handover ??= sandbox(started, held().store, held().facts);
  handover.catch(() => (hasLostRows = true));
  return (runner = await handover);
}

function series(...request: Parameters<MarketData["series"]>): Series {
  return transferSeries(held().store.series(...request));
}

function column(symbol: string, name: string): Float64Array {
  const values = held().store.column(symbol, name);
  return transfer(values, [values.buffer as ArrayBuffer]);
}

async function sql(request: SentRequest): Promise<SqlResult> {
  // One may be left from an engine worker that has been replaced.
  query.abort();
  const { signal } = (query = new AbortController());
  const result = await (await handOver())(request, signal);
  return transfer(
    result,
    result.table.map(({ values }) => values.buffer as ArrayBuffer),
  );
}

const source = { series, column, sql, cancelSql: (): void => query.abort() };

export type SourceApi = typeof source;

const api = {
  sql,
  readTimesFile,
  prepare: (): void => void kernelModule().catch(() => {}),

  /** Takes rows that come from no file. */
  hold(facts: DataFacts, all: { series: Series; extras: Map<string, Float64Array> }[]): void {
    const store = new SeriesStore();
    for (const [i, { name }] of facts.symbols.entries())
      store.add(name, at(all, i).series, at(all, i).extras);
    data = { store, facts };
  },

  /** Whether the rows can still be read. */
  async check(): Promise<boolean> {
    return runner ? (await runner({ text: "FROM ticks LIMIT 1" })) !== undefined : !hasLostRows;
  },

  async load(
    files: File[],
    options: DataOptions,
    tell: (progress: ImportProgress) => void,
  ): Promise<Pick<ImportedData, "facts" | "report">> {
    let reportedAt = 0;
    function onProgress(progress: ImportProgress): void {
      if (performance.now() < reportedAt + PROGRESS_INTERVAL_MS) return;
      reportedAt = performance.now();
      tell(progress);
    }
    const bytes = sumOf(files, ({ size }) => size);
    const scanner = await scannerFor(await kernelModule(), bytes);
    const { facts, store, report } = await importFiles(files, options, {
      database,
      scanner,
      onProgress,
    }).finally(scanner.stop);
    data = { facts, store };
    // A failure shows when SQL is next run.
    setTimeout(() => void handOver().catch(() => {}), HANDOVER_DELAY_MS);
    return { facts, report };
  },

  connect(port: MessagePort): void {
    expose(source, port);
  },
};

export type ImportApi = typeof api;

serve(api);
