// What users stored with a release must open in every later one.
import { readFileSync } from "node:fs";
import { expect, test } from "./support/fixtures.ts";

const fixture = (name: string) => readFileSync(`test/released/${name}`, "utf8");

test("a version-1 workspace and link open whole", async ({ visit, site }) => {
  const bench = await visit(`${site}licences.txt`, { expected: /favicon|404/ });
  const { page } = bench;
  await expect(page.locator("body")).toContainText("echarts");
  await page.evaluate(
    async ({ work, recipes, files }) => {
      const opening = indexedDB.open("tickbench", 1);
      opening.onupgradeneeded = ({ target: { result } }) => {
        result.createObjectStore("work", { keyPath: "id" }).put(work);
        result.createObjectStore("recipes", { keyPath: "name" }).put(recipes);
        result.createObjectStore("files").put([new File([files.text], files.name)], work.files);
      };
      await new Promise((resolve) => (opening.onsuccess = () => resolve(opening.result.close())));
    },
    JSON.parse(fixture("v1/workspace.json")),
  );

  await bench.open(site);
  await expect(bench.header).toContainText("old.csv200 trades");
  await expect(bench.status).toContainText("40 bars");
  await page.keyboard.press("Control+s");
  await page.getByRole("button", { name: /^Wide bars/ }).click();
  await expect(bench.status).toContainText("10 bars");

  await page.goto(site + fixture("v1/link.txt").trim());
  await expect(page.getByRole("status")).toContainText("the same model and scores");
});
