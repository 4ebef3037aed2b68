import { AxeBuilder } from "@axe-core/playwright";
import { parquetReadObjects } from "hyparquet";
import { expect, test } from "./support/fixtures.ts";
import type { Workbench } from "./support/workbench.ts";

async function seriousFindings({ page }: Workbench) {
  const { violations } = await new AxeBuilder({ page })
    .setLegacyMode()
    .options({ resultTypes: ["violations"] })
    .analyze();
  return violations
    .filter(({ impact }) => impact === "serious" || impact === "critical")
    .flatMap(({ id, nodes }) =>
      nodes.map(({ html, any }) => `${id}: ${html.slice(0, 120)} ${any[0]?.message ?? ""}`),
    );
}

const overflow = ({ page }: Workbench) =>
  page.evaluate(() => document.documentElement.scrollWidth - innerWidth);

test("at 1024 px no view overflows, or has a serious axe finding in either theme", async ({
  visit,
  site,
}) => {
  const bench = await visit(site, { viewport: { width: 1024, height: 700 } });
  await bench.settled();
  test.slow();
  const findings = [];
  for (const view of ["Labels", "Data", "Bars", "Features", "Model"]) {
    await bench.show(view);
    expect(await overflow(bench), view).toBe(0);
    for (const colorScheme of ["dark", "light"] as const) {
      await bench.page.emulateMedia({ colorScheme });
      await expect(bench.page.locator("html")).toHaveAttribute("data-theme", colorScheme);
      findings.push(
        ...(await seriousFindings(bench)).map((finding) => `${view}, ${colorScheme}: ${finding}`),
      );
    }
    // The audit is slow, and made of the same parts.
    for (const tab of await bench.page.getByRole("tab").filter({ hasNotText: "Audit" }).all()) {
      if ((await tab.getAttribute("aria-selected")) === "true") continue;
      await tab.click();
      await bench.settled();
      const name = await tab.innerText();
      expect(await overflow(bench), name).toBe(0);
      findings.push(...(await seriousFindings(bench)).map((finding) => `${name}: ${finding}`));
    }
  }
  expect(findings).toEqual([]);
});

test("a link is readable on a phone, where red can mean up", async ({ visit, site }) => {
  const bench = await visit(site, { viewport: { width: 390, height: 800 }, isMobile: true });
  await bench.settled();
  expect(await overflow(bench)).toBe(0);
  expect(await bench.plot.boundingBox()).toMatchObject({ width: 390, height: expect.closeTo(350, -2) });
  const colours = () =>
    bench.page
      .locator(".tag.price")
      .evaluateAll((tags) => tags.map((tag) => getComputedStyle(tag).backgroundColor));
  const [gain, loss] = await colours();
  await bench.pick("Appearance and help", "Use red for up");
  await bench.page.reload();
  await expect.poll(colours).toEqual([loss, gain]);
});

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
  expect(await aucOf("Shuffled K-fold")).toBeGreaterThan(0.7);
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
