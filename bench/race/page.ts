// The cases that are timed on the production page, as its user meets them.
import { basename } from "node:path";
import type { Page } from "@playwright/test";
import { drive } from "../../e2e/support/drive.ts";
import type { Workbench } from "../../e2e/support/workbench.ts";
import { encodeLink } from "../../src/recipe/link.ts";
import { readRecipe } from "../../src/recipe/recipe.ts";
import { tradesFile } from "./inputs.ts";
import { type OurTimed, median, quantileOf } from "./results.ts";
import { SETTINGS } from "./settings.ts";

const DROPS = 5;
const MOVES = 100;

/** Tests of a change to the page. The overview's window moves in the render that draws the candles. */
const ANSWERED = `({ target, oldValue }) =>
  oldValue === "true" && target.matches('.price-chart[aria-busy="false"]') && target.querySelector(".chart")`;
const PANNED = `({ target }) => target.matches(".overview i")`;

/** The time from the next event of this type until a change that `isDrawn` has been painted. */
const PAINT_AFTER = `(type, isDrawn) => new Promise((resolve) => {
  let start;
  addEventListener(type, (event) => (start = event.timeStamp), { once: true, capture: true });
  const observer = new MutationObserver((changes) => {
    if (start === undefined || !changes.some(isDrawn)) return;
    observer.disconnect();
    requestAnimationFrame(() => scheduler.postTask(() => resolve(performance.now() - start), { priority: "user-blocking" }));
  });
  observer.observe(document.body, { subtree: true, attributeFilter: ["aria-busy", "style"], attributeOldValue: true });
})`;

async function timeToPaint(page: Page, type: string, act: () => Promise<void>, isDrawn = ANSWERED) {
  await page.evaluate(`void (window.painted = (${PAINT_AFTER})("${type}", ${isDrawn}))`);
  await act();
  return page.evaluate<number>("painted");
}

/** Opens the file under a recipe, as the receiver of a link does. */
export async function timedDrop(bench: Workbench, file: string, recipe: object) {
  const source = { files: [basename(file)], fingerprint: "" };
  await bench.page.goto(
    bench.page.url().split("#")[0] + encodeLink({ source, view: "labels", recipe: readRecipe(recipe) }),
  );
  await bench.page.getByRole("heading", { name: "This link needs" }).waitFor();
  bench.hoverMs = 500;
  const ms = await timeToPaint(bench.page, "drop", () => bench.drop(file));
  await bench.settled();
  return ms;
}

const DROP_RECIPE = { bars: SETTINGS.bars.dollar, labels: SETTINGS.tickLabels };

export async function raceDrop(): Promise<OurTimed> {
  const [file, times, values] = [await tradesFile(), [] as number[], [] as number[]];
  for (let run = 0; run < DROPS; run++) {
    await drive(async (bench) => {
      times.push(await timedDrop(bench, file, DROP_RECIPE));
      const bars = Number((await bench.status.locator("li").first().innerText()).replace(/\D/g, ""));
      const [gains, , stops] = await bench.classCounts();
      values.splice(0, 3, bars, gains!, stops!);
    });
  }
  return { case: "drop", ms: median(times), values };
}

/** No place recurs while its result is still cached. */
const strokes = (move: number) => 5 + ((move * 3) % 40);
/** Far enough that the chart must keep asking for more candles. */
const sweep = (move: number) => 10 * Math.min(move % 40, 40 - (move % 40));

/** Drags to and fro, each move as soon as the last is on screen. Gives the median and the 95th percentile. */
async function drag(
  { page }: Workbench,
  box: { x: number; y: number; width: number; height: number },
  offsetAt: (move: number) => [right: number, down: number],
  isDrawn = ANSWERED,
) {
  const [x, y] = [box.x + box.width / 2, box.y + box.height / 2];
  await page.mouse.move(x, y);
  await page.mouse.down();
  const times = [];
  for (let move = 1; move <= MOVES; move++) {
    const [right, down] = offsetAt(move);
    times.push(await timeToPaint(page, "pointermove", () => page.mouse.move(x + right, y + down), isDrawn));
  }
  await page.mouse.up();
  return { median: Math.round(median(times)), p95: Math.round(quantileOf(times, 0.95)) };
}

/** The browser reports only tasks of over 50 ms, so 0 means that there was none. */
async function longestTask({ page }: Workbench, work: () => Promise<unknown>) {
  await page.evaluate(`window.tasks = [0];
    window.observer = new PerformanceObserver((list) => tasks.push(...list.getEntries().map((task) => task.duration)));
    observer.observe({ type: "longtask" })`);
  await work();
  return page.evaluate<number>("observer.disconnect(), Math.max(...tasks)");
}

/** Until DuckDB has taken the ticks and the browser has stored the file, in the background. */
const HANDOVER_MS = 25_000;

export async function timeInteraction() {
  const figures: Record<string, unknown> = {};
  await drive(async (bench) => {
    const { page } = bench;
    const file = await tradesFile();
    figures["Longest task, import"] = await longestTask(bench, () => bench.load(file));
    await page.waitForTimeout(HANDOVER_MS);
    figures["Dragging a barrier"] = await drag(
      bench,
      (await page.getByTestId("stop_loss handle").boundingBox())!,
      (move) => [0, strokes(move)],
    );
    await page.getByRole("tab", { name: "Sweep" }).click();
    figures["Longest task, sweep"] = await longestTask(bench, () => bench.settled());
    await page.getByRole("tab", { name: "Chart" }).click();
    await page.getByRole("navigation").getByRole("button", { name: "Model" }).click();
    await page.getByRole("progressbar").waitFor();
    figures["Longest task, training"] = await longestTask(bench, () => bench.settled());
    await bench.show("Bars");
    figures["Dragging the bar size"] = await drag(
      bench,
      (await page.getByRole("slider").first().boundingBox())!,
      (move) => [-strokes(move), 0],
    );
    await bench.field("Bars method").selectOption("tick");
    await bench.settled();
    await bench.type("Ticks per bar", "10");
    await page.getByRole("button", { name: "Fit all" }).click();
    await bench.plot.press("ArrowUp");
    await bench.settled();
    figures["Panning 1 million bars"] = await drag(
      bench,
      (await bench.plot.boundingBox())!,
      (move) => [sweep(move), 0],
      PANNED,
    );
  });
  return figures;
}
