import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { parquetReadObjects } from "hyparquet";
import { build } from "vite";
import { afterAll, beforeAll, expect, test } from "vitest";
import { trainModel } from "../../src/engine/model/train-model.ts";
import { job } from "../support/jobs.ts";
import { SECOND, openTrades, runOf } from "../support/market.ts";
import { tradeWalk } from "../support/random.ts";

// Inside the checkout, so that the built command finds its packages.
const folder = mkdtempSync(resolve("build/cli-test-"));
const command = join(folder, "cli/tickbench.js");
const read = (path) => readFileSync(join(folder, path), "utf8");
const write = (path, text) => writeFileSync(join(folder, path), text);
const header = (path) => read(path).split("\n")[0];
const tickbench = (line) => spawnSync(command, line.split(" "), { cwd: folder, encoding: "utf8" });

function succeed(line) {
  const result = tickbench(line);
  expect(result.status, result.stderr).toBe(0);
  return result;
}

function summaryOf(recipe, file, out) {
  write(`${out}.json`, JSON.stringify(recipe));
  succeed(`run ${out}.json ${file} --out ${out}`);
  return JSON.parse(read(`${out}/summary.json`));
}

const START = 1_700_000_000n * SECOND + 123_456_789n;
const tapeOf = (seed, count) =>
  tradeWalk(seed, count).map((trade) => ({ ...trade, time: START + trade.time }));
const [trades, others] = [tapeOf(1, 3001), tapeOf(2, 2000).slice(5)];
const lineOf = ({ time, price, size, side }) => `${time},${price},${size},${side > 0 ? "buy" : "sell"}`;
const withModel = { features: ["returns", "rsi"], model: { trees: 20 } };

beforeAll(async () => {
  await build({
    configFile: "vite.cli.config.ts",
    logLevel: "error",
    build: { outDir: join(folder, "cli") },
  });
  write("one.csv", `time,price,size,side\n${trades.map(lineOf).join("\n")}\n`);
  const both = [...trades.map((t) => `A,${lineOf(t)}`), ...others.map((t) => `B,${lineOf(t)}`)];
  write("two.csv", `symbol,time,price,size,side\n${both.join("\n")}\n`);
  write("ticks.yaml", "bars: { method: tick, threshold: 10 }\n");
  write("typo.yaml", "labels: { horizn: 5 }\n");
});

afterAll(() => rmSync(folder, { recursive: true }));

test("inspect gives the facts of all symbols together", () => {
  const all = [...trades, ...others];
  expect(JSON.parse(succeed("inspect two.csv").stdout)).toMatchObject({
    kind: "trades",
    rows: all.length,
    firstTime: "2023-11-14T22:13:20.123456789Z",
    lastTime: "2023-11-14T23:03:20.123456789Z",
    firstPrice: trades[0].price,
    lastPrice: trades.at(-1).price,
    totalVolume: all.reduce((total, { size }) => total + size, 0),
    buyRows: all.filter(({ side }) => side > 0).length,
    symbols: 2,
  });
});

test("run without features ends after the weights, and repeats its notices on standard error", () => {
  const { stderr } = succeed("run ticks.yaml one.csv --out plain");
  const summary = JSON.parse(read("plain/summary.json"));
  expect(summary).toMatchObject({
    files: ["bars.csv", "labels.csv"],
    hash: summary.labelsHash,
    counts: { bars: 300 },
  });
  expect(summary.scores).toBeUndefined();
  expect(summary.notices.join()).toContain("unfinished last bar");
  for (const notice of summary.notices) expect(stderr).toContain(notice);
  expect(header("plain/bars.csv")).toMatch(/^bar,open_time,close_time,open,high,low,close,volume,ticks,/);
  expect(header("plain/labels.csv")).toMatch(
    /^bar,event_time,entry_price,label,barrier_hit,label_time,label_price,label_return,label_bars,uniqueness,weight/,
  );
});

test("run gives the engine's hash and scores, and so does its resolved recipe", async () => {
  const summary = summaryOf(withModel, "one.csv", "model");
  const { hash, scores } = await trainModel(runOf(openTrades(trades), withModel), job);
  expect(summary).toMatchObject({ hash, scores, recipe: { bars: { threshold: expect.any(Number) } } });
  expect(header("model/dataset.csv")).toMatch(
    /^bar,event_time,label_time,label,weight,fold,returns_\d+,rsi_14$/,
  );
  expect(header("model/importance.csv")).toMatch(/^feature,mda,mda_std,mdi,mdi_std,/);
  expect(summary).not.toHaveProperty("audit");
  expect(summaryOf(summary.recipe, "one.csv", "again").hash).toBe(hash);
});

test("run writes the folds, the snippet and fitted state, which --state loads again", () => {
  const summary = summaryOf({ ...withModel, preprocessing: { method: "robust" } }, "one.csv", "scaled");
  expect(header("scaled/folds.csv")).toMatch(/^bar,event_time,end_time,fold_0,/);
  expect(read("scaled/load_csv.py")).toContain('"folds.csv"');
  write("unscaled.json", JSON.stringify(withModel));
  const { stderr } = succeed("run unscaled.json one.csv --out loaded --state scaled/preprocessing.json");
  expect(stderr).toContain("may have seen these test rows");
  expect(JSON.parse(read("loaded/summary.json"))).toMatchObject({
    hash: summary.hash,
    recipe: { preprocessing: { method: "robust" } },
  });
  expect(tickbench("run unscaled.json one.csv --out loaded --state one.csv")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("not JSON"),
  });
});

