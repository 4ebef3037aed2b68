import { expect, test } from "./support/fixtures.ts";

function panel(days: number) {
  const rows = Array.from({ length: days }, (_, day) => {
    const date = new Date(Date.UTC(2024, 0, 1 + day)).toISOString().slice(0, 10);
    const close = 100 + 10 * Math.sin(day / 5);
    return ["=1+1", "<img src=x onerror=alert(1)>", "PLAIN"].map(
      (symbol, i) =>
        `${date},${symbol},${close + i},${close + i + 1},${close + i - 1},${close + i},500,${day % 7}`,
    );
  });
  return ["date,ticker,open,high,low,close,volume,my score", ...rows.flat()];
}

test("several symbols can be picked, filtered and exported, with their names as text", async ({
  bench,
  file,
}) => {
  const { page } = bench;
  const lines = panel(120);
  lines.splice(5, 0, "2024-01-02,PLAIN,1,2,0,oops,5,0");
  await bench.load(file("panel.csv", lines.join("\n")));
  await bench.field("Symbol").selectOption("PLAIN");
  await expect(bench.status).toContainText("120 bars");
  expect(await bench.export("bars.csv")).toContain("\n'=1+1,0,");

  await bench.show("Data");
  await expect(page.getByRole("region", { name: "Quality" })).toContainText(/Skipped rows 1.*line 6.*oops/);
  await expect(page.getByRole("table", { name: "Preview" }).getByRole("row", { name: /^6 / })).toContainText(
    "Skipped",
  );
  await page.getByRole("checkbox", { name: "<img src=x onerror=alert(1)>" }).check();
  await page.getByRole("button", { name: "Keep 1 symbol" }).click();
  await expect(bench.header).toContainText("120 bars");
  await bench.type("To", "2024-01-31");
  await expect(bench.header).toContainText("31 bars");
  expect(await bench.export("recipe.yaml")).toMatch(/to: 2024-01-31\s+symbols:\s+- <img/);

  await bench.show("Features");
  await bench.field("Add column").click();
  await expect(page.getByRole("table", { name: "Feature values" })).toContainText("column_my score");
});

test("pasted rows open, and without volume the samplers that need it say why not", async ({ bench }) => {
  const rows = Array.from({ length: 300 }, (_, i) => `${1704067200 + i}\t${(100 + Math.sin(i)).toFixed(2)}`);
  await bench.page.context().grantPermissions(["clipboard-read", "clipboard-write"]);
  await bench.page.evaluate((text) => navigator.clipboard.writeText(text), `Time\tPrice\n${rows.join("\n")}`);
  await bench.page.keyboard.press("Control+V");
  await expect(bench.header).toContainText("Pasted text300 trades");
  await bench.show("Bars");
  await expect(
    bench.page.getByRole("option", { name: /^Dollar \(needs a size or volume column/ }),
  ).toBeDisabled();
});
