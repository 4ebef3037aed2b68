import { expect, test } from "./support/fixtures.ts";

test("the page opens on a simulated tape with all three outcomes", async ({ bench }) => {
  await expect(bench.header).toContainText("simulated");
  expect(Math.min(...(await bench.classCounts()))).toBeGreaterThan(1000);
  await expect(bench.page.getByRole("table", { name: "Labels that differ" })).toContainText(
    /On closes alone[1-9]/,
  );
  await expect(bench.page.getByRole("figure", { name: /The path of [\d,]+ ticks/ })).toBeVisible();
});

for (const [barrier, field, right, down, rarer] of [
  ["take_profit", "Take-profit", 0, -30, 0],
  ["horizon", "Horizon", 90, 0, 1],
  ["stop_loss", "Stop-loss", 0, 30, 2],
] as const) {
  test(`dragging the ${field} outwards relabels before the button is released`, async ({ bench }) => {
    const [value, counts] = [await bench.field(field).inputValue(), await bench.classCounts()];
    const handle = bench.page.getByTestId(`${barrier} handle`);
    const start = (await handle.boundingBox())!;
    await bench.pull(barrier, right, down);
    expect(Number(await bench.field(field).inputValue())).toBeGreaterThan(Number(value));
    expect((await bench.classCounts())[rarer]).toBeLessThan(counts[rarer]!);
    // The handle stays under the pointer, to within a bar.
    const end = (await handle.boundingBox())!;
    expect(Math.hypot(end.x - start.x - right, end.y - start.y - down)).toBeLessThan(4);
  });
}

test("a refused value names its range and changes nothing", async ({ bench }) => {
  const counts = await bench.classCounts();
  await bench.type("Take-profit", "0,5");
  await expect(bench.alert).toContainText("labels.take_profit must be a number from 1e-12");
  expect(await bench.classCounts()).toEqual(counts);
});

test("changing the unit chooses new widths, and a typed width keeps its unit", async ({ bench }) => {
  await bench.type("Take-profit", "6");
  await expect(bench.field("Barrier unit")).toHaveValue("volatility");
  await bench.choose("Barrier unit", "fraction");
  expect(Number(await bench.field("Take-profit").inputValue())).toBeLessThan(0.02);
  expect(Math.min(...(await bench.classCounts()))).toBeGreaterThan(1000);
});

test("the table sorts, and shares its selection with the chart both ways", async ({ bench }) => {
  const { page } = bench;
  const table = page.getByRole("grid", { name: "labels" });
  const rows = table.locator("tbody tr");
  const barOf = (row: typeof rows) => row.locator("td").first().innerText();

  await bench.plot.click({ position: { x: 600, y: 30 } });
  await bench.settled();
  const clicked = await barOf(table.getByRole("row", { selected: true }));
  await expect(page.getByTestId("legend")).toContainText(`Bar ${clicked}`);
  await expect(page.getByRole("heading", { name: `Event at bar ${clicked}` })).toBeVisible();

  const labels = await bench.exportRows("labels.csv");
  const best = labels.reduce((a, b) => (Number(b.label_return) > Number(a.label_return) ? b : a)).bar;
  await table.getByRole("button", { name: "label_return" }).click();
  await bench.settled();
  expect(await rows.count()).toBeLessThan(20);
  expect((await barOf(rows.first())).replace(",", "")).toBe(best);
  await rows.first().click();
  await expect(page.getByTestId("legend")).toContainText(`Bar ${await barOf(rows.first())}`);
  await table.press("ArrowDown");
  await expect(rows.nth(1)).toHaveAttribute("aria-selected", "true");
});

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
