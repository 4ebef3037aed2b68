import type { OnProgress } from "../../core/progress.ts";
import { mean } from "../../core/statistics.ts";
import type { TaskInput, TaskName, TaskOutput } from "./tasks.ts";

/** Runs named tasks. A task's result depends on its input alone, so it may run anywhere, in any order. */
export interface Executor {
  /** Rejects with the signal's reason once it aborts. */
  run<N extends TaskName>(
    name: N,
    input: TaskInput<N>,
    signal: AbortSignal,
    onProgress: OnProgress,
  ): Promise<TaskOutput<N>>;
}

/** How long work is run, followed and cancelled. None of it affects a result. */
export interface Job {
  executor: Executor;
  signal: AbortSignal;
  onProgress: OnProgress;
  /** Takes each part of the answer that can be shown before the whole. */
  onPart?: (part: unknown) => void;
}

/** Does `work` for each input, `atOnce` at a time, with results in the inputs' order. The first failure cancels the rest. */
export async function runAll<Input, Output>(
  job: Job,
  inputs: readonly Input[],
  work: (part: Job, input: Input, index: number) => Promise<Output>,
  atOnce = inputs.length,
): Promise<Output[]> {
  job.signal.throwIfAborted();
  const batch = new AbortController();
  const { signal } = batch;
  const cancel = (): void => batch.abort(job.signal.reason);
  job.signal.addEventListener("abort", cancel);
  const done = inputs.map(() => 0);
  const report = (index: number, fraction: number): void => {
    if (signal.aborted) return;
    done[index] = Math.max(done[index] ?? 0, fraction);
    job.onProgress(mean(done));
  };
  const outputs: Output[] = [];
  const waiting = inputs.entries();
  async function takeTurns(): Promise<void> {
    for (const [index, input] of waiting) {
      signal.throwIfAborted();
      outputs[index] = await work(
        { ...job, signal, onProgress: (part) => report(index, part) },
        input,
        index,
      );
      report(index, 1);
    }
  }
  try {
    await Promise.all(Array.from({ length: atOnce }, takeTurns));
    return outputs;
  } finally {
    job.signal.removeEventListener("abort", cancel);
    batch.abort();
  }
}

export function runTasks<N extends TaskName>(
  job: Job,
  name: N,
  inputs: readonly TaskInput<N>[],
): Promise<TaskOutput<N>[]> {
  return runAll(job, inputs, ({ executor, signal, onProgress }, input) =>
    executor.run(name, input, signal, onProgress),
  );
}

/** The job for a step that takes its progress from `from` to `to`. */
export function partOf(job: Job, from: number, to: number): Job {
  return { ...job, onProgress: (fraction) => job.onProgress(from + fraction * (to - from)) };
}
