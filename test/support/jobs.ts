import { inProcessJob } from "../../src/engine/jobs/in-process.ts";
import { runTask } from "../../src/engine/jobs/tasks.ts";
import { wasm } from "./kernels.ts";

export const job = inProcessJob(wasm);

/** Copies inputs and results as a worker would, and waits less for each task, so that later ones end first. */
export function reversingExecutor(delayMs: number, stepMs: number) {
  return {
    async run(name, input) {
      await new Promise((resolve) => setTimeout(resolve, (delayMs -= stepMs)));
      return structuredClone(await runTask(wasm, name, structuredClone(input), () => {}));
    },
  };
}
