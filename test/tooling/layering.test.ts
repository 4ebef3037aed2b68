// Runs the project's lint settings on a scratch tree, to show that they reject what they should.
import { spawnSync } from "node:child_process";
import { copyFileSync, mkdirSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { expect, test } from "vitest";
import { scratchFolder } from "../support/scratch.ts";

const IMPORTS = [
  { layer: "core", source: "../methods/method.ts", allowed: false },
  { layer: "methods", source: "../recipe/recipe.ts", allowed: false },
  { layer: "recipe", source: "../engine/graph/stage.ts", allowed: false },
  { layer: "engine", source: "../../ui/app.tsx", allowed: false },
  { layer: "engine", source: "react", allowed: false },
  { layer: "engine", source: "node:fs", allowed: false },
  { layer: "engine", source: "node:fs/promises", allowed: false },
  { layer: "ingest", source: "../engine/graph/stage.ts", allowed: false },
  { layer: "workers", source: "../ui/app.tsx", allowed: false },
  { layer: "cli", source: "../workers/rpc.ts", allowed: false },
  { layer: "ui", source: "../cli/main.ts", allowed: false },
  { layer: "engine", source: "../recipe/recipe.ts", allowed: true },
  { layer: "cli", source: "../engine/graph/stage.ts", allowed: true },
  { layer: "ui", source: "../workers/rpc.ts", allowed: true },
];

test("the linter rejects imports against the layers, and only those", () => {
  const root = scratchFolder();
  copyFileSync(".oxlintrc.json", join(root, ".oxlintrc.json"));
  IMPORTS.forEach(({ layer, source }, i) => {
    mkdirSync(join(root, "src", layer), { recursive: true });
    writeFileSync(join(root, "src", layer, `case-${i}.ts`), `import { x } from "${source}";\nx();\n`);
  });
  const linter = resolve("node_modules/oxlint/bin/oxlint");
  const { stdout } = spawnSync(process.execPath, [linter, "--format", "unix"], {
    cwd: root,
    encoding: "utf8",
  });
  const rejected = (i: number) => new RegExp(`case-${i}\\.ts.*no-restricted-imports`).test(stdout);
  expect(IMPORTS.map((entry, i) => ({ ...entry, allowed: !rejected(i) }))).toEqual(IMPORTS);
});
