import { proxy, transfer } from "comlink";
import type { DataFacts } from "../core/market-data.ts";
import type { ImportProgress, ImportReport } from "../ingest/report.ts";
import type { TimesOptions, TimesRead } from "../ingest/times-file.ts";
import type { DataOptions } from "../recipe/data-options.ts";
import type { ImportApi } from "./import-worker.ts";
import { spawnImporter } from "./importer.ts";
import type { Spawned } from "./rpc.ts";

export interface Import {
  facts: DataFacts;
  report: ImportReport;
  /** A port that exposes `SourceApi` through Comlink. */
  connect(): Promise<MessagePort>;
  /** False when DuckDB has failed, or is stuck in a step that it cannot interrupt. */
  isSound(): Promise<boolean>;
  /** The same files in a new worker. */
  again(): Promise<Import>;
  life: AbortSignal;
  /** Ends the worker, which is the only way to free DuckDB's memory. */
  close(): void;
}

const PATIENCE_MS = 5000;

interface ImportControls {
  signal?: AbortSignal;
  onProgress?: (progress: ImportProgress) => void;
}

let spare: Spawned<ImportApi> | undefined;

/** Starts the next import's worker now, which takes a moment. */
export function expectImport(): void {
  spare ??= spawnImporter();
  void spare.api.prepare();
}

export function readTimesInWorker(file: File, options: TimesOptions): Promise<TimesRead> {
  const { api, guard, stop } = spawnImporter();
  return guard(api.readTimesFile(file, options)).finally(stop);
}

/** Each import has its own worker and database, so one that fails or is cancelled harms no other. */
export async function importInWorker(
  files: File[],
  options: DataOptions,
  { signal, onProgress }: ImportControls = {},
): Promise<Import> {
  const { api, guard, stop, life } = spare && !spare.life.aborted ? spare : spawnImporter();
  spare = undefined;
  let loading = true;
  const relay = proxy((progress: ImportProgress): void => {
    if (loading) onProgress?.(progress);
  });

  async function connect(): Promise<MessagePort> {
    const { port1, port2 } = new MessageChannel();
    await guard(api.connect(transfer(port1, [port1])));
    return port2;
  }

  const isSound = (): Promise<boolean> =>
    guard(api.check(), AbortSignal.timeout(PATIENCE_MS)).catch(() => false);
  const again = (): Promise<Import> => importInWorker(files, options);

  try {
    return {
      ...(await guard(api.load(files, options, relay), signal)),
      connect,
      isSound,
      again,
      life,
      close: stop,
    };
  } catch (error) {
    stop();
    throw error;
  } finally {
    loading = false;
  }
}
