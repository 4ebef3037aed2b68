import { readFileSync, readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { openDatabase, openFiles } from "../../src/cli/open-files.ts";
import { describeTicks } from "../../src/core/describe-series.ts";
import { InputError } from "../../src/core/errors.ts";
import { rowCount } from "../../src/core/table.ts";
import { OpenData } from "../../src/engine/graph/open-data.ts";
import { userQuery, wholeResult } from "../../src/engine/sql/user-query.ts";
import { OUTPUT_TABLES } from "../../src/engine/tables/export.ts";
import { SeriesStore } from "../../src/ingest/series-store.ts";
import { sandbox } from "../../src/ingest/sql/sandbox.ts";
import { wasm } from "../support/kernels.ts";
import { runOf } from "../support/market.ts";
import { csvLines, csvOf } from "../support/rows.ts";
import { scratchFolder } from "../support/scratch.ts";
import { TRADES, loopbackServer } from "./support.ts";

const ODD = `x'); DROP TABLE imported; --"`;
const tapes = { A: [10, 11, 11, 9, 9, 12], [ODD]: [20, 19, 19] };
const store = new SeriesStore();
const symbols = Object.entries(tapes).map(([name, prices]) => {
  const ticks = {
    time: BigInt64Array.from(prices, (_, i) => 1_700_000_000_123_456_789n + BigInt(i)),
    price: Float64Array.from(prices),
    size: Float64Array.from(prices, () => 2),
    side: new Int8Array(prices.length),
  };
  const extra = Float64Array.from(prices, (price, i) => (i === 1 ? NaN : -price));
  store.add(name, { ticks }, new Map(Object.entries({ [ODD]: extra, Price: ticks.size })));
  return describeTicks(name, ticks, false);
});
const facts = {
  fingerprint: "sql",
  kind: "trades",
  hasRange: true,
  hasBarFlow: false,
  extraColumns: [ODD, "Price"],
  symbols,
};
const runner = await sandbox(await openDatabase(), store, facts);
const sent = [];
const data = new OpenData(wasm, {
  facts,
  series: async (symbol) => store.series(symbol),
  column: async (symbol, name) => store.column(symbol, name),
  sql: (request, signal) => (sent.push(request.tables), runner(request, signal)),
});
const recipeOf = (threshold) => ({
  bars: { method: "tick", threshold },
  labels: { unit: "fraction", take_profit: 0.05, stop_loss: 0.05, horizon: 2 },
});
const run = runOf(data, recipeOf(1));
const rows = async (text, on = run) => csvLines(await wholeResult(on, text));

describe("tables", () => {
  test("ticks keep nanoseconds, and the tick rule starts afresh for each symbol", async () => {
    expect(await rows("SELECT time FROM ticks LIMIT 1")).toEqual(["2023-11-14T22:13:20.123456789Z"]);
    expect((await rows("SELECT side FROM ticks")).map(Number)).toEqual([0, 1, 1, -1, -1, 1, 0, -1, -1]);
  });

  test("names stay text, and an unknown value is NULL", async () => {
    const { table } = await data.sql({ text: "FROM ticks", symbol: ODD });
    expect(table.map(({ name }) => name)).toEqual([
      "tick",
      "symbol",
      "time",
      "price",
      "size",
      "side",
      ODD,
      "Price_1",
    ]);
    expect([...table[0].values]).toEqual([0, 1, 2]);
    expect(table[1].texts).toEqual([ODD]);
    expect(await rows("SELECT count(#6), sum(#6) FROM ticks")).toEqual(["7,-90"]);
    expect([...(await data.column(ODD, ODD))]).toEqual([-20, NaN, -19]);
  });

  test.each(["bars", "labels"])("%s are as exported", async (name) => {
    expect(csvOf(await wholeResult(run, `FROM ${name}`))).toBe(csvOf(await OUTPUT_TABLES[name](run)));
  });

  test("a table is sent only when it is named and has changed", async () => {
    sent.length = 0;
    const count = (threshold) => rows("SELECT count(*) FROM bars", runOf(data, recipeOf(threshold)));
    expect([await count(2), await count(2), await count(3), await count(100)]).toEqual([
      ["4"],
      ["4"],
      ["3"],
      ["0"],
    ]);
    await rows("FROM ticks");
    expect(sent.map(({ bars }) => typeof bars)).toEqual([
      "object",
      "string",
      "object",
      "object",
      "undefined",
    ]);
  });

  test("a recipe's fault is told only to a query that reads its table", async () => {
    const series = () => Promise.reject(new InputError("No bars today."));
    const faulty = runOf(
      new OpenData(wasm, { facts, series, column: series, sql: (request) => data.sql(request) }),
      {},
    );
    await expect(rows("FROM bars", faulty)).rejects.toThrow("No bars today.");
    expect(await rows("SELECT 1 AS bars", faulty)).toEqual(["1"]);
  });

  test("a file of bars gives its rows as ticks", async () => {
    const path = join(scratchFolder(), "bars.csv");
    writeFileSync(path, "time,open,high,low,close\n2024-01-01 00:00,2,3,1,2\n2024-01-01 00:01,2,5,1,4\n");
    const opened = runOf(new OpenData(wasm, await openFiles(wasm, [path], run.recipe.data)), {});
    const text = "SELECT max(open_time), max(high), count(volume) FROM ticks";
    expect(await rows(text, opened)).toEqual(["2024-01-01T00:01:00.000Z,5,0"]);
  });
});

describe("results", () => {
  test.each([
    ["SELECT -9007199254740993, 2::HUGEINT << 100", `-9007199254740993,${2n << 100n}`],
    ["SELECT 1.10, -0.1234567890123456789, sum(3)", "1.1,-0.1234567890123456789,3"],
    ["SELECT NULL, NULL::TIMESTAMP, NULL::BIGINT, true, DATE '2024-02-29', [1]", ",,,true,2024-02-29,[1]"],
    ["SELECT '=1+1', 'a;' -- a comment", `'=1+1,"a;"`],
    ["WITH t AS (SELECT 1 a, 2 a) FROM t; /* done */", "1,2"],
    ["SELECT column_type FROM (DESCRIBE ticks) WHERE column_name = 'time'", "TIMESTAMP_NS"],
  ])("%s", async (text, expected) => expect(await rows(text)).toEqual([expected]));

  test("SUMMARIZE describes each column", async () => expect(await rows("SUMMARIZE ticks;")).toHaveLength(7));

  test("a cut is told, and rows keep their order across batches", async () => {
    const ask = (text) => userQuery(run, { text, mostRows: 5000 });
    const [endless, fitting] = [
      await ask("FROM range(10000000000000)"),
      await ask("FROM range(5000) ORDER BY 1 DESC"),
    ];
    expect([endless.isCut, rowCount(endless.table), fitting.isCut]).toEqual([true, 5000, false]);
    expect([...fitting.table[0].values]).toEqual(Array.from({ length: 5000 }, (_, i) => 4999 - i));
  });

  test.each([
    ["SELECT prise FROM ticks", /"prise" not found[^]*LINE 1: SELECT prise/],
    ["SELECT time AT TIME ZONE 'Asia/Tokyo' FROM ticks", /icu extension/],
    ["SELECT if(range = 900000, error('late'), 1) FROM range(1000000)", /late/],
    ["", /one statement/],
  ])("%j is an InputError and costs nothing", async (text, message) => {
    const error = await rows(text).catch((thrown) => thrown);
    expect(error).toBeInstanceOf(InputError);
    expect(error.message).toMatch(message);
    expect(await rows("SELECT count(*) FROM ticks")).toEqual(["9"]);
  });

  test.each(["SELECT sum(hash(range))", "SELECT range"])("an endless %s can be cancelled", async (select) => {
    const text = `${select} FROM range(10000000000000) WHERE range < 200000 OR hash(range) = 1`;
    await expect(wholeResult(run, text, AbortSignal.timeout(200))).rejects.toMatchObject({
      name: "TimeoutError",
    });
    expect(await rows("SELECT count(*) FROM ticks")).toEqual(["9"]);
  });
});

test("SQL reaches no server and no file, and changes no table or setting", async () => {
  const server = await loopbackServer();
  const folder = scratchFolder();
  const path = join(folder, "scratch.csv");
  writeFileSync(path, TRADES);
  const state = async () => [
    await rows("FROM ticks"),
    await rows("SELECT name, value FROM duckdb_settings()"),
    await rows("SELECT table_name FROM duckdb_tables() ORDER BY 1"),
  ];
  const [before, files] = [await state(), readdirSync(folder)];
  for (const text of [
    ...[path, `${server.url}/a.csv`].flatMap((place) => [
      `FROM '${place}'`,
      `FROM read_csv('${place}')`,
      `FROM read_text('${place}')`,
      `COPY ticks TO '${place}'`,
      `ATTACH '${place}' AS other`,
    ]),
    `FROM glob('${folder}/*')`,
    `EXPORT DATABASE '${folder}/out'`,
    `INSTALL json FROM '${server.url}'`,
    "DELETE FROM imported",
    "SELECT 1; DROP TABLE imported",
    "CREATE TABLE mine AS FROM ticks",
    "EXPLAIN ANALYZE DELETE FROM imported",
    "SET enable_external_access = true",
    "PRAGMA enable_profiling",
    "FROM enable_logging()",
    `FROM system.main."Enable_Logging" /* on */ ()`,
    "FROM query('FROM enable_' || 'logging()')",
  ]) {
    await expect(rows(text), text).rejects.toThrow(InputError);
  }
  server.close();
  expect(server.requests).toEqual([]);
  expect(readdirSync(folder)).toEqual(files);
  expect(readFileSync(path, "utf8")).toBe(TRADES);
  expect(await state()).toEqual(before);
});
