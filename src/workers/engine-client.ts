// The page's handle on the engine worker. The worker holds nothing that cannot be rebuilt, so after a
// fault it is replaced and the data is opened again.
import { type Remote, proxy, transfer } from "comlink";
import { isAbort } from "../core/abort.ts";
import { InputError, messageOf } from "../core/errors.ts";
import type { DataFacts } from "../core/market-data.ts";
import type { OnProgress } from "../core/progress.ts";
import type { SampleId } from "../engine/samples/catalogue.ts";
import type { QueryAnswer, QueryName, QueryRequest } from "../engine/views/queries.ts";
import type { StudyAnswer, StudyName, StudyRequest } from "../engine/views/studies.ts";
import type { Recipe } from "../recipe/recipe.ts";
import type { EngineApi, JobNews } from "./engine-worker.ts";
import type { Import } from "./import-client.ts";
import { type Spawned, spawn } from "./rpc.ts";

export type DataSource = SampleId | Import;

export interface JobControls {
  signal: AbortSignal;
  onProgress: OnProgress;
  onPart?: (part: unknown) => void;
}

const PATIENCE_MS = 1500;

type Api = Remote<EngineApi>;

async function openOn(api: Api, source: DataSource): Promise<DataFacts> {
  if (typeof source === "string") return api.openSample(source);
  const port = await source.connect();
  return api.openImport(source.facts, transfer(port, [port]));
}

class EngineClient {
  onTrouble: (message: string) => void = () => {};
  private worker?: Spawned<EngineApi> & { ready: Promise<unknown> };
  private source?: DataSource;
  private readonly progressListeners = new Map<number, (news: JobNews) => void>();
  private readonly calls = new Set<AbortController>();
  private jobCount = 0;
  private recovery?: Promise<void>;

  /** The earlier import is closed only once the new data is open. */
  async open(source: DataSource): Promise<DataFacts> {
    // The engine may be deep in work on the data that is being left.
    if (this.calls.size > 0) await this.interrupt();
    const facts = await this.call((api) => openOn(api, source));
    if (typeof this.source === "object") this.source.close();
    this.use(source);
    return facts;
  }

  /** Ends whatever the engine is doing. Those who wait for it are told so. */
  stop(): void {
    for (const call of this.calls)
      call.abort(Object.assign(new InputError("The work was stopped."), { name: "Stopped" }));
    this.restart();
  }

  /** Stops the engine unless it answers soon. */
  private async interrupt(): Promise<void> {
    const { worker } = this;
    await worker?.guard(worker.api.cancel(0), AbortSignal.timeout(PATIENCE_MS)).catch(() => this.stop());
  }

  /** Calls that are under way are made again, on a new worker. */
  private restart(): void {
    const { worker } = this;
    this.worker = undefined;
    worker?.stop();
  }

  private use(source: DataSource): void {
    this.source = source;
    if (typeof source === "string") return;
    source.life.addEventListener("abort", () => {
      if (isAbort(source.life.reason)) return;
      this.recovery = this.recover().then(
        () =>
          this.onTrouble(
            "The browser stopped the worker that held your data, so the files were read again. Nothing is lost.",
          ),
        (error: unknown) =>
          this.onTrouble(
            `The browser stopped the worker that held your data. Drop the files again. ${messageOf(error)}`,
          ),
      );
    });
  }

  ask<N extends QueryName>(
    name: N,
    recipe: Recipe,
    symbol: string,
    request: QueryRequest<N>,
  ): Promise<QueryAnswer<N>> {
    return this.call((api) => api.ask(name, recipe, symbol, request)) as Promise<QueryAnswer<N>>;
  }

  study<N extends StudyName>(
    name: N,
    recipe: Recipe,
    request: StudyRequest<N>,
    controls: JobControls,
  ): Promise<StudyAnswer<N>> {
    return this.job((api, id) => api.study(id, name, recipe, request), controls) as Promise<StudyAnswer<N>>;
  }

  /** Runs long work that reports progress and stops when the signal aborts. */
  async job<T>(
    start: (api: Api, id: number) => Promise<T>,
    { signal, onProgress, onPart }: JobControls,
  ): Promise<T> {
    const id = ++this.jobCount;
    const cancel = (): void => void this.worker?.api.cancel(id);
    signal.addEventListener("abort", cancel);
    this.progressListeners.set(id, (news) =>
      "part" in news ? onPart?.(news.part) : onProgress(news.fraction),
    );
    try {
      return await this.call((api) => start(api, id), signal);
    } finally {
      signal.removeEventListener("abort", cancel);
      this.progressListeners.delete(id);
    }
  }

  /** A job that runs a user's SQL, which must not cost them their data however it ends. */
  async sqlJob<T>(start: (api: Api, id: number) => Promise<T>, signal: AbortSignal): Promise<T> {
    await this.recovery;
    signal.throwIfAborted();
    try {
      return await this.job(start, { signal, onProgress: () => {} });
    } catch (error) {
      this.recovery = this.recover().catch(() => {});
      throw error;
    }
  }

  /** Reads the files again if their DuckDB no longer answers. */
  private async recover(): Promise<void> {
    const { source } = this;
    if (typeof source !== "object" || (await source.isSound()) || source !== this.source) return;
    const fresh = await source.again();
    if (source !== this.source || fresh.facts.fingerprint !== source.facts.fingerprint) return fresh.close();
    this.use(fresh);
    this.restart();
    source.close();
  }

  private start(): NonNullable<EngineClient["worker"]> {
    const spawned = spawn<EngineApi>(
      new Worker(new URL("./engine-worker.ts", import.meta.url), { type: "module" }),
    );
    void spawned.api.watchProgress(proxy((id, news) => this.progressListeners.get(id)?.(news)));
    return { ...spawned, ready: this.source ? openOn(spawned.api, this.source) : Promise.resolve() };
  }

  private async call<T>(send: (api: Api) => Promise<T>, signal?: AbortSignal): Promise<T> {
    if (this.worker?.life.aborted) this.restart();
    const worker = (this.worker ??= this.start());
    const own = new AbortController();
    this.calls.add(own);
    try {
      await worker.guard(worker.ready, signal, own.signal);
      return await worker.guard(send(worker.api), signal, own.signal);
    } catch (error) {
      if (error instanceof InputError || signal?.aborted) throw error;
      // This call was only a bystander when another one's fault ended the worker.
      if (isAbort(error) && worker !== this.worker) return this.call(send, signal);
      if (worker === this.worker) this.restart();
      throw error;
    } finally {
      this.calls.delete(own);
    }
  }
}

export const engine = new EngineClient();
