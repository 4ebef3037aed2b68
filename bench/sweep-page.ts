// Times a 20×20 sweep over 20,000 events in Chromium, against relabelling one setting at a time.
// These are wall times, so they need idle cores. Usage: npm run bench:sweep
import { resolve } from "node:path";
import { drive } from "../e2e/support/drive.ts";
import { writeTrades } from "../e2e/support/trades-file.ts";
import type { Workbench } from "../e2e/support/workbench.ts";

const [EVENTS, TICKS_A_BAR] = [20_000, 50];
const CELLS = 400;
const ROUNDS = 3;
/** Widths from across the sweep's range, since wider barriers take longer to reach. */
const WIDTHS = [1, 2, 3, 4, 5, 6, 7, 8, 9, 10];

const file = await writeTrades(resolve("build/bench-sweep.csv"), EVENTS * TICKS_A_BAR);
const lastNumber = (text: string): number => Number(/([\d,]+) ms$/.exec(text)![1]!.replaceAll(",", ""));
const mean = (times: number[]): number => times.reduce((total, time) => total + time) / times.length;

async function showTab(bench: Workbench, name: string): Promise<void> {
  await bench.tab(name);
  await bench.settled();
}

/** Each round takes widths that are not in the cache. The Judge tab draws no chart to compete for the cores. */
async function relabel(bench: Workbench, round: number): Promise<number> {
  await showTab(bench, "Judge");
  const times = [];
  for (const width of WIDTHS) {
    await bench.type("Take-profit", String(width + (round + 1) / 100));
    times.push(lastNumber(await bench.status.locator("li").last().innerText()));
  }
  return mean(times);
}

async function sweep(bench: Workbench, round: number): Promise<number> {
  await showTab(bench, "Sweep");
  await bench.type("Across: to", String(10 + (round + 1) / 100));
  return lastNumber(await bench.page.getByTestId("headway").innerText());
}

await drive(async (bench) => {
  await bench.load(file);
  await bench.show("Bars");
  await bench.field("Bars method").selectOption("tick");
  await bench.type("Ticks per bar", String(TICKS_A_BAR));
  await bench.show("Labels");
  await showTab(bench, "Sweep");
  console.log((await bench.status.locator("li").allInnerTexts()).slice(0, 2).join(" · "));
  const [relabels, sweeps]: [number[], number[]] = [[], []];
  for (let round = 0; round < ROUNDS; round++) {
    relabels.push(await relabel(bench, round));
    sweeps.push(await sweep(bench, round));
  }
  const cost = mean(sweeps) / mean(relabels);
  console.log(`One relabel: ${relabels.map(Math.round).join(", ")} ms`);
  console.log(`A sweep of ${CELLS} cells, drawing included: ${sweeps.join(", ")} ms`);
  console.log(`On the page, the sweep costs ${Math.round(cost)} relabels.`);
  if (cost > CELLS) process.exitCode = 1;
});
