// From dropping a file on the page to its first labelled chart.
import { basename } from "node:path";
import { drive } from "../../e2e/support/drive.ts";
import type { Workbench } from "../../e2e/support/workbench.ts";
import { encodeLink } from "../../src/recipe/link.ts";
import { readRecipe } from "../../src/recipe/recipe.ts";
import { tradesFile } from "./inputs.ts";
import { timeToPaint } from "./paint.ts";
import { type OurTimed, median } from "./results.ts";
import { SETTINGS } from "./settings.ts";

const DROPS = 5;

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
