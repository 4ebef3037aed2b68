import { expect, test } from "./support/fixtures.ts";

test("a search can be set up, cancelled, finished and adopted", async ({ bench }) => {
  const { page } = bench;
  const button = (name: string) => page.getByRole("button", { name, exact: true });
  const trials = page.getByRole("table", { name: "Finished trials" }).locator("tbody tr");
  const winner = page.getByRole("region", { name: "Winner" });
  const hash = bench.resultHash;
  await bench.show("Model");
  await bench.type("Trees", "10");
  const [hashBefore, statusBefore] = [await hash.innerText(), await bench.status.innerText()];
  await bench.tab("Search");
  await expect(button("Start the search")).toBeDisabled();

  await button("Random").click();
  await bench.type("Trials", "500");
  await button("Start 500 trials").click();
  await expect(trials.nth(1)).toBeVisible();
  await button("Cancel").click();
  await expect(winner).toContainText(/cancelled after \d+ trials/);
  const finished = await trials.count();
  await bench.tab("Overview");
  // The status ends with the last training's time, which a retraining would change.
  await expect(bench.status).toHaveText(statusBefore, { useInnerText: true });
  await bench.tab("Search");
  await expect(trials).toHaveCount(finished);

  await button("Grid").click();
  await bench.field("Leaf size search").selectOption("fixed");
  await bench.field("Features per split search").selectOption("fixed");
  await bench.type("Depth values", "2, 99");
  await expect(bench.alert).toContainText("must be a whole number from 1 to 64");
  await bench.type("Depth values", "1, 2, 3");
  await button("Start 3 trials").click();
  await expect(winner).toContainText(
    /Hold-out AUC0\.[5-9]\d\d 0\.500 is no skill.*Search AUC0\.[5-9].*overfitting\d/,
  );
  await expect(page.getByRole("figure", { name: "AUC of 3 trials" })).toBeVisible();
  expect(await bench.export("trials.csv")).toMatch(/^trial,max_depth,score,score_std,sharpe\n0,1,0\./);
  await expect(hash).toHaveText(hashBefore);

  await button("Adopt the winner").click();
  await expect(bench.field("Depth")).toHaveValue(await trials.first().locator("td").nth(1).innerText());
  await bench.tab("Overview");
  await expect(page.getByText("The Overview's score now includes rows that the search saw")).toBeVisible();
  await expect(hash).not.toHaveText(hashBefore);

  await bench.tab("Search");
  await bench.field("Model method").selectOption("logistic");
  await expect(bench.field("C values")).toHaveValue("0.0001, 100");
  await expect(winner).toContainText("Settings have changed since this search");
  await expect(button("Adopt the winner")).toBeDisabled();
});
