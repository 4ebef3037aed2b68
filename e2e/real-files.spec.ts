import { hasRealFiles, realFile, realManifest } from "../test/support/real-files.ts";
import { expect, test } from "./support/fixtures.ts";

if (hasRealFiles) {
  test("every real file opens with the rows that its manifest counts", async ({ bench }) => {
    test.setTimeout(400_000);
    for (const { file, facts } of realManifest()) {
      await bench.load(realFile(file));
      await expect(bench.header).toContainText(`${file}${facts.rows.toLocaleString("en-US")} `);
      await expect(bench.page.locator(".banner")).toHaveCount(0);
    }
  });
}

const REAL_FILES = [
  "tardis-binance-futures-trades.csv",
  "coinbase-btcusd-trades-questdb.csv",
  "mlfinlab-es-trades.csv",
  "sierra-chart-es-5m.txt",
];

for (const name of hasRealFiles ? REAL_FILES : []) {
  test(`${name} goes from a drop to labels and importance with no setting touched`, async ({ bench }) => {
    await bench.load(realFile(name));
    await expect(bench.header).toContainText(name);
    expect(Math.min(...(await bench.classCounts()))).toBeGreaterThan(20);
    await bench.show("Model");
    await expect(bench.page.getByRole("figure", { name: /^MDA ranking/ })).toBeVisible();
  });
}
