import { expect, test } from "./support/fixtures.ts";

test.beforeEach(async ({ bench }) => {
  const { page } = bench;
  await bench.show("Data");
  await page.getByRole("button", { name: /^Known features/ }).click();
  await expect(page.getByRole("button", { name: /simulated.*4,000 bars/ })).toBeVisible();
});

test("the known features are ranked by each method, which can be cancelled", async ({ bench }) => {
  const { page } = bench;
  await page.getByRole("navigation").getByRole("button", { name: "Model" }).click();
  await bench.type("Trees", "20");
  const hash = await bench.resultHash.innerText();
  await bench.tab("Importance");
  await expect(page.getByRole("list", { name: "True kinds" })).toBeVisible();

  const ranking = (method: string) => page.getByRole("figure", { name: new RegExp(`^${method} ranking`) });
  const pick = (name: string) => page.getByRole("button", { name, exact: true }).click();
  for (const method of ["MDA", "Single feature", "MDI", "Clustered MDA"]) {
    await pick(method);
    await expect(ranking(method)).toHaveAccessibleName(/^[^:]+:(?!.*noise.*informative).*\(noise floor\)/);
  }
  await expect(ranking("Clustered MDA")).toHaveAccessibleName(/column_informative_0 \+3/);
  await expect(
    page.getByRole("figure", { name: "Correlations of 20 features in 15 clusters" }),
  ).toBeVisible();
  await bench.type("Cluster cut", "0.99");
  await expect(
    page.getByRole("figure", { name: "Correlations of 20 features in 20 clusters" }),
  ).toBeVisible();
  await expect(ranking("Clustered MDA")).not.toHaveAccessibleName(/\+/);
  await expect(bench.resultHash).toHaveText(hash);

  await bench.field("Feature down").selectOption("column_noise_0");
  await expect(
    page.getByRole("table", { name: /^Outcomes by column_informative.* and/ }).locator("tbody td"),
  ).toHaveCount(25);
  const download = page.waitForEvent("download");
  await bench.page
    .getByRole("button", { name: /^Save / })
    .first()
    .click();
  await bench.page.getByRole("menuitem", { name: "importance_clustered_mda.csv" }).click();
  expect((await download).suggestedFilename()).toBe("importance_clustered_mda.csv");

  await bench.type("Trees", "100");
  await pick("Single feature");
  await expect(page.getByRole("progressbar")).not.toHaveAttribute("value", "0");
  await pick("Cancel");
  await expect(page.getByText("Measuring importance was cancelled.")).toBeVisible();
  await expect(ranking("Single feature")).toHaveCount(0);
  await bench.field("Model method").selectOption("logistic");
  await expect(ranking("Single feature")).toBeVisible();
  await expect(page.getByRole("button", { name: "MDI", exact: true })).toBeDisabled();
});

test("a link rebuilds the known features, and SQL reads their columns", async ({ bench }) => {
  const { page } = bench;
  const shared = await bench.share();
  await page.goto("about:blank");
  await bench.open(shared.link);
  expect((await bench.share()).hash).toBe(shared.hash);

  await page.getByText("SQL", { exact: true }).click();
  await bench.runSql("SELECT round(corr(informative_0, redundant_0), 1) FROM ticks");
  await expect(bench.sqlCells).toHaveText(["0.9"]);
});
