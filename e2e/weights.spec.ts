import { expect, test } from "./support/fixtures.ts";
import type { Workbench } from "./support/workbench.ts";

async function figure({ page }: Workbench, name: string) {
  const text = await page.locator(`dt:text-is("${name}") + dd`).innerText();
  return Number(text.replaceAll(",", ""));
}

test("the Weights tab shows overlap, and follows the events and the weights", async ({ bench }) => {
  const { page } = bench;
  await bench.tab("Weights");
  await bench.settled();
  await expect(bench.plot).toContainText(/concurrency \d/);
  for (const name of ["Uniqueness", "Weights", "Weight over time"])
    await expect(page.getByRole("figure", { name, exact: true })).toBeVisible();
  expect(await figure(bench, "Effective sample size")).toBeLessThan((await figure(bench, "Labels")) / 5);
  const draws = page.getByRole("table", { name: "Uniqueness of a draw" }).locator("td:last-child");
  const [plain, sequential] = (await draws.allInnerTexts()).map(Number);
  expect(sequential).toBeGreaterThan(plain!);

  await bench.choose("Events method", "every_nth");
  await bench.type("Step", "21");
  const labels = await figure(bench, "Labels");
  expect(await figure(bench, "Effective sample size")).toBe(labels);
  expect(await figure(bench, "Highest concurrency")).toBe(1);

  await bench.type("Oldest weight", "-0.5");
  expect(Math.abs((await figure(bench, "Without weight")) - labels / 2)).toBeLessThanOrEqual(1);
});
