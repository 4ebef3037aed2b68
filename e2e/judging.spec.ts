import { expect, test } from "./support/fixtures.ts";

const numberIn = (text: string) => Number(/[\d,.]+/.exec(text)![0].replaceAll(",", ""));

test("pinned labels are compared with the next, and the changes are marked on the chart", async ({
  bench,
}) => {
  const { page } = bench;
  const [changed, marks] = [page.getByTestId("changed"), page.locator(".change-marks g")];
  const labelsByBar = async () => (await bench.exportRows("labels.csv")).map(({ label }) => label);
  const before = await labelsByBar();
  await page.getByRole("button", { name: "Pin to compare" }).click();
  await expect(changed).toContainText(/^0 of/);
  await bench.type("Stop-loss", "2");

  const differing = (await labelsByBar()).flatMap((label, bar) => (label === before[bar] ? [] : [bar]));
  expect(numberIn(await changed.innerText())).toBe(differing.length);
  const cells = await page.getByRole("table", { name: "Label changes" }).locator(".changed").allInnerTexts();
  expect(cells.reduce((total, text) => total + numberIn(text), 0)).toBe(differing.length);
  const marked = await marks.evaluateAll((all) => all.map((mark) => Number(mark.getAttribute("data-bar"))));
  expect(marked.length).toBeGreaterThan(5);
  expect(marked).toEqual(differing.slice(-marked.length));

  await page.getByRole("button", { name: "Unpin" }).click();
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