test("--audit adds the bets and the audit to the summary", () => {
  const searching = { ...withModel, search: { method: "random", trials: 3 } };
  const { bets, audit, counts, scores, search } = summaryOf(
    searching,
    "two.csv --audit --trials 40",
    "audited",
  );
  expect(bets.primary).toMatchObject({ bets: counts.dataset.kept, recall: 1 });
  expect(audit).toMatchObject({
    trials: 43,
    pbo: search.pbo,
    verdict: { id: "no_signal" },
    leak: { purged: scores },
  });
  expect(audit.sharpe.deflated).toBeLessThan(audit.sharpe.probabilistic);
  expect(tickbench("run audited.json two.csv --out x --trials 0").stderr).toContain(
    "Trials are a whole number",
  );
});

test("with several symbols, automatic values that differ are listed apart", () => {
  const summary = summaryOf(withModel, "two.csv", "both");
  expect(summary.recipe.bars).toEqual({ method: "dollar" });
  expect(summary.resolvedBySymbol).toMatchObject(
    ["A", "B"].map((symbol) => ({ symbol, bars: { threshold: expect.any(Number) } })),
  );
  for (const table of ["bars", "labels", "dataset"])
    expect(header(`both/${table}.csv`)).toMatch(/^symbol,bar,/);
  expect(summaryOf(summary.recipe, "two.csv", "both-again").hash).toBe(summary.hash);
});

test("Parquet keeps nanoseconds, and an unresolved label is null", async () => {
  succeed("run ticks.yaml one.csv --out parquet --format parquet");
  const file = new Uint8Array(readFileSync(join(folder, "parquet/labels.parquet"))).buffer;
  const rows = await parquetReadObjects({ file, parsers: { timestampFromNanoseconds: (time) => time } });
  expect(rows).toHaveLength(300);
  expect(rows[0]).toMatchObject({ bar: 0n, event_time: trades[9].time, entry_price: trades[9].price });
  expect(rows.at(-1)).toMatchObject({ label: null, label_time: null });
});

test("run does not write over its input", () => {
  write("bars.csv", read("one.csv"));
  expect(tickbench("run ticks.yaml bars.csv --out .")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("its own input"),
  });
  expect(read("bars.csv")).toBe(read("one.csv"));
});

test("features lists the catalogue", () => {
  expect(JSON.parse(succeed("features --json").stdout).find(({ name }) => name === "rsi")).toMatchObject({
    aliases: expect.any(Array),
    category: "momentum",
    params: { period: { default: 14 } },
    needs: [],
  });
  expect(succeed("features").stdout).toContain("rsi(period: 14, source: close)");
});

test.each([
  ["run typo.yaml one.csv --out x", /labels\.horizn.*horizon/],
  ["run absent.yaml one.csv --out x", /absent\.yaml/],
  ["run ticks.yaml one.csv", /--out/],
  ["run ticks.yaml one.csv --out one.csv", /Cannot write/],
  ["run ticks.yaml one.csv --out x --format xls", /csv, parquet/],
  ["inspect absent.csv", /absent\.csv/],
  ["serve --port many", /whole number/],
  ["inspekt", /--help/],
])("%s exits with status 2", (line, message) => {
  expect(tickbench(line)).toMatchObject({ status: 2, stdout: "", stderr: expect.stringMatching(message) });
});

test("the default command serves the site beside it, and a taken port is refused", async () => {
  mkdirSync(join(folder, "site"));
  write("site/index.html", "<title>Tickbench</title>");
  const server = spawn(command, ["--port", "0"]);
  try {
    const [address, port] = /http:\/\/127\.0\.0\.1:(\d+)\//.exec(String(await once(server.stdout, "data")));
    expect(await (await fetch(address)).text()).toBe("<title>Tickbench</title>");
    expect((await fetch(`${address}absent.js`)).status).toBe(404);
    expect(tickbench(`serve --port ${port}`)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("--port"),
    });
  } finally {
    server.kill();
  }
});

test("--events reads a file of times into the recipe, which then repeats the run alone", () => {
  write("times.csv", "time\n2023-11-14 22:14:00\n2023-11-14 22:30:00\n2030-01-01 00:00:00\n");
  succeed("run ticks.yaml one.csv --out timed --events times.csv");
  const summary = JSON.parse(read("timed/summary.json"));
  expect(read("timed/labels.csv").match(/^\d+/gm)).toEqual(["4", "100"]);
  expect(summary.notices.join()).toMatch(/Read 3 times from times.csv.*1 fell outside/);
  expect(summaryOf(summary.recipe, "one.csv", "retimed").hash).toBe(summary.hash);

  write("unclear.csv", "01/02/2023 10:00\n");
  const refused = tickbench("run ticks.yaml one.csv --out timed --events unclear.csv");
  expect([refused.status, refused.stderr]).toEqual([2, expect.stringContaining("data.date_order")]);
});

test("a search adds its trials, and its winner to the summary", () => {
  const space = { max_depth: [1, 4], bags: ["plain", "uniqueness"] };
  const { search, files } = summaryOf(
    { ...withModel, search: { method: "grid", space } },
    "one.csv",
    "searched",
  );
  const rows = read("searched/trials.csv")
    .trim()
    .split("\n")
    .slice(1)
    .map((line) => line.split(","));
  expect(files).toContain("trials.csv");
  expect(header("searched/trials.csv")).toBe("trial,max_depth,bags,score,score_std,sharpe");
  expect(rows.map((row) => row.slice(0, 3).join(" "))).toEqual([
    "0 1 plain",
    "1 1 uniqueness",
    "2 4 plain",
    "3 4 uniqueness",
  ]);
  expect(search).toMatchObject({
    trials: 4,
    winner: { score: Math.max(...rows.map((row) => Number(row[3]))), holdout: { baseline: 0.5 } },
  });
});
