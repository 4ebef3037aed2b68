// Times Tickbench in Chromium against the Python libraries, on the same files. Usage: npm run bench [-- GROUP…]
import { cpus } from "node:os";
import { whenCalm } from "./race/calm.ts";
import { raceDrop } from "./race/drop.ts";
import { timeInteraction } from "./race/interaction.ts";
import { raceKernels } from "./race/kernels.ts";
import { racePeers } from "./race/peers.ts";
import { type OurTimed, type PeerTimed, difference, groupOf } from "./race/results.ts";

/** The least speed, as a multiple of the fastest peer's, by case or else by group. */
const TARGETS: Record<string, number> = {
  drop: 1,
  bars: 3,
  labels: 3,
  "labels ticks": 20,
  weights: 1,
  "weights bootstrap": 20,
  talib: 1 / 1.5,
  features: 3,
  forest: 4,
};
const TOTALLED = ["talib", "features"];
const GROUPS = [...Object.keys(TARGETS).filter((name) => !name.includes(" ")), "page"];

const groups = process.argv.length > 2 ? process.argv.slice(2) : GROUPS;
if (groups.some((group) => !GROUPS.includes(group))) throw new Error(`The groups are ${GROUPS.join(", ")}.`);

const total = (values: (number | undefined)[]) =>
  values.reduce<number>((sum, value) => sum + (value ?? NaN), 0);
const short = (value: number) =>
  Number.isNaN(value) ? "" : Number(value.toPrecision(3)).toLocaleString("en-US");

function row(title: string, ours: OurTimed[], theirs: PeerTimed[]) {
  const fastest = ours.map(
    (each) => theirs.filter((peer) => peer.case === each.case).sort((a, b) => a.ms - b.ms)[0]!,
  );
  const [ms, peerMs] = [total(ours.map((each) => each.ms)), total(fastest.map((peer) => peer.ms))];
  const target = TARGETS[title] ?? TARGETS[groupOf(title)]!;
  return {
    case: ours.length > 1 ? `${title} (${ours.length})` : title,
    ms: short(ms),
    "fastest peer": fastest[0]!.peer,
    "its ms": short(peerMs),
    "its first call": short(total(fastest.map((peer) => peer.firstCallMs))),
    speed: short(peerMs / ms),
    target: `${short(target)} ${peerMs / ms >= target ? "met" : "missed"}`,
    copies: short(ms / total(ours.map((each) => each.copyMs))),
  };
}

console.log(`${cpus().length} cores of ${cpus()[0]!.model}`);
const [ours, theirs]: [OurTimed[], PeerTimed[]] = [[], []];
for (const group of groups.filter((name) => name !== "page")) {
  const peers = await whenCalm(`${group}, peers`, () => racePeers(group));
  const titles = [...new Set(peers.map((peer) => peer.case))];
  theirs.push(...peers);
  ours.push(
    ...(await whenCalm(`${group}, ours`, async () =>
      group === "drop" ? [await raceDrop()] : raceKernels(titles),
    )),
  );
}

const differing = theirs.flatMap((peer) => {
  const found = difference(
    ours.find((each) => each.case === peer.case)!,
    peer,
  );
  return found ? [{ ...peer, found }] : [];
});
for (const { case: title, peer, found } of differing)
  console.error(`${title} differs from ${peer}, so it has no time: ${found}`);
process.exitCode = Number(differing.length > 0);

const titleOf = (each: OurTimed) => (TOTALLED.includes(groupOf(each.case)) ? groupOf(each.case) : each.case);
const equal = ours.filter((each) => !differing.some((peer) => peer.case === each.case));
console.table(
  [...new Set(equal.map(titleOf))].map((title) =>
    row(
      title,
      equal.filter((each) => titleOf(each) === title),
      theirs,
    ),
  ),
);
if (groups.includes("page")) console.table(await whenCalm("page", timeInteraction));
