import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { HERE, pythonOf } from "../peers/environments.ts";
import { FOLDER, writePeerInputs } from "./inputs.ts";
import type { PeerTimed } from "./results.ts";

function runScript(folder: string, script: string, groups: string[]): PeerTimed[] {
  const output = execFileSync(
    pythonOf(folder),
    ["-B", join(HERE, folder, `time_${script}.py`), FOLDER, ...groups],
    {
      env: { ...process.env, PYTHONPATH: HERE },
      stdio: ["ignore", "pipe", "inherit"],
      encoding: "utf8",
      maxBuffer: 2 ** 28,
    },
  );
  return output
    .split("\n")
    .filter((line) => line.startsWith('{"case"'))
    .map((line) => JSON.parse(line));
}

const FINMLKIT_GROUPS = ["drop", "bars", "labels", "weights"];

export async function racePeers(group: string) {
  await writePeerInputs();
  return [
    ...(FINMLKIT_GROUPS.includes(group) ? runScript("finmlkit", "finmlkit", [group]) : []),
    ...(group === "drop" ? [] : runScript("main", group, [])),
  ];
}
