import { priceWalk } from "../test/support/random.ts";
import { expect, test } from "./support/fixtures.ts";

test("bets follow the sizing method, and one click turns to meta-labels", async ({ bench }) => {
  const { page } = bench;
  await bench.show("Model");
  await bench.field("Model method").selectOption("logistic");
  await bench.tab("Bets");
  const row = (name: string) => page.getByRole("table", { name: "Performance" }).getByRole("row", { name });
  await expect(row("Mean size")).toHaveText(/1\.0000\.\d+$/);
  await bench.field("Bets method").selectOption("discrete");
  await expect(row("Mean size")).toHaveText(/1\.0001\.000$/);

  await page.getByRole("button", { name: "Switch to meta-labels" }).click();
  await expect(page.getByRole("figure", { name: /Primary signal alone and Sized by/ })).toBeVisible();
  await expect(row("Recall")).toHaveText(/100\.0%\d\d\.\d%$/);
});

test("the audit can be cancelled, tells signal from profit, and remembers its trials", async ({ bench }) => {
  const { page } = bench;
  await bench.show("Model");
  await bench.type("Trees", "300");
  await bench.tab("Audit");
  await expect(page.getByText("Refitting on shuffled folds")).toBeVisible();
  await page.getByRole("button", { name: "Cancel" }).click();
  await expect(page.getByText("Auditing was cancelled.")).toBeVisible();
  const verdict = page.getByRole("region", { name: "Verdict" });
  await expect(verdict).not.toContainText("signal");

  await bench.field("Model method").selectOption("logistic");
  await expect(verdict).toContainText("There is signal; costs are not counted");
  await expect(verdict).not.toContainText("spike");
  const trained = page.getByText(/configurations trained on this data/);
  const before = Number.parseInt(await trained.innerText());
  await bench.type("Fee", "20");
  await expect(verdict).toContainText("There is signal, but it is not shown to pay");
  await bench.type("Tried elsewhere", "100");

  await page.reload();
  await bench.tab("Audit");
  await expect(page.getByRole("region", { name: "Does it pay?" })).toContainText(
    `Configurations tried${before + 101}`,
  );
});

test("without storage a search's trials still count, and the audit shows its overfitting", async ({
  bench,
}) => {
  const { page } = bench;
  await page.evaluate(() => {
    Storage.prototype.getItem = Storage.prototype.setItem = () => {
      throw new Error("Storage is forbidden.");
    };
  });
  await bench.show("Model");
  await bench.field("Model method").selectOption("logistic");
  await bench.tab("Search");
  await page.getByRole("button", { name: "Random", exact: true }).click();
  await bench.type("Trials", "4");
  await page.getByRole("button", { name: "Start 4 trials" }).click();
  await expect(page.getByRole("button", { name: "Adopt the winner" })).toBeVisible();
  await bench.tab("Audit");
  await expect(page.getByRole("region", { name: "Does it pay?" })).toContainText(
    /Configurations tried[56]Sharpe.*overfitting\d+\.\d%/,
  );
});

test("the verdict names the data's price spikes", async ({ bench, file }) => {
  const prices = priceWalk(1, 600, 0.05).map((price, day) => (day === 300 ? 2 * price : price));
  const rows = prices.map(
    (price, day) => `${new Date(Date.UTC(2020, 0, day + 1)).toJSON().slice(0, 10)},${price}`,
  );
  await bench.load(file("spiked.csv", ["date,close", ...rows].join("\n")));
  await bench.show("Model");
  await bench.field("Model method").selectOption("logistic");
  await bench.tab("Audit");
  await expect(bench.page.getByRole("region", { name: "Verdict" })).toContainText(
    "The data has 1 price spike,",
  );
});
