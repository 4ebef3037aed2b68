import { readFileSync } from "node:fs";
import { basename, resolve } from "node:path";
import { gzipSync, zipSync } from "fflate";
import { BROWSER_ARGS, findTestBrowser } from "../scripts/browser.ts";
import { expect, test } from "./support/fixtures.ts";

test.use({
  launchOptions: { executablePath: findTestBrowser(), args: [...BROWSER_ARGS, "--js-flags=--expose-gc"] },
});

test("files and DuckDB load to the end while garbage is collected", async ({ bench, file, tradesFile }) => {
  const { page } = bench;
  const collect = "(function again() { gc(); setTimeout(again, 20); })()";
  page.on("worker", (worker) => {
    if (worker.url().includes("import-worker")) worker.evaluate(collect).catch(() => {});
  });
  // The worker starts as the file comes over the page.
  bench.hoverMs = 500;
  const plain = await tradesFile("trades.csv", 100_000);
  const bytes = readFileSync(plain);
  for (const path of [
    resolve("test/containers/fixtures/zstd.parquet"),
    file("trades.csv.gz", gzipSync(bytes, { level: 1 })),
    file("trades.zip", zipSync({ "trades.csv": bytes }, { level: 1 })),
    plain,
  ]) {
    await bench.load(path);
    await expect(page.locator(".source")).toContainText(basename(path));
  }
  await bench.show("Data");
  await bench.tab("SQL");
  await bench.field("SQL query").fill("SELECT count(*) FROM ticks");
  await page.getByRole("button", { name: "Run" }).click();
  await expect(bench.sqlCells).toHaveText([/^100,?000$/]);
});
