// Runs the exported Python snippet on what the command line writes. Usage: npm run peers:snippet
import { execFileSync } from "node:child_process";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { runPython } from "./environments.ts";
import { peerTape } from "./tape.ts";

const FOLDER = resolve("build/snippet");
const HOSTILE = `a""", __import__('sys').exit(3) # \\ {é}`;

const BASE = {
  bars: { method: "tick", threshold: 5 },
  features: ["returns", "rsi", { name: "column", params: { name: HOSTILE } }],
  preprocessing: { transforms: { rsi_14: "difference" } },
  model: { method: "logistic" },
};
const CASES = {
  purged_kfold: {},
  train_test: { validation: { method: "train_test" } },
  expanding: { validation: { method: "walk_forward" } },
  rolling: { validation: { method: "walk_forward", window: "rolling" } },
  combinatorial: { validation: { method: "combinatorial" } },
  continuous: { labels: { method: "fixed_horizon", target: "returns" } },
  quantile: { labels: { method: "quantile" } },
};

const trades = await peerTape(new WebAssembly.Module(readFileSync("build/kernels.wasm")));
const lines = trades.map(({ time, price, size }, i) => [time, i % 3 ? "A" : "NA", price, size, i % 7].join());
const [tape, recipe] = [join(FOLDER, "trades.csv"), join(FOLDER, "recipe.json")];
mkdirSync(FOLDER, { recursive: true });
writeFileSync(tape, [`time,symbol,price,size,"${HOSTILE.replaceAll('"', '""')}"`, ...lines].join("\n"));

for (const [name, changes] of Object.entries(CASES)) {
  writeFileSync(recipe, JSON.stringify({ ...BASE, ...changes }));
  for (const format of ["csv", "parquet"]) {
    const out = join(FOLDER, `${name}-${format}`);
    const command = ["dist/cli/tickbench.js", "run", recipe, tape, "--out", out, "--format", format];
    execFileSync(process.execPath, command, { stdio: "inherit" });
    process.stdout.write(runPython("snippet", "check_snippet.py", join(out, `load_${format}.py`)));
  }
}
