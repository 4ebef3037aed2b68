import { transfer } from "comlink";
import type { OnProgress } from "../core/progress.ts";
import type { Executor } from "../engine/jobs/job.ts";
import type { TaskInput, TaskName, TaskOutput } from "../engine/jobs/tasks.ts";
import type { PoolWorkerApi } from "./pool-worker.ts";
import { type Spawned, spawn } from "./rpc.ts";

function startWorker(): Spawned<PoolWorkerApi> {
  return spawn(new Worker(new URL("./pool-worker.ts", import.meta.url), { type: "module" }));
}

/** Workers start when there is work for them. Ending one is the only way to stop its kernel. */
export function createPool(
  module: WebAssembly.Module,
  size = navigator.hardwareConcurrency || 2,
  start = startWorker,
): Executor {
  const idle: Spawned<PoolWorkerApi>[] = [];
  const waiting = new Set<() => void>();
  let free = size;

  function takePlace(signal: AbortSignal): Promise<void> {
    signal.throwIfAborted();
    if (free > 0) {
      free--;
      return Promise.resolve();
    }
    return new Promise((resolve, reject) => {
      waiting.add(resolve);
      signal.addEventListener("abort", () => waiting.delete(resolve) && reject(signal.reason as Error));
    });
  }

  function givePlace(): void {
    const [next] = waiting;
    if (next) {
      waiting.delete(next);
      next();
    } else free++;
  }

  async function runOnWorker<N extends TaskName>(
    name: N,
    input: TaskInput<N>,
    signal: AbortSignal,
    onProgress: OnProgress,
  ): Promise<TaskOutput<N>> {
    const worker = idle.pop() ?? start();
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = ({ data }: MessageEvent<number>) => onProgress(data);
    try {
      const output = await worker.guard(
        worker.api.run(module, name, input, transfer(port2, [port2])),
        signal,
      );
      idle.push(worker);
      return output as TaskOutput<N>;
    } catch (error) {
      worker.stop();
      throw error;
    } finally {
      port1.close();
    }
  }

  return {
    async run(name, input, signal, onProgress) {
      await takePlace(signal);
      try {
        signal.throwIfAborted();
        return await runOnWorker(name, input, signal, onProgress);
      } finally {
        givePlace();
      }
    },
  };
}
