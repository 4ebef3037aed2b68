// A virtual machine loses processor time to its neighbours, and so one side of a race could be slowed alone.
import { existsSync, readFileSync } from "node:fs";

const MOST_STOLEN = 0.1;
const TRIES = 3;

/** Ticks since boot. Only Linux tells. */
function processorTime() {
  const line = existsSync("/proc/stat") ? readFileSync("/proc/stat", "utf8").split("\n")[0]! : "";
  const [user = 0, nice = 0, system = 0, , , , , stolen = 0] = line.split(/ +/).slice(1).map(Number);
  return { wanted: user + nice + system + stolen, stolen };
}

/** Repeats work that the host disturbed, and keeps the calmest try, whatever its times. */
export async function whenCalm<T>(title: string, work: () => Promise<T>) {
  const tries = [];
  do {
    const before = processorTime();
    const result = await work();
    const after = processorTime();
    const stolen = (after.stolen - before.stolen) / (after.wanted - before.wanted) || 0;
    console.log(`${title}: the host took ${Math.round(100 * stolen)}% of the processor time`);
    tries.push({ result, stolen });
  } while (tries.length < TRIES && tries.at(-1)!.stolen > MOST_STOLEN);
  return tries.sort((a, b) => a.stolen - b.stolen)[0]!.result;
}
