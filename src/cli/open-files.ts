import { createReadStream } from "node:fs";
import { access, constants, stat } from "node:fs/promises";
import { createRequire } from "node:module";
import { basename } from "node:path";
import { Readable } from "node:stream";
import type * as DuckDB from "@duckdb/duckdb-wasm/blocking";
import { InputError, messageOf } from "../core/errors.ts";
import { createKernels } from "../core/kernels/kernels.ts";
import { once } from "../core/once.ts";
import type { Database } from "../ingest/database.ts";
import { localScanner } from "../ingest/fast-lane/scanner.ts";
import { type ImportedData, importFiles } from "../ingest/import-files.ts";
import type { InputFile } from "../ingest/input-file.ts";
import type { ImportProgress } from "../ingest/report.ts";
import type { DataOptions } from "../recipe/data-options.ts";

export async function openDatabase(): Promise<Database> {
  // Loaded on demand, since most commands have no need of it.
  const require = createRequire(import.meta.url);
  const duckdb = require("@duckdb/duckdb-wasm/blocking") as typeof DuckDB;
  const eh = { mainModule: require.resolve("@duckdb/duckdb-wasm/dist/duckdb-eh.wasm"), mainWorker: "" };
  const { Database } = await import("../ingest/database.ts");
  return Database.start(
    await duckdb.createDuckDB({ mvp: eh, eh }, new duckdb.VoidLogger(), duckdb.NODE_RUNTIME),
  );
}

export async function inputFile(path: string): Promise<InputFile> {
  const stats = await access(path, constants.R_OK)
    .then(() => stat(path))
    .catch((error: NodeJS.ErrnoException) => {
      const cause = error.code === "ENOENT" ? "there is no such file" : messageOf(error);
      throw new InputError(`Cannot open ${path}: ${cause}.`);
    });
  if (!stats.isFile()) throw new InputError(`Cannot open ${path}: it is a folder or a pipe, not a file.`);
  const slice = (start: number, end: number): Pick<InputFile, "stream"> => ({
    stream: () =>
      start < end
        ? (Readable.toWeb(
            createReadStream(path, { start, end: end - 1, highWaterMark: 1 << 20 }),
          ) as ReadableStream<Uint8Array>)
        : new Blob().stream(),
  });
  return { name: basename(path), size: stats.size, slice, ...slice(0, stats.size) };
}

export async function openFiles(
  module: WebAssembly.Module,
  paths: readonly string[],
  options: DataOptions,
  onProgress?: (progress: ImportProgress) => void,
): Promise<ImportedData> {
  const files = await Promise.all(paths.map(inputFile));
  const database = once(openDatabase);
  const scanner = localScanner(await createKernels(module));
  const data = await importFiles(files, options, { database, scanner, onProgress });
  const runner = once(async () =>
    (await import("../ingest/sql/sandbox.ts")).sandbox(await database(), data.store, data.facts),
  );
  return { ...data, sql: async (request, signal) => (await runner())(request, signal) };
}
