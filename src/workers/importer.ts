import type { ImportApi } from "./import-worker.ts";
import { type Spawned, spawn } from "./rpc.ts";

export function spawnImporter(): Spawned<ImportApi> {
  return spawn(new Worker(new URL("./import-worker.ts", import.meta.url), { type: "module" }));
}
