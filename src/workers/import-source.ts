// The engine worker's handles on a DuckDB in an import worker.
import { type Remote, wrap } from "comlink";
import type { DataFacts, MarketData } from "../core/market-data.ts";
import type { SqlRunner } from "../core/sql.ts";
import type { ImportApi, SourceApi } from "./import-worker.ts";
import { spawnImporter } from "./importer.ts";
import type { Spawned } from "./rpc.ts";
import { transferSeries } from "./transfer-series.ts";

export type Source = MarketData & { close: () => void };

export function importedSource(facts: DataFacts, port: MessagePort): Source {
  const importer: Remote<SourceApi> = wrap(port);
  const cancel = (): void => void importer.cancelSql();
  return {
    facts,
    series: (symbol, from, to, spent) => importer.series(symbol, from, to, spent && transferSeries(spent)),
    column: (symbol, name) => importer.column(symbol, name),
    sql(request, signal) {
      signal?.addEventListener("abort", cancel);
      return importer.sql(request).finally(() => signal?.removeEventListener("abort", cancel));
    },
    close: () => {},
  };
}

/** A sample gets its DuckDB with its first query, and a new one after a query is cancelled. */
export function sampleSource(sample: MarketData): Source {
  let worker: Spawned<ImportApi> | undefined;

  function close(): void {
    worker?.stop();
    worker = undefined;
  }

  async function start(signal?: AbortSignal): Promise<Spawned<ImportApi>> {
    const { facts } = sample;
    const held = [];
    for (const { name } of facts.symbols) {
      const extras = new Map<string, Float64Array>();
      for (const column of facts.extraColumns) extras.set(column, await sample.column(name, column));
      held.push({ series: await sample.series(name), extras });
    }
    const started = spawnImporter();
    worker = started;
    await started.guard(started.api.hold(facts, held), signal).catch((error: unknown) => {
      close();
      throw error;
    });
    return started;
  }

  const sql: SqlRunner = async (request, signal) => {
    const { api, guard } = worker ?? (await start(signal));
    try {
      return await guard(api.sql(request), signal);
    } catch (error) {
      const isSound = !signal?.aborted && (await guard(api.check()).catch(() => false));
      if (!isSound) close();
      throw error;
    }
  };

  return { ...sample, sql, close };
}
