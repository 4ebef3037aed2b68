// Holds the open data's stage cache and its active symbol, and answers the page's questions about them.
import type { DataFacts } from "../core/market-data.ts";
import { OpenData } from "../engine/graph/open-data.ts";
import type { Run } from "../engine/graph/stage.ts";
import type { Job } from "../engine/jobs/job.ts";
import type { SampleId } from "../engine/samples/catalogue.ts";
import { simulateSample } from "../engine/samples/simulate.ts";
import type { ExportRequest } from "../engine/tables/export.ts";
import type { TableFormat } from "../engine/tables/table-file.ts";
import { firstQueries } from "../engine/views/first-queries.ts";
import type { QueryName } from "../engine/views/queries.ts";
import type { StudyName } from "../engine/views/studies.ts";
import type { Recipe } from "../recipe/recipe.ts";
import type * as Later from "./engine-later.ts";
import { type Source, importedSource, sampleSource } from "./import-source.ts";
import { compileKernels } from "./kernel-module.ts";
import { createPool } from "./pool.ts";
import { serve } from "./rpc.ts";

type Query = (run: Run, symbol: string, request: unknown) => Promise<unknown>;
type Study = (run: Run, job: Job, request: unknown) => Promise<unknown>;

export type JobNews = { fraction: number } | { part: unknown };

const module = compileKernels();
const pool = module.then(createPool);
const running = new Map<number, AbortController>();
let data: OpenData | undefined;
let source: Source | undefined;
let reportProgress: (job: number, news: JobNews) => void = () => {};

async function open(next: Source): Promise<DataFacts> {
  data = new OpenData(await module, next);
  source?.close();
  source = next;
  return data.facts;
}

function runOf(recipe: Recipe): Run {
  if (!data) throw new Error("No data is open.");
  return { data, recipe };
}

const later = (): Promise<typeof Later> => import("./engine-later.ts");

async function asJob<T>(id: number, work: (job: Job, code: typeof Later) => Promise<T>): Promise<T> {
  const controller = new AbortController();
  running.set(id, controller);
  try {
    const onProgress = (fraction: number): void => reportProgress(id, { fraction });
    const onPart = (part: unknown): void => reportProgress(id, { part });
    return await work({ executor: await pool, signal: controller.signal, onProgress, onPart }, await later());
  } finally {
    running.delete(id);
  }
}

const api = {
  /** One callback serves every job, since each proxied callback holds memory until it is released. */
  watchProgress(listener: typeof reportProgress): void {
    reportProgress = listener;
  },

  openSample: async (id: SampleId) => open(sampleSource(await simulateSample(await module, id))),

  openImport: (facts: DataFacts, port: MessagePort) => open(importedSource(facts, port)),

  async ask(name: QueryName, recipe: Recipe, symbol: string, request: unknown): Promise<unknown> {
    const run = runOf(recipe);
    const queries: object = name in firstQueries ? firstQueries : (await later()).queries;
    return (queries as Record<QueryName, Query>)[name](run, symbol, request);
  },

  study: (id: number, name: StudyName, recipe: Recipe, request: unknown) =>
    asJob(id, (job, { studies }) => (studies[name] as Study)(runOf(recipe), job, request)),

  exportTable: (id: number, recipe: Recipe, request: ExportRequest) =>
    asJob(id, (job, { exportTable }) => exportTable(runOf(recipe), request, job)),

  sql: (id: number, recipe: Recipe, text: string, mostRows: number) =>
    asJob(id, ({ signal }, { userQuery }) => userQuery(runOf(recipe), { text, mostRows }, signal)),

  exportSql: (id: number, recipe: Recipe, text: string, format: TableFormat) =>
    asJob(id, async ({ signal }, { tableFile, wholeResult }) =>
      tableFile(await wholeResult(runOf(recipe), text, signal), format),
    ),

  cancel(id: number): void {
    running.get(id)?.abort();
  },
};

export type EngineApi = typeof api;

serve(api);
