import { BROWSER_RUNTIME, VoidLogger, createDuckDB } from "virtual:duckdb-browser";
import packedUrl from "virtual:duckdb-wasm-url";
import { keepAlive } from "../core/keep-alive.ts";
import { Database } from "../ingest/database.ts";

export { sandbox } from "../ingest/sql/sandbox.ts";

async function fetchModule(): Promise<Blob> {
  const response = await fetch(packedUrl);
  if (!response.ok) throw new Error(`DuckDB could not be loaded: the site answered ${response.status}.`);
  const body = await response.blob();
  // A host that labels the file as gzip-encoded makes the browser inflate it for us.
  const [first, second] = new Uint8Array(await body.slice(0, 2).arrayBuffer());
  const isPacked = first === 0x1f && second === 0x8b;
  const stored = body.stream();
  const bytes = isPacked ? stored.pipeThrough(new DecompressionStream("gzip")) : stored;
  return keepAlive(stored, new Response(bytes, { headers: { "Content-Type": "application/wasm" } }).blob());
}

export async function openDatabase(): Promise<Database> {
  const eh = { mainModule: URL.createObjectURL(await fetchModule()), mainWorker: "" };
  // DuckDB drops the promise of its own instantiation, so a failure there would leave us waiting.
  const failure = new Promise<never>((_resolve, reject) => {
    addEventListener("unhandledrejection", ({ reason }) =>
      reject(new Error(`DuckDB could not start: ${String(reason)}`)),
    );
  });
  try {
    const bindings = await createDuckDB({ mvp: eh, eh }, new VoidLogger(), BROWSER_RUNTIME);
    return await Promise.race([Database.start(bindings), failure]);
  } finally {
    URL.revokeObjectURL(eh.mainModule);
  }
}
