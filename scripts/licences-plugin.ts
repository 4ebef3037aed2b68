// Writes licences.txt, with the notice of every package whose code is in the site.
import { readFileSync, readdirSync } from "node:fs";
import { join } from "node:path";
import type { Plugin } from "vite";

/** Starts with those that reach the site by other ways than an import. The bundles add the rest. */
const packages = new Set(
  ["assemblyscript", "@fontsource-variable/inter"].map((name) => `node_modules/${name}`),
);

/** Its package holds no licence text. The terms are MIT, as ours are. */
const DUCKDB_COPYRIGHT = "Copyright 2021 DuckDB WASM Contributors";

function noticeOf(folder: string): string {
  const { name, version, license } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8")) as Record<
    string,
    string
  >;
  const texts = readdirSync(folder)
    .filter((file) => /^(licen[cs]e|notice|copying)(\.|-|$)/i.test(file))
    .map((file) => readFileSync(join(folder, file), "utf8").trim());
  if (name === "@duckdb/duckdb-wasm")
    texts.push(
      readFileSync("LICENSE", "utf8")
        .trim()
        .replace(/^Copyright .*$/m, DUCKDB_COPYRIGHT),
    );
  if (texts.length === 0) throw new Error(`${name} is in the site, but has no licence text.`);
  return [`${name} ${version} (${license})`, ...texts].join("\n\n");
}

/** Workers are bundled first and only collect; the page's bundle then `writes` the notices. */
export function licences(writes: boolean): Plugin {
  return {
    name: "licences",
    generateBundle(_options, bundle) {
      for (const id of Object.values(bundle).flatMap((file) =>
        file.type === "chunk" ? file.moduleIds : [],
      )) {
        const folder = /node_modules\/(?:.*node_modules\/)?(?:@[^/]+\/)?[^./][^/]*/.exec(
          id.slice(process.cwd().length),
        );
        if (folder) packages.add(folder[0]);
      }
      if (!writes) return;
      const notices = [
        `Tickbench\n\n${readFileSync("LICENSE", "utf8").trim()}`,
        ...new Set([...packages].sort().map(noticeOf)),
      ];
      this.emitFile({
        type: "asset",
        fileName: "licences.txt",
        source: `${notices.join(`\n\n${"-".repeat(80)}\n\n`)}\n`,
      });
    },
  };
}
