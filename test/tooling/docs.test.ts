import { readFileSync, readdirSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { cataloguePage } from "../../scripts/catalogue-page.ts";
import { recipeFromYaml } from "../../src/recipe/yaml.ts";

const PAGES = [
  "README.md",
  "CONTRIBUTING.md",
  ...readdirSync("docs")
    .filter((name) => name.endsWith(".md"))
    .map((name) => `docs/${name}`),
];
const textOf = (page: string) => readFileSync(page, "utf8");
const anchorsOf = (page: string) =>
  [...textOf(page).matchAll(/^#+ (.*)/gm)].map(([, title]) =>
    title
      .toLowerCase()
      .replaceAll(/[^\w -]/g, "")
      .replaceAll(" ", "-"),
  );

const recipesOf = (page: string) =>
  [...textOf(page).matchAll(/```yaml\n([^]*?)```/g)].map(([, yaml]) => yaml);
const linksOf = (page: string) => [...textOf(page).matchAll(/\]\(([\w./-]*)(?:#([\w-]+))?\)/g)];

test("the pages' recipes and links are found", () => {
  expect(PAGES.flatMap(recipesOf)).not.toEqual([]);
  expect(PAGES.flatMap(linksOf)).not.toEqual([]);
});

test.each(PAGES)("the recipes of %s are valid, and its links lead somewhere", (page) => {
  for (const yaml of recipesOf(page)) expect(() => recipeFromYaml(yaml), yaml).not.toThrow();
  for (const [, file, anchor] of linksOf(page)) {
    const anchors = anchorsOf(file ? join(dirname(page), file) : page);
    if (anchor) expect(anchors, file).toContain(anchor);
  }
  expect(anchorsOf(page).length).toBeGreaterThan(0);
});

test("the catalogue page is up to date (npm run docs:features)", () => {
  expect(readFileSync("docs/catalogue.md", "utf8")).toBe(cataloguePage());
});
