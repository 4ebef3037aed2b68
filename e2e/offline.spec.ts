import { cpSync, readFileSync, readdirSync, renameSync, writeFileSync } from "node:fs";
import { expect, test } from "./support/fixtures.ts";
import { serveSite } from "./support/static-server.ts";

test("after one visit it works offline, and a new release takes over whole or not at all", async ({
  visit,
  tradesFile,
}, info) => {
  const folder = info.outputPath("site");
  cpSync("dist/site", folder, { recursive: true });
  const server = await serveSite(folder);
  const bench = await visit(server.url, {
    serviceWorkers: "allow",
    expected: /^request|Failed to load|fetching the script/,
  });
  const { page } = bench;
  const update = () =>
    page.evaluate(async () => {
      const { installing } = await (await navigator.serviceWorker.ready).update();
      while (installing!.state === "installing") await new Promise((resolve) => setTimeout(resolve, 50));
      return installing!.state;
    });
  await expect.poll(() => page.evaluate(() => navigator.serviceWorker.controller !== null)).toBe(true);

  // The next release differs in its title, and in the name of one view's script.
  const view = readdirSync(`${folder}/assets`).find((name) => name.startsWith("BarsView"))!;
  const edit = (name: string, from: string | RegExp, to: string) =>
    writeFileSync(`${folder}/${name}`, readFileSync(`${folder}/${name}`, "utf8").replace(from, to));
  edit("index.html", "<title>Tickbench", "<title>Next");
  edit("service-worker.js", '"id":"', '"id":"next');
  edit("service-worker.js", '"files":[', '"files":["assets/late.js",');
  renameSync(`${folder}/assets/${view}`, `${folder}/assets/early.js`);
  expect(await update()).toBe("redundant");
  renameSync(`${folder}/assets/early.js`, `${folder}/assets/late.js`);
  expect(await update()).toBe("installed");
  await expect(page).toHaveTitle("Tickbench");
  await bench.show("Bars");
  await page.getByRole("button", { name: "Update every tab" }).click();
  await expect(page).toHaveTitle("Next");

  server.close();
  await page.reload();
  await bench.settled();
  await bench.load(await tradesFile("a.csv", 3000));
  await bench.show("Features");
  await bench.field("Add sql").click();
  await expect(page.getByTestId("look-ahead")).toHaveText("No look-ahead in 12 features");
});
