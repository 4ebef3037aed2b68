import { expect, test } from "./support/fixtures.ts";

test("ml4t-engineer's YAML is dropped in, undone and exported, and a bad file changes nothing", async ({
  bench,
  file,
}) => {
  const { page } = bench;
  const config = file("labels.yaml", "upper_barrier: 0.004\nlower_barrier: 0.003\nweight_scheme: decay\n");
  await bench.drop(config);
  await expect(bench.alert).toContainText(/labels.yaml was applied.*no counterpart.*weight_scheme/);
  await page.getByRole("button", { name: "Undo", exact: true }).click();
  await expect(bench.field("Barrier unit")).toHaveValue("volatility");

  await bench.drop(config);
  await expect(bench.field("Take-profit")).toHaveValue("0.004");
  await bench.drop(file("bad.yaml", "labels: { take_profit: -1 }"));
  await expect(bench.alert).toContainText("bad.yaml was not applied. labels.take_profit must be");
  expect(await bench.export("experiment.yaml")).toContain("upper_barrier: 0.004\n  lower_barrier: 0.003");
});
