// Records the Python peers' outputs as test fixtures. Usage: npm run peers [-- NAME…]
import { existsSync, readFileSync, readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { peerBars } from "./bars.ts";
import { peerDatasets } from "./datasets.ts";
import { PEERS, runPython } from "./environments.ts";
import { peerTape } from "./tape.ts";

// fixtures.py reads these three files.
const trades = await peerTape(new WebAssembly.Module(readFileSync("build/kernels.wasm")));
writeFileSync(
  "build/peer-tape.csv",
  ["time,price,size,side", ...trades.map((trade) => Object.values(trade).join())].join("\n"),
);
writeFileSync("build/peer-datasets.json", JSON.stringify(peerDatasets));
const bars = Object.entries(peerBars()).map(([name, values]) => [
  name,
  Array.from<unknown, number>(values, Number),
]);
writeFileSync("build/peer-bars.json", JSON.stringify(Object.fromEntries(bars)));

const wanted = process.argv.slice(2);
for (const folder of readdirSync(PEERS).filter((name) => existsSync(join(PEERS, name, "requirements.txt")))) {
  const scripts = readdirSync(join(PEERS, folder)).filter(
    (name) =>
      name.startsWith("record_") && (wanted.length === 0 || wanted.some((part) => name.includes(part))),
  );
  for (const script of scripts) {
    console.log(`${folder}/${script}`);
    process.stdout.write(runPython(folder, script));
  }
}
