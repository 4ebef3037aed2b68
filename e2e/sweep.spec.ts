import { expect, test } from "./support/fixtures.ts";
import type { Workbench } from "./support/workbench.ts";

const button = (bench: Workbench, name: string | RegExp) => bench.page.getByRole("button", { name });

test("a sweep fills in, switches measure without computing, and a click adopts a cell", async ({ bench }) => {
  const { page } = bench;
  await bench.tab("Sweep");
  await bench.settled();
  const headway = await page.getByTestId("headway").innerText();
  expect(headway).toMatch(/^400 cells in/);
  await expect(page.locator(".tiles [aria-current=true]")).toHaveAccessibleName(
    /^Take-profit 4, Stop-loss 4: /,
  );
  await expect(page.getByText("in-sample")).toBeVisible();

  await button(bench, "Timeouts").click();
  const cell = button(bench, /^Take-profit 6, Stop-loss 2\.5: .*%$/);
  const share = (await cell.getAttribute("aria-label"))!.split(": ")[1]!;
  await cell.click();
  await bench.settled();
  await expect(bench.field("Take-profit")).toHaveValue("6");
  await expect(bench.field("Stop-loss")).toHaveValue("2.5");
  await expect(cell).toHaveAttribute("aria-current", "true");
  await page.keyboard.press("ArrowDown");
  await expect(button(bench, /^Take-profit 6, Stop-loss 3: /)).toBeFocused();

  await bench.tab("Chart");
  await expect(page.getByRole("row", { name: /^Timeout/ })).toContainText(share);
  await bench.tab("Sweep");
  await expect(page.getByTestId("headway")).toHaveText(headway);
});

test("a sweep lets settings through, can be cancelled, and resumes past invalid cells", async ({ bench }) => {
  const { page } = bench;
  const [headway, pending] = [page.getByTestId("headway"), page.locator(".tiles .pending")];
  await bench.tab("Sweep");
  await bench.field("Down").selectOption({ label: "Bars: Value per bar" });
  await bench.enter("Across: from", "0");
  await bench.enter("Across: steps", "40");
  await bench.enter("Down: steps", "40");
  await expect(headway).toHaveText(/^[1-9].* of 1,600 cells/);

  const before = await bench.status.getByText("mean uniqueness").innerText();
  await bench.enter("Take-profit", "1");
  await expect(bench.status.getByText("mean uniqueness")).not.toHaveText(before);
  await button(bench, "Cancel").click();
  await bench.settled();
  const left = await pending.count();
  expect(left).toBeGreaterThan(0);
  await page.waitForTimeout(600);
  await expect(pending).toHaveCount(left);

  await button(bench, "Resume").click();
  await expect(pending).not.toHaveCount(left);
  await bench.enter("Down: steps", "2");
  await expect(headway).toHaveText(/^80 cells in/);
  const invalid = button(bench, /: invalid$/);
  await expect(invalid).toHaveCount(2);
  await invalid.first().click({ force: true });
  await expect(page.getByRole("region", { name: "Cell" })).toContainText(
    "labels.take_profit must be a number",
  );
  await expect(bench.field("Take-profit")).toHaveValue("1");
});
