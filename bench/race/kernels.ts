// Runs our side of the cases that have no page of their own, in Chromium.
import { writeFileSync } from "node:fs";
import { build } from "vite";
import { drive } from "../../e2e/support/drive.ts";
import { serveSite } from "../../e2e/support/static-server.ts";
import { tradesFile } from "./inputs.ts";
import type { OurTimed } from "./results.ts";

const OUT = "build/race";

export async function raceKernels(titles: string[]) {
  await build({
    logLevel: "error",
    build: {
      outDir: OUT,
      modulePreload: false,
      rolldownOptions: { input: "bench/race/worker.ts", output: { entryFileNames: "worker.js" } },
    },
  });
  writeFileSync(`${OUT}/index.html`, '<input type="file">');
  const server = await serveSite(OUT);
  const results: OurTimed[] = [];
  await drive(async ({ page }) => {
    await page.goto(server.url);
    await page.locator("input").setInputFiles(await tradesFile());
    const worker = await page.evaluateHandle(() => new Worker("worker.js", { type: "module" }));
    for (const title of titles) {
      const result = await worker.evaluate((racer, title) => {
        racer.postMessage({ title, file: document.querySelector("input")!.files![0] });
        return new Promise<OurTimed | { error: string }>((resolve) =>
          racer.addEventListener("message", ({ data }) => resolve(data)),
        );
      }, title);
      if ("error" in result) throw new Error(`${title}: ${result.error}`);
      results.push(result);
    }
  }).finally(() => server.close());
  return results;
}
