import { cpSync, readFileSync, readdirSync, renameSync, writeFileSync } from "node:fs";
import { decodeLink } from "../src/recipe/link.ts";
import { expect, test } from "./support/fixtures.ts";
import { serveSite } from "./support/static-server.ts";
import { Workbench } from "./support/workbench.ts";

test("a drag is one step of undo, and handles follow the keys", async ({ bench }) => {
  const { page } = bench;
  const stop = bench.field("Stop-loss");
  const first = await stop.inputValue();
  await bench.pull("stop_loss", 0, 30);
  await page.mouse.up();
  const dragged = await stop.inputValue();
  await bench.field("Horizon handle").press("Shift+ArrowRight");
  await expect(bench.field("Horizon")).toHaveValue("30");
  await page.keyboard.press("Control+z");
  await expect(bench.field("Horizon")).toHaveValue("20");
  await expect(stop).toHaveValue(dragged);
  await page.keyboard.press("Control+z");
  await expect(stop).toHaveValue(first);
  await expect(bench.field("Undo the last step")).toBeDisabled();
  await page.keyboard.press("Control+Shift+z");
  await expect(stop).toHaveValue(dragged);
  await bench.settled();
  await bench.field("Stop-loss handle").press("Shift+ArrowDown");
  await expect.poll(async () => Number(await stop.inputValue()) / Number(dragged)).toBeCloseTo(1.2, 1);
  await page.keyboard.press("?");
  await expect(page.getByRole("dialog")).toContainText("Reach a barrier's handle");
});

test("files, views and recipes outlast a reload and a closed tab, in two tabs at once, until deleted", async ({
  bench,
  site,
  tradesFile,
}) => {
  const { page } = bench;
  const saveAs = async ({ page }: Workbench, name: string) => {
    await page.keyboard.press("Control+s");
    await page.getByLabel("Recipe name").fill(name);
    await page.keyboard.press("Enter");
    await expect(page.getByLabel("Recipe name")).toHaveValue("");
    await page.getByRole("button", { name: "Close" }).click();
  };
  await bench.load(await tradesFile("a.csv", 3000));
  await bench.type("Horizon", "7");
  await bench.tab("Judge");
  await saveAs(bench, "mine");
  await expect.poll(() => decodeLink(new URL(page.url()).hash).tab).toBe("judge");
  await page.reload();
  await expect(page.getByRole("tab", { name: "Judge" })).toHaveAttribute("aria-selected", "true");
  await expect(bench.header).toContainText("a.csv3,000 trades");

  const second = new Workbench(await page.context().newPage());
  await second.open(site);
  await expect(second.field("Horizon")).toHaveValue("7");
  await second.type("Horizon", "9");
  await saveAs(second, "mine");
  await second.page.close();

  await page.keyboard.press("Control+s");
  await page.getByRole("button", { name: /^mine \(2\)/ }).click();
  await expect(bench.field("Horizon")).toHaveValue("9");
  await page.keyboard.press("Control+s");
  await expect(page.getByRole("list", { name: "Named recipes" }).getByRole("listitem")).toHaveCount(2);
  await expect(page.getByRole("list", { name: "Recent work" })).toContainText(/a\.csv \d+ kB/);
  await page.waitForTimeout(500);
  await page.getByRole("button", { name: "Delete everything" }).click();
  await page.getByRole("button", { name: "Yes, delete" }).click();
  await expect(page.getByRole("dialog").getByRole("listitem")).toHaveCount(0);
  await page.reload();
  await expect(page.getByRole("heading", { name: "This link needs a.csv" })).toBeVisible();
});

const BROKEN_STORAGE = {
  "is full": `for (const name of ["put", "add"]) IDBObjectStore.prototype[name] = () => { throw new DOMException("", "QuotaExceededError") }`,
  "does not let": `for (const name of ["indexedDB", "localStorage", "sessionStorage"])
    Object.defineProperty(window, name, { get() { throw new DOMException("Access is denied", "SecurityError") } })`,
};

for (const [message, script] of Object.entries(BROKEN_STORAGE)) {
  test(`a browser whose storage ${message} loses no setting`, async ({ visit, site, tradesFile }) => {
    const bench = await visit(site, { script });
    const trades = await tradesFile("a.csv", 3000);
    await bench.settled();
    await bench.load(trades);
    await expect(bench.alert).toContainText(message);
    const before = bench.page.url();
    await bench.type("Horizon", "7");
    await expect(bench.page).not.toHaveURL(before);
    await bench.page.reload();
    await bench.page.getByRole("heading", { name: "This link needs a.csv" }).waitFor();
    await bench.load(trades);
    await expect(bench.field("Horizon")).toHaveValue("7");
  });
}

test("a killed worker, a lack of memory and a broken view each leave a way to go on", async ({
  visit,
  site,
  tradesFile,
}) => {
  const bench = await visit(site, { expected: /This view is broken/ });
  const { page } = bench;
  const inWorker = (name: string, code: string) =>
    page
      .workers()
      .findLast((worker) => worker.url().includes(name))!
      .evaluate(code);
  await bench.settled();
  await bench.load(await tradesFile("a.csv", 3000));
  const counts = await bench.classCounts();

  await inWorker("import-worker", "void setTimeout(close)");
  await expect(bench.alert).toContainText("the files were read again");
  await page.getByRole("button", { name: "Dismiss" }).click();
  await bench.type("Horizon", "8");

  for (const [sabotage, message] of [
    ["self.postMessage = () => {}; close(); throw 0", "stopped by the browser"],
    ['throw new RangeError("Array buffer allocation failed")', "ran out of memory"],
  ]) {
    await inWorker("engine-worker", `void (Float64Array.prototype.slice = () => { ${sabotage} })`);
    await bench.type("Horizon", String(message!.length));
    await expect(bench.alert).toContainText(message!);
    await page.getByRole("button", { name: "Try again" }).click();
    await expect(bench.alert).toHaveCount(0);
    await bench.settled();
  }

  await page.evaluate(`void (Array.prototype.toReversed = () => { throw new Error("This view is broken") })`);
  await bench.tab("Weights");
  await expect(bench.alert).toContainText("This view could not be shown");
  await page.evaluate("void (Array.prototype.toReversed = function () { return [...this].reverse() })");
  await page.getByRole("button", { name: "Try again" }).click();
  await bench.tab("Chart");
  await bench.type("Horizon", "20");
  expect(await bench.classCounts()).toEqual(counts);
});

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
