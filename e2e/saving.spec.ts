import { parquetReadObjects } from "hyparquet";
import { expect, test } from "./support/fixtures.ts";

test("a card is saved as a picture and as a table", async ({ bench }) => {
  const picture = await bench.downloaded(() => bench.pick("Save Price chart", "price_chart.png"));
  const { width } = (await bench.plot.boundingBox())!;
  expect([picture.toString("latin1", 1, 4), picture.readUInt32BE(16)]).toEqual(["PNG", 2 * width]);
  // A blank picture of this size packs into a few kilobytes.
  expect(picture.length).toBeGreaterThan(60_000);

  const table = await bench.downloaded(() => bench.pick("Save Class balance", "class_balance.parquet"));
  const rows = await parquetReadObjects({ file: new Uint8Array(table).buffer });
  const counts = await bench.classCounts();
  const total = counts.reduce((a, b) => a + b);
  expect(rows).toEqual(
    ["Take-profit", "Timeout", "Stop-loss"].map((Class, i) => ({
      Class,
      Labels: counts[i],
      Share: counts[i]! / total,
    })),
  );
  expect(String(await bench.downloaded(() => bench.pick("Save Events", "labels.csv")))).toBe(
    await bench.export("labels.csv"),
  );
});

test("an example shows its lesson, and its report stands alone", async ({ bench, file }) => {
  const { page } = bench;
  await bench.pick(/Order-flow signal/, "How shuffled folds lie");
  await expect(page.getByText("This market is pure noise")).toBeVisible();
  const aucOf = async (way: string) =>
    Number(await page.getByRole("row", { name: way }).getByRole("cell").nth(1).innerText());
  expect(await aucOf("Shuffled")).toBeGreaterThan(0.7);
  expect(await aucOf("Purged K-fold")).toBeLessThan(0.6);
  const hash = await bench.resultHash.innerText();

  await bench.pick("Export", "report.html");
  const report = String(
    await bench.downloaded(() => page.getByRole("button", { name: "Save report.html" }).click()),
  );
  expect(report).not.toMatch(/<script|<link|<canvas|url\("?[./h]/);
  const alone = await page.context().browser()!.newPage();
  await alone.goto(`file://${file("report.html", report)}`);
  for (const text of ["300,000", hash, "Fold", "Verdict", "max_depth: 12"])
    await expect(alone.locator("body")).toContainText(text);
  expect(
    await alone
      .locator(".chart img")
      .evaluateAll((images) => images.filter((image) => image.naturalWidth > 200).length),
  ).toBe(5);
  await alone.close();
});
