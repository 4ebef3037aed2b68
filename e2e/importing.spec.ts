import { resolve } from "node:path";
import { expect, test } from "./support/fixtures.ts";

test("a file that cannot be read names the line, and what was open stays open", async ({ bench, file }) => {
  const before = await bench.share();
  await bench.drop(file("bad.csv", "time,price,size\n2024-01-01 10:00:00,10,1\n2024-01-01 10:00:01,ten,1\n"));
  await expect(bench.page.getByRole("dialog")).toContainText(/line 3.*ten/i);
  await bench.page.getByRole("button", { name: "Close" }).click();
  expect(await bench.share()).toEqual(before);
});

test("a cancelled import leaves the earlier file usable", async ({ bench, tradesFile }) => {
  await bench.load(await tradesFile("small.csv", 3000));
  await bench.drop(await tradesFile("large.csv", 500_000));
  await bench.page.getByRole("button", { name: "Cancel" }).click();
  await bench.show("Bars");
  await bench.field("Bars method").selectOption("as_is");
  await expect(bench.status).toContainText("3,000 bars");
});

test("an ambiguous date is asked about, never guessed", async ({ bench, file }) => {
  await bench.drop(file("dates.csv", "time,price,size\n03/04/2024 10:00,10,1\n03/04/2024 10:01,11,1\n"));
  const dialog = bench.page.getByRole("dialog");
  await dialog.getByLabel("Date order", { exact: true }).selectOption("dmy");
  await dialog.getByRole("button", { name: "Open", exact: true }).click();
  await expect(bench.header).toContainText("dates.csv");
  await bench.show("Data");
  await expect(bench.page.getByRole("main")).toContainText("2024-04-03 10:00:00");
});

test("the detected columns are shown and can be changed", async ({ bench, file }) => {
  const chooser = bench.page.waitForEvent("filechooser");
  await bench.page.getByRole("button", { name: "Open file" }).click();
  await (
    await chooser
  ).setFiles(file("two.csv", "time,price,size,<b>lots</b>\n1704067200,10,1,700\n1704067201,11,2,77\n"));
  await expect(bench.header).toContainText("two.csv");
  await bench.show("Data");
  await expect(bench.field("Size column").locator("option:checked")).toHaveText("size");
  await bench.field("Size column").selectOption({ label: "<b>lots</b>" });
  await expect(bench.page.getByRole("main")).toContainText("Volume777");
});

for (const name of ["1900.xlsx", "ticks.csv.zst", "zstd.parquet"]) {
  test(`${name} opens in the browser as on the command line`, async ({ bench, commandLine }) => {
    const path = resolve("test/containers/fixtures", name);
    await bench.load(path);
    const output = commandLine("{}", path);
    expect(await bench.export("bars.csv")).toBe(output("bars.csv"));
    expect(output("bars.csv")).toMatch(/^0,|,0,/m);
  });
}
