import { runPython } from "../peers/environments.ts";
import { FOLDER, writePeerInputs } from "./inputs.ts";
import type { PeerTimed } from "./results.ts";

const FINMLKIT_GROUPS = ["drop", "bars", "labels", "weights"];

export async function racePeers(group: string) {
  await writePeerInputs();
  const timesOf = (folder: string, script: string) =>
    runPython(folder, script, FOLDER, group)
      .split("\n")
      .filter((line) => line.startsWith('{"case"'))
      .map((line) => JSON.parse(line) as PeerTimed);
  return [
    ...(FINMLKIT_GROUPS.includes(group) ? timesOf("finmlkit", "time_finmlkit.py") : []),
    ...(group === "drop" ? [] : timesOf("main", `time_${group}.py`)),
  ];
}
