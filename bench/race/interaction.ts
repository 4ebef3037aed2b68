// How quickly the page follows a drag, and how long its main thread is ever held.
import { drive } from "../../e2e/support/drive.ts";
import type { Workbench } from "../../e2e/support/workbench.ts";
import { tradesFile } from "./inputs.ts";
import { ANSWERED, PANNED, timeToPaint } from "./paint.ts";
import { median, quantileOf } from "./results.ts";

const MOVES = 100;

/** No place recurs while its result is still cached. */
const dragOffset = (move: number) => 5 + ((move * 3) % 40);
/** Far enough that the chart must keep asking for more candles. */
const panOffset = (move: number) => 10 * Math.min(move % 40, 40 - (move % 40));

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
      (move) => [0, dragOffset(move)],
    );
    await bench.tab("Sweep");
    figures["Longest task, sweep"] = await longestTask(bench, () => bench.settled());
    await bench.tab("Chart");
    await page.getByRole("navigation").getByRole("button", { name: "Model" }).click();
    await page.getByRole("progressbar").waitFor();
    figures["Longest task, training"] = await longestTask(bench, () => bench.settled());
    await bench.show("Bars");
    figures["Dragging the bar size"] = await drag(
      bench,
      (await page.getByRole("slider").first().boundingBox())!,
      (move) => [-dragOffset(move), 0],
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
      (move) => [panOffset(move), 0],
      PANNED,
    );
  });
  return figures;
}
