import { expect, test } from "./support/fixtures.ts";
import type { Workbench } from "./support/workbench.ts";

const button = (bench: Workbench, name: string | RegExp) => bench.page.getByRole("button", { name });
const numberIn = (text: string) => Number(/[\d,.]+/.exec(text)![0].replaceAll(",", ""));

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

test("pinned labels are compared with the next, and the changes are marked on the chart", async ({
  bench,
}) => {
  const { page } = bench;
  const [changed, marks] = [page.getByTestId("changed"), page.locator(".change-marks g")];
  const labelsByBar = async () => (await bench.exportRows("labels.csv")).map(({ label }) => label);
  const before = await labelsByBar();
  await button(bench, "Pin to compare").click();
  await expect(changed).toContainText(/^0 of/);
  await bench.type("Stop-loss", "2");

  const differing = (await labelsByBar()).flatMap((label, bar) => (label === before[bar] ? [] : [bar]));
  expect(numberIn(await changed.innerText())).toBe(differing.length);
  const cells = await page.getByRole("table", { name: "Label changes" }).locator(".changed").allInnerTexts();
  expect(cells.reduce((total, text) => total + numberIn(text), 0)).toBe(differing.length);
  const marked = await marks.evaluateAll((all) => all.map((mark) => Number(mark.getAttribute("data-bar"))));
  expect(marked.length).toBeGreaterThan(5);
  expect(marked).toEqual(differing.slice(-marked.length));

  await button(bench, "Unpin").click();
  await expect(marks).toHaveCount(0);
});

test("the Judge tab shows the figures of summary.json", async ({ bench, commandLine, tradesFile }) => {
  const path = await tradesFile("trades.csv", 30_000);
  await bench.load(path);
  await bench.tab("Judge");
  const { hitRate, randomWalk } = JSON.parse(commandLine("{}", path)("summary.json")).judgement;
  const percent = (share: number) => `${(100 * share).toFixed(1)}%`;
  await expect(bench.page.getByRole("row", { name: /^Hit rate/ }).getByRole("cell")).toHaveText([
    percent(hitRate.value),
    `${percent(hitRate.interval.low)} to ${percent(hitRate.interval.high)}`,
    percent(randomWalk.hitRate.value),
    /touch/,
  ]);
  const costly = JSON.parse(commandLine("labels: { fee: 300 }", path)("summary.json"));
  expect(costly.notices.join()).toContain("narrower than their costs");
});

test("a warning shows on every tab, and its remedy clears it", async ({ bench }) => {
  const banner = bench.page.locator(".banner");
  await bench.type("Horizon", "400");
  for (const name of ["Chart", "Weights", "Sweep", "Judge"]) {
    await bench.tab(name);
    await expect(banner).toContainText("Mean uniqueness is");
  }
  await banner.getByRole("button").click();
  await expect(banner).toHaveCount(0);
  await expect(bench.field("Events method")).toHaveValue("every_nth");
});
