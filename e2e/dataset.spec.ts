import { expect, test } from "./support/fixtures.ts";

test.beforeEach(async ({ bench }) => {
  await bench.show("Model");
  await bench.field("Model method").selectOption("logistic");
});

test("features are scaled and transformed, and the fitted state is saved and loaded", async ({ bench }) => {
  const { page } = bench;
  await bench.tab("Dataset");
  await bench.field("Scaler method").selectOption("min_max");
  await bench.type("Range to", "7");
  await bench.field("Transform of rsi_14").selectOption("difference");
  const rsi = page.getByRole("row", { name: /^rsi_14/ }).getByRole("cell");
  await expect(rsi.last()).toHaveText("7");
  await bench.field("Scale rsi_14").uncheck();
  await expect(rsi.nth(4)).toHaveText(/^−/);
  await bench.settled();
  const hash = await bench.resultHash.innerText();
  const state = await bench.export("preprocessing.json");
  expect(await bench.export("folds.csv")).toMatch(/^bar,event_time,end_time,fold_0,[^]*,purged,/);
  expect(await bench.export("load_parquet.py")).toContain('"folds.parquet"');

  const load = (text: string) =>
    bench
      .field("Fitted state file")
      .setInputFiles({ name: "state.json", mimeType: "application/json", buffer: Buffer.from(text) });
  await bench.field("Scaler method").selectOption("none");
  await expect(bench.resultHash).not.toHaveText(hash);
  await load(state.slice(0, 300));
  await expect(bench.alert).toContainText("It is not JSON, or it was cut short");
  await load(state);
  await expect(page.getByText("may have seen these test rows")).toBeVisible();
  await expect(bench.resultHash).toHaveText(hash);
  await bench.type("Folds", "3");
  await expect(bench.alert).toContainText("is for 5 folds, but validation gives 3");
  await page.getByRole("button", { name: "Unload" }).click();
  await expect(bench.alert).toBeHidden();
});

test("orthogonal features keep the asked share of the variance", async ({ bench }) => {
  const { page } = bench;
  await bench.tab("Orthogonal");
  await expect(page.getByRole("region", { name: "Importance against variance" })).toContainText(
    /Hyperbolic weighted tau, MDA−?\d\.\d{3}/,
  );
  const cumulative = page
    .getByRole("table", { name: "Components" })
    .locator("tbody tr")
    .last()
    .locator("td")
    .nth(2);
  await expect(cumulative).toHaveText(/^9[5-9]\./);
  await bench.type("Variance kept", "1");
  await expect(cumulative).toHaveText("100.0%");
});
