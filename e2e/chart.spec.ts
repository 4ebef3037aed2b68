import { expect, test } from "./support/fixtures.ts";
import type { Workbench } from "./support/workbench.ts";

async function barUnder(bench: Workbench, x: number) {
  await bench.page.mouse.move(x, 200);
  await bench.settled();
  const text = await bench.page.getByTestId("legend").locator("b").first().innerText();
  return Number(text.split("–")[0]!.replaceAll(",", ""));
}

test("the wheel zooms at the pointer, a drag pans and a double click resets", async ({ bench }) => {
  await bench.show("Bars");
  const { mouse } = bench.page;
  const [left, anchor] = [await barUnder(bench, 400), await barUnder(bench, 900)];
  await mouse.wheel(0, -400);
  expect(await barUnder(bench, 900)).toBe(anchor);
  const zoomedLeft = await barUnder(bench, 400);
  expect(zoomedLeft).toBeGreaterThan(left);

  await mouse.down();
  await mouse.move(900, 200, { steps: 5 });
  await mouse.up();
  expect(await barUnder(bench, 900)).toBe(zoomedLeft);

  await mouse.dblclick(900, 200);
  expect(await barUnder(bench, 400)).toBe(left);
});

test("a new bar size keeps the same trades in view", async ({ bench }) => {
  await bench.show("Bars");
  await bench.choose("Bars method", "tick");
  await bench.type("Ticks per bar", "100");
  await bench.plot.press("ArrowLeft");
  const before = await barUnder(bench, 800);
  await bench.type("Ticks per bar", "50");
  expect(Math.floor((await barUnder(bench, 800)) / 2)).toBe(before);
});

test("any number of bars can be seen at once, and scrolled to the last", async ({ bench }) => {
  await bench.show("Bars");
  await bench.field("Bars method").selectOption("as_is");
  await expect(bench.status).toContainText("300,000 bars");
  await bench.settled();
  await bench.page.getByRole("button", { name: "Fit all" }).click();
  expect(await barUnder(bench, 275)).toBeLessThan(3000);
  expect(await barUnder(bench, 1365)).toBeGreaterThan(297_000);
  await bench.page
    .locator(".table-scroller")
    .evaluate((element) => element.scrollTo(0, element.scrollHeight));
  await expect(bench.page.getByRole("grid").locator("tbody tr").last()).toContainText("299,999");
});

test("bars too large to finish get a message, not a blank chart", async ({ bench }) => {
  await bench.show("Bars");
  await bench.type("Value per bar", "1e15");
  await expect(bench.plot).toContainText("No bar finishes");
  for (const view of ["Labels", "Features", "Data"]) await bench.show(view);
  await bench.page.getByRole("button", { name: "Model", exact: true }).click();
  await expect(bench.alert).toContainText("The dataset has 0 rows");
});
