import { expect, test } from "./support/fixtures.ts";

test("samplers are compared at one bar count, and one click adopts one", async ({ bench }) => {
  const { page } = bench;
  await bench.show("Bars");
  await bench.tab("Compare samplers");
  await page.getByRole("button", { name: "Volume run" }).click();
  const rows = page.getByRole("table", { name: "Sampler comparison" }).locator("tbody tr");
  await expect(rows).toHaveCount(7);
  const counts = (await rows.locator("td:nth-child(3)").allInnerTexts()).map((text) =>
    Number(text.replace(",", "")),
  );
  expect(Math.max(...counts) / Math.min(...counts)).toBeLessThan(1.2);

  const count = await rows.filter({ hasText: "Volume run" }).locator("td").nth(2).innerText();
  await page.getByRole("button", { name: "Use Volume run bars" }).click();
  await expect(bench.field("Bars method")).toHaveValue("volume_run");
  await expect(bench.status).toContainText(`${count} bars`);
});

test("an unstable adaptive threshold is plotted, named and fixed", async ({ bench }) => {
  await bench.show("Bars");
  await bench.field("Bars method").selectOption("tick_imbalance");
  await bench.page.getByRole("button", { name: "EWMA" }).click();
  await expect(bench.plot).toContainText(/threshold [\d.]+\s*theta/);
  await bench.page.getByRole("button", { name: "Use a fixed threshold" }).click();
  await expect(bench.page.getByRole("button", { name: "Fixed", exact: true })).toHaveAttribute(
    "aria-pressed",
    "true",
  );
});

test("a custom metric shows its errors in place, and from a link runs only once accepted", async ({
  bench,
  visit,
}) => {
  const { page } = bench;
  await bench.show("Bars");
  await expect(page.getByRole("figure", { name: /^Profile in view/ })).toBeVisible();
  await bench.field("Add a metric").selectOption("custom");
  const apply = async (sql: string) => {
    await bench.field("Metric expression").fill(sql);
    await page.getByRole("button", { name: "Apply" }).click();
  };
  await apply("max(sise)");
  await expect(bench.alert).toContainText('"sise" not found');
  await apply("count(*) + 1000");
  await expect(page.getByRole("columnheader", { name: "large_size" })).toBeVisible();
  const bars = await bench.export("bars.csv");
  const [header, first] = bars.split("\n").map((line) => line.split(","));
  expect(Number(first!.at(-1))).toBe(Number(first![header!.indexOf("ticks")]) + 1000);

  const { link } = await bench.share();
  const friend = await visit(link);
  await expect(friend.page.getByRole("main")).toContainText("large_size = count(*) + 1000");
  expect(friend.page.workers()).toEqual([]);
  await friend.page.getByRole("button", { name: "Accept and run" }).click();
  expect(await friend.export("bars.csv")).toBe(bars);

  const wary = await visit(link);
  await wary.page.getByRole("button", { name: "Open without it" }).click();
  expect(await wary.export("recipe.yaml")).not.toContain("large_size");
});
