import { cpSync } from "node:fs";
import { decodeLink, encodeLink } from "../src/recipe/link.ts";
import { readRecipe } from "../src/recipe/recipe.ts";
import { serveSite } from "./support/static-server.ts";
import { expect, test } from "./support/fixtures.ts";
import { writeTrades } from "./support/trades-file.ts";

test("a dropped file, a dragged barrier and a link give one result everywhere", async ({
  bench,
  visit,
  commandLine,
  tradesFile,
}) => {
  const trades = await tradesFile("my trades.csv", 30_000);
  await bench.load(trades);
  await expect(bench.header).toContainText("my trades.csv30,000 trades");
  const untouched = await bench.share();
  await bench.pull("take_profit", 0, -25);
  await bench.page.mouse.up();
  const { link, hash } = await bench.share();
  const counts = await bench.classCounts();
  expect(hash).not.toBe(untouched.hash);

  const friend = await visit(link);
  await expect(friend.page.getByRole("heading", { name: "This link needs my trades.csv" })).toBeVisible();
  await friend.load(trades);
  await expect(friend.page.getByRole("status")).toContainText(
    "the same data as the link's maker, and the same bars",
  );
  expect(await friend.classCounts()).toEqual(counts);
  expect((await friend.share()).hash).toBe(hash);

  await friend.show("Model");
  const output = commandLine(await friend.export("recipe.yaml"), trades);
  const summary = JSON.parse(output("summary.json"));
  expect(summary.labelsHash).toBe(hash);
  await expect(friend.resultHash).toHaveText(summary.hash);
  for (const table of ["bars.csv", "labels.csv", "dataset.csv", "importance.csv"]) {
    expect(await friend.export(table), table).toBe(output(table));
  }
});

test("a link pins automatic values, and says when the data or the result is another", async ({
  bench,
  visit,
  tradesFile,
}) => {
  const trades = await tradesFile("a.csv", 3000, 1);
  await bench.load(trades);
  const { link } = await bench.share();
  const read = decodeLink(new URL(link).hash);
  expect(read.recipe.bars).toMatchObject({ method: "dollar", threshold: expect.any(Number) });
  expect(read.recipe.model.min_leaf).toEqual(expect.any(Number));

  const friend = await visit(link);
  await friend.load(await tradesFile("b.csv", 3000, 2));
  await expect(friend.alert).toContainText("not the data that the link was made with");
  await bench.page.goto(link.split("#")[0] + encodeLink({ ...read, hashes: { labels: "0" } }));
  await expect(bench.alert).toContainText("The data is the same as the link's, but the result is not");
});

test("a sample's link, and a reload, restore the result unaided", async ({ bench, visit }) => {
  await bench.page.getByRole("button", { name: "Order-flow signal" }).click();
  await bench.page.getByRole("menuitem", { name: "Pure noise" }).click();
  await expect(bench.header).toContainText("Pure noisesimulated");
  await bench.type("Horizon", "45m");
  await bench.show("Bars");
  await bench.field("Bars method").selectOption("tick");
  await bench.type("Ticks per bar", "120");
  await bench.page.getByRole("button", { name: "Fit all" }).click();
  const { link, hash } = await bench.share();
  await expect.poll(() => decodeLink(new URL(bench.page.url()).hash).zoom?.to).toBe(2500);

  await bench.page.reload();
  for (const each of [bench, await visit(link)]) {
    await each.settled();
    await expect(each.status).toContainText("2,500 bars");
    await expect(each.page.getByRole("button", { name: "Latest" })).toBeVisible();
    expect((await each.share()).hash).toBe(hash);
  }
});

test("a damaged, oversized, newer or hostile link gets a message, and overwrites nothing", async ({
  bench,
  site,
}) => {
  const { page } = bench;
  await bench.type("Horizon", "33");
  const { link } = await bench.share();
  const sound = decodeLink(new URL(link).hash);
  const files = { files: ["a"], fingerprint: "" };
  for (const [fragment, message] of [
    [new URL(link).hash.slice(0, -40), "This link is damaged"],
    [`#v1.${"A".repeat(500_000)}`, "too long"],
    ["#v2.AAAA", "a newer Tickbench"],
    [
      encodeLink({ ...sound, zoom: { from: -1e300, to: 1e300, bars: sound.recipe.bars } }),
      "This link is damaged",
    ],
    [encodeLink({ ...sound, source: { ...files, url: "javascript:alert(1)" } }), "must begin with https://"],
    [
      encodeLink({ ...sound, recipe: { ...sound.recipe, model: { method: "random_forest", trees: 1e12 } } }),
      "model.trees must be",
    ],
  ]) {
    await page.goto(site + fragment);
    await expect(bench.alert).toContainText(message!);
    await page.getByRole("button", { name: "Dismiss" }).click();
  }
  await page.reload();
  await expect(bench.alert).toContainText("model.trees must be");
  await expect(bench.field("Horizon")).toHaveValue("33");
});

test("a link that asks for hours of work can be stopped", async ({ visit, site }) => {
  const features = Array.from({ length: 1000 }, (_, i) => ({
    name: "hurst_exponent",
    params: { period: 500, max_lag: 100 - (i % 50) },
    output: `h${i}`,
  }));
  const recipe = readRecipe({ bars: { method: "as_is" }, features });
  const bench = await visit(
    site + encodeLink({ source: { sample: "noise" }, view: "features", tab: "<b>", recipe }),
  );
  await bench.page.getByRole("button", { name: "Stop" }).click();
  await expect(bench.alert).toContainText("The work was stopped");
  await bench.pick(/Pure noise/, "What closes alone miss");
  await expect(bench.status).toContainText("labels");
});

test("a hosted file loads at once from this site, and from another after a click", async ({
  visit,
}, info) => {
  const folder = info.outputPath("site");
  cpSync("dist/site", folder, { recursive: true });
  await writeTrades(`${folder}/trades.csv`, 3000);
  const [own, open, closed] = [
    await serveSite(folder),
    await serveSite(folder, { "Access-Control-Allow-Origin": "*" }),
    await serveSite(folder),
  ];
  const bench = await visit(own.url, { expected: /^request|Failed to load resource|CORS/ });
  const { page } = bench;
  await bench.pick(/Order-flow signal/, "Open a hosted file");
  await bench.enter("Address", "trades.csv");
  await expect(bench.header).toContainText("trades.csv3,000 trades");
  const { link } = await bench.share();
  await expect((await visit(link, { expected: /^request/ })).page.getByRole("status")).toContainText(
    "the same data",
  );

  const asked: string[] = [];
  page.on("request", (request) => asked.push(request.url()));
  for (const [url, outcome] of [
    [`${closed.url}trades.csv`, "does not allow other sites"],
    [`${open.url}absent.csv`, "has no such file (HTTP 404)"],
    [`${open.url}trades.csv`, "not the data that the link was made with"],
  ] as const) {
    await page.goto(
      own.url +
        encodeLink({
          source: { files: ["x.csv"], fingerprint: "", url },
          view: "bars",
          recipe: readRecipe({}),
        }),
    );
    await expect(page.getByText(url)).toBeVisible();
    expect(asked).not.toContain(url);
    await page.getByRole("button", { name: `Download it from ${new URL(url).host}` }).click();
    await expect(bench.alert).toContainText(outcome);
  }
  await bench.settled();
  for (const server of [own, open, closed]) server.close();
});
