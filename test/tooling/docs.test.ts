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

test.each(PAGES)("the recipes of %s are valid, and its links lead somewhere", (page) => {
  for (const [, yaml] of textOf(page).matchAll(/```yaml\n([^]*?)```/g))
    expect(() => recipeFromYaml(yaml), yaml).not.toThrow();
  for (const [, file, anchor] of textOf(page).matchAll(/\]\(([\w./-]*)(?:#([\w-]+))?\)/g)) {
    const anchors = anchorsOf(file ? join(dirname(page), file) : page);
    if (anchor) expect(anchors, file).toContain(anchor);
  }
  expect(anchorsOf(page).length).toBeGreaterThan(0);
});

test("the catalogue page is up to date (npm run docs:features)", () => {
  expect(readFileSync("docs/catalogue.md", "utf8")).toBe(cataloguePage());
});
