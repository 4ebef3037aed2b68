// Time and memory at 5 and 50 million trades, past the limit, and over long use. Linux only.
// Usage: npm run bench:scale [-- sizes limit longUse]
import { readFileSync } from "node:fs";
import { drive } from "../e2e/support/drive.ts";
import type { Workbench } from "../e2e/support/workbench.ts";
import { timedDrop } from "./race/drop.ts";
import { tradesFile } from "./race/inputs.ts";

/** Of the tab's process, which holds its workers too: the peak so far, or what it has now. */
async function megabytes({ page }: Workbench, field: "VmHWM" | "VmRSS") {
  const browser = await page.context().browser()!.newBrowserCDPSession();
  const { processInfo } = await browser.send("SystemInfo.getProcessInfo");
  const sizes = processInfo
    .filter(({ type }) => type === "renderer")
    .map(({ id }) =>
      Number(new RegExp(`${field}:\\s*(\\d+)`).exec(readFileSync(`/proc/${id}/status`, "utf8"))![1]),
    );
  return Math.round((Math.max(...sizes) * 1024) / 1e6);
}

/** After a collection in every thread: the page's own heap, and the whole tab. */
async function liveMegabytes(bench: Workbench) {
  const { page } = bench;
  await bench.settled();
  await page.evaluate("gc(), gc()");
  for (const worker of page.workers()) await worker.evaluate("gc(), gc()");
  const { usedSize } = await (await page.context().newCDPSession(page)).send("Runtime.getHeapUsage");
  return `${(usedSize / 1e6).toFixed(1)} of ${await megabytes(bench, "VmRSS")}`;
}

const shown = async ({ page }: Workbench) =>
  (await page.locator(".source").innerText()).replaceAll("\n", " ");

async function countBySql(bench: Workbench) {
  await bench.show("Data");
  await bench.tab("SQL");
  await bench.field("SQL query").fill("SELECT count(*) AS counted FROM ticks");
  await bench.page.getByRole("button", { name: "Run" }).click();
  await bench.page.getByRole("columnheader", { name: "counted" }).waitFor({ timeout: 300_000 });
}

async function sizes() {
  for (const count of [5e6, 50e6]) {
    const file = await tradesFile(count);
    await drive(async (bench) => {
      const seconds = (await timedDrop(bench, file, {})) / 1000;
      const charted = await megabytes(bench, "VmHWM");
      await countBySql(bench);
      const peak = await megabytes(bench, "VmHWM");
      console.log(
        `${await shown(bench)}: ${seconds.toFixed(2)} s and ${charted} MB to the chart; with DuckDB, ${peak} MB at most, ${Math.round((peak * 1e6) / count)} bytes a tick`,
      );
    });
  }
}

async function limit() {
  const files = [await tradesFile(50e6), await tradesFile(6e6, 2030)];
  await drive(async (bench) => {
    await bench.drop(...files);
    const dialog = bench.page.getByRole("dialog");
    console.log(await dialog.locator(".notice").innerText({ timeout: 300_000 }));
    await dialog.getByRole("button", { name: "Open" }).click();
    await bench.page.getByRole("progressbar").waitFor();
    await bench.settled(300_000);
    console.log(`The part on offer: ${await shown(bench)}, ${await megabytes(bench, "VmHWM")} MB at most`);
  });
}

async function longUse() {
  const file = await tradesFile(1e6);
  await drive(
    async (bench) => {
      const levels = async (rounds: number, work: (round: number) => Promise<unknown>) => {
        const seen = [];
        for (let round = 1; round <= rounds; round++) {
          await work(round);
          if (round % (rounds / 5) === 0) seen.push(await liveMegabytes(bench));
        }
        return `${seen.join(", ")} MB after each fifth`;
      };
      const change = async (round: number) => {
        await bench.field("Take-profit").fill(String(2 + round / 1000));
        await bench.field("Take-profit").press("Enter");
        await bench.page.locator('main[aria-busy="false"]').waitFor();
      };
      console.log(`A thousand changes: ${await levels(1000, change)}`);
      console.log(`Twenty loads of a million trades: ${await levels(20, () => bench.load(file))}`);
    },
    { args: ["--js-flags=--expose-gc"] },
  );
}

const wanted = process.argv.slice(2);
for (const part of [sizes, limit, longUse])
  if (wanted.length === 0 || wanted.includes(part.name)) await part();
