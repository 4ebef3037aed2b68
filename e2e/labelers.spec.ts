import { expect, test } from "./support/fixtures.ts";

test("each labeler draws its own overlay and distribution", async ({ bench }) => {
  const { page } = bench;
  for (const [method, parts, distribution, firstClass] of [
    ["meta", ["selected box", "selected gain level", "selected loss level"], "Bars held", "Take-profit"],
    ["fixed_horizon", ["selected move"], "Worst excursion", "Up"],
    ["return_sign", ["selected move"], "Worst excursion", "Up"],
    ["quantile", ["selected move", "selected gain level", "selected loss level"], "Worst excursion", "High"],
    ["rolling_percentile", ["selected move", "selected gain level"], "Threshold", "Extreme"],
    ["trend_scanning", ["selected trend", "selected fit"], "t-value", "Up"],
  ] as const) {
    await bench.choose("Labels method", method);
    const drawn = page.getByTestId(/^selected /);
    expect(await drawn.evaluateAll((all) => all.map((each) => each.getAttribute("data-testid")))).toEqual(
      parts,
    );
    await expect(page.getByRole("figure", { name: distribution })).toBeVisible();
    await expect(page.getByRole("table", { name: "Class balance" }).getByRole("row").first()).toContainText(
      firstClass,
    );
    await expect(page.getByText(/slow [\d,.]+$/)).toHaveCount(method === "meta" ? 1 : 0);
  }
});

test("a barrier switches off, and a trailing stop is drawn as the path it took", async ({ bench }) => {
  const { page } = bench;
  await bench.field("Take-profit on").uncheck();
  await bench.field("Trailing stop on").check();
  await bench.settled();
  expect((await bench.classCounts())[0]).toBe(0);
  await expect(page.getByTestId("take_profit handle")).toHaveCount(0);
  const path = await page.getByTestId("trailing stop").getAttribute("d");
  const heights = [...path!.matchAll(/V([\d.-]+)/g)].map(([, y]) => Number(y));
  expect(new Set(heights).size).toBeGreaterThan(1);
  expect(heights).toEqual(heights.toSorted((a, b) => b - a));
});

test("a library's conventions are set at once, and show in the form", async ({ bench }) => {
  const counts = await bench.classCounts();
  await bench.choose("Conventions", "quantreo");
  expect(await bench.classCounts()).not.toEqual(counts);
  await bench.page.getByText("Execution").click();
  await expect(bench.page.getByRole("button", { name: "Next open" })).toHaveAttribute("aria-pressed", "true");
  await bench.page.getByRole("button", { name: "Observed" }).click();
  await expect(bench.field("Conventions")).toHaveValue("");
});
