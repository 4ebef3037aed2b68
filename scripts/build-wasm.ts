// Compiles wasm/ twice (release, and with bounds checks for the unit tests) and writes its bindings.
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readFileSync, readdirSync, renameSync, writeFileSync } from "node:fs";
import { resolve } from "node:path";
import type { Program } from "assemblyscript";
import asc from "assemblyscript/asc";
import { Transform } from "assemblyscript/transform";
import { describeExports } from "./kernel-bindings.ts";

/** A test run that is reading the old file never sees half of the new one. */
function replaceFile(path: string, contents: string | Uint8Array): void {
  writeFileSync(`${path}.${process.pid}`, contents);
  renameSync(`${path}.${process.pid}`, path);
}

/** The linter cannot parse a decorator on a function, so `@inline` is written there as a comment. */
function readFile(name: string, folder: string): string | null {
  const path = resolve(folder, name);
  return existsSync(path) ? readFileSync(path, "utf8").replaceAll(/^\/\/ @inline$/gm, "@inline") : null;
}

class WriteBindings extends Transform {
  override afterCompile(): void {
    replaceFile("build/kernel-exports.ts", describeExports(this.program as Program));
  }
}

// Warning 112 is about vectors that cross to JavaScript, and none does.
const SHARED_FLAGS = ["--runtime", "stub", "--enable", "simd", "--disableWarning", "112"];

async function compile(output: string, flags: string[], transforms: Transform[]): Promise<void> {
  const { error } = await asc.main(["wasm/index.ts", "--outFile", output, ...SHARED_FLAGS, ...flags], {
    stderr: process.stderr,
    transforms,
    readFile,
    writeFile: (_name, contents) => replaceFile(output, contents),
  });
  if (error) {
    console.error(error.message);
    process.exit(1);
  }
}

/** Of all that goes into the build, which takes a while and is asked for often. */
function stampOfSources(): string {
  const sources = readdirSync("wasm", { recursive: true, encoding: "utf8" }).filter((name) =>
    name.endsWith(".ts"),
  );
  const paths = [
    ...sources.sort().map((name) => `wasm/${name}`),
    "scripts/build-wasm.ts",
    "scripts/kernel-bindings.ts",
  ];
  return paths
    .reduce(
      (hash, path) => hash.update(path).update(readFileSync(path)),
      createHash("sha256").update(asc.version),
    )
    .digest("hex");
}

const [STAMP, stamp] = ["build/kernels.stamp", stampOfSources()];
if (!existsSync(STAMP) || readFileSync(STAMP, "utf8") !== stamp) {
  mkdirSync("build", { recursive: true });
  // The compiler takes a transform's class, though its types ask for an instance.
  await compile("build/kernels.checked.wasm", ["--debug", "-O2"], [WriteBindings as unknown as Transform]);
  await compile("build/kernels.wasm", ["-O3", "--noAssert"], []);
  writeFileSync(STAMP, stamp);
}
