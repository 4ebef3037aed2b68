import { expect, test } from "./support/fixtures.ts";

test("the planted feature ranks first, and training can be cancelled", async ({ bench }) => {
  const { page } = bench;
  await bench.show("Model");
  await expect(page.getByRole("figure", { name: /^MDA ranking: order_flow_imbalance_5,/ })).toBeVisible();
  await expect(page.getByRole("table", { name: "Fold scores" }).locator("tbody tr")).toHaveCount(5);
  const hash = await bench.resultHash.innerText();

  await bench.enter("Trees", "5000");
  await expect(page.getByRole("progressbar")).not.toHaveAttribute("value", "0");
  await page.getByRole("button", { name: "Cancel" }).click();
  await expect(page.getByRole("button", { name: "Start again" })).toBeVisible();
  await expect(bench.resultHash).toHaveText(hash);

  await bench.type("Trees", "50");
  await expect(bench.resultHash).not.toHaveText(hash);
});

test("the folds are drawn, with the confusion matrix, calibration and paths", async ({ bench }) => {
  const { page } = bench;
  await bench.show("Model");
  await expect(
    page.getByText(/if each of 200 trees were right 52% of the time, their majority would be right 71\.4%/),
  ).toBeVisible();
  await bench.field("Model method").selectOption("logistic");
  await bench.field("Validation method").selectOption("combinatorial");
  await bench.tab("Folds");
  await expect(page.getByRole("figure", { name: "The roles of the rows in 15 folds" })).toBeVisible();
  await expect(page.getByRole("table", { name: "Paths" }).locator("tbody tr")).toHaveCount(5);
  await expect(page.getByRole("table", { name: "Confusion matrix" }).locator("td")).toHaveCount(9);
  await expect(page.getByRole("figure", { name: "Calibration plot" })).toBeVisible();
});

test("a continuous target is scored by rank correlation and R²", async ({ bench }) => {
  await bench.field("Labels method").selectOption("fixed_horizon");
  await bench.page.getByRole("button", { name: "Return", exact: true }).click();
  await bench.show("Model");
  await expect(bench.page.getByRole("region", { name: "Out of fold" })).toContainText(
    /Rank correlation0\.[1-9].*R²0\./,
  );
  await expect(
    bench.page.getByRole("figure", { name: /^MDA ranking: order_flow_imbalance_5,/ }),
  ).toBeVisible();
});
