import { type Kernels, createKernels } from "../../core/kernels/kernels.ts";
import type { OnProgress } from "../../core/progress.ts";
import { evaluateFold } from "../model/evaluate-fold.ts";
import { orthogonalFold } from "../preprocessing/orthogonal-fold.ts";

const TASKS = { evaluateFold, orthogonalFold };

export type TaskName = keyof typeof TASKS;
/** Inputs and outputs must survive a structured clone. */
export type TaskInput<N extends TaskName> = Parameters<(typeof TASKS)[N]>[1];
export type TaskOutput<N extends TaskName> = ReturnType<(typeof TASKS)[N]>;

type Task<N extends TaskName> = (
  kernels: Kernels,
  input: TaskInput<N>,
  onProgress: OnProgress,
) => TaskOutput<N>;

/** Each task gets a WASM memory of its own, so that what it keeps there ends with it. */
export async function runTask<N extends TaskName>(
  module: WebAssembly.Module,
  name: N,
  input: TaskInput<N>,
  onProgress: OnProgress,
): Promise<TaskOutput<N>> {
  const task = TASKS[name] as Task<N>;
  return task(await createKernels(module), input, onProgress);
}
