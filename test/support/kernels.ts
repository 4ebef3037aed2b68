import { readFileSync } from "node:fs";
import { createKernels } from "../../src/core/kernels/kernels.ts";

/** The build with bounds checks: a stray index fails a test instead of corrupting memory. */
export const wasm = new WebAssembly.Module(
  readFileSync(new URL("../../build/kernels.checked.wasm", import.meta.url)),
);

/** Shared, so a test that keeps columns in them or spies on them must make its own. */
export const kernels = await createKernels(wasm);
