import { AxeBuilder } from "@axe-core/playwright";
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
const overhang = ({ page }: Workbench) =>
  page.evaluate(() => document.documentElement.scrollHeight - innerHeight);

test("at 1024 px no view overflows, or has a serious axe finding in either theme", async ({
  visit,
  site,
}) => {
  const bench = await visit(site, { viewport: { width: 1024, height: 700 } });
  await bench.settled();
  test.slow();
  const [findings, tabs] = [[], []];
  for (const view of ["Labels", "Data", "Bars", "Features", "Model"]) {
    await bench.show(view);
    expect(await overflow(bench), view).toBe(0);
    expect(await overhang(bench), view).toBe(0);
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
      tabs.push(name);
      expect(await overflow(bench), name).toBe(0);
      expect(await overhang(bench), name).toBe(0);
      findings.push(...(await seriousFindings(bench)).map((finding) => `${name}: ${finding}`));
    }
  }
  expect(findings).toEqual([]);
  expect(tabs).toEqual(expect.arrayContaining(["Judge", "SQL", "Compare samplers", "Search"]));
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
