import { execFileSync, spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { join, resolve } from "node:path";

export const PEERS = import.meta.dirname;
const ENVIRONMENTS = resolve(process.env.TICKBENCH_PEER_ENVIRONMENTS ?? "build/peers");

function run(command: string, args: string[]) {
  execFileSync(command, args, { stdio: "inherit" });
}

function findPython(version: string) {
  const prefix = spawnSync("pyenv", ["prefix", version], { encoding: "utf8" }).stdout?.trim();
  const found = [`python${version}`, `${prefix}/bin/python`].find(
    (name) => spawnSync(name, ["-V"]).status === 0,
  );
  if (!found) throw new Error(`Python ${version} was found neither on the PATH nor through pyenv.`);
  return found;
}

const ready = new Set<string>();

/** Each folder is one environment, since the peers' pins conflict. */
function pythonOf(folder: string) {
  const python = join(ENVIRONMENTS, folder, "bin/python");
  if (ready.has(folder)) return python;
  ready.add(folder);
  if (!existsSync(python)) {
    const version = readFileSync(join(PEERS, folder, "python-version"), "utf8").trim();
    run(findPython(version), ["-m", "venv", join(ENVIRONMENTS, folder)]);
  }
  run(python, ["-m", "pip", "install", "--quiet", "--requirement", join(PEERS, folder, "requirements.txt")]);
  return python;
}

/** Runs a script in its folder's environment, and gives what it printed. */
export function runPython(folder: string, script: string, ...args: string[]) {
  return execFileSync(pythonOf(folder), ["-B", join(PEERS, folder, script), ...args], {
    env: { ...process.env, PYTHONPATH: PEERS },
    stdio: ["ignore", "pipe", "inherit"],
    encoding: "utf8",
    maxBuffer: 2 ** 28,
  });
}
