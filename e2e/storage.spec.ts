import { decodeLink } from "../src/recipe/link.ts";
import { expect, test } from "./support/fixtures.ts";
import { Workbench } from "./support/workbench.ts";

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

test("deleting everything also forgets the count of trials", async ({ bench }) => {
  const { page } = bench;
  await bench.show("Model");
  await bench.field("Model method").selectOption("logistic");
  await bench.tab("Audit");
  await bench.type("Tried elsewhere", "100");
  await page.keyboard.press("Control+s");
  await page.getByRole("button", { name: "Delete everything" }).click();
  await page.getByRole("button", { name: "Yes, delete" }).click();
  await page.getByRole("dialog").getByRole("button", { name: "Close" }).click();
  await expect(bench.field("Tried elsewhere")).toHaveValue("0");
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
