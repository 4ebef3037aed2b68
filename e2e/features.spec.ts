import { expect, test } from "./support/fixtures.ts";

test("a feature is searched for, previewed and added", async ({ bench }) => {
  const { page } = bench;
  await bench.show("Features");
  await bench.type("Search the features", "bbands");
  await expect(page.getByRole("region", { name: "Bollinger bands", exact: true })).toContainText(
    "Price level",
  );
  await expect(page.getByRole("heading", { name: /^bollinger_bands.* by label$/ })).toBeVisible();
  await expect(bench.status).toContainText("11 features");

  await page.getByRole("button", { name: "Add to the features" }).click();
  await expect(bench.status).toContainText("14 columns");
  expect((await bench.export("dataset.csv")).split("\n")[0]).toContain("bollinger_bands_20_2_2_upper");

  await bench.type("Search the features", "fractional");
  const adopt = page.getByRole("button", { name: /the smallest that passes/ });
  const [d] = /[\d.]+/.exec(await adopt.innerText())!;
  await adopt.click();
  await expect(bench.field("Order d")).toHaveValue(d);
});

test("the look-ahead check keeps a peeking feature out, until the user insists", async ({ bench }) => {
  const { page } = bench;
  const header = async () => (await bench.export("dataset.csv")).split("\n")[0];
  await bench.show("Features");
  await bench.field("Add sql").click();
  await expect(page.getByTestId("look-ahead")).toHaveText("No look-ahead in 12 features");

  await bench.field("Feature name").fill("tomorrow");
  await bench.field("Feature expression").fill("lead(close) over (order by bar)");
  await page.getByRole("button", { name: "Apply" }).click();
  await expect(page.getByTestId("look-ahead")).toHaveText("1 feature looks ahead");
  expect(await header()).not.toContain("tomorrow");
  await bench.field("Use it anyway").check();
  expect(await header()).toContain("tomorrow");
});

test("features can be changed, removed and added", async ({ bench }) => {
  await bench.show("Features");
  await bench.type("Period", "9");
  await bench.page.getByRole("button", { name: "Remove z_score_20" }).click();
  await bench.field("Add rsi").click();
  await expect(bench.page.getByRole("heading", { name: "rsi_28 by label" })).toBeVisible();
  const columns = (await bench.export("dataset.csv")).split("\n")[0]!.split(",");
  expect(columns).toEqual(expect.arrayContaining(["returns_9", "rsi_14", "rsi_28"]));
  expect(columns).not.toContain("z_score_20");
});
