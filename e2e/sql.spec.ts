import { execFileSync } from "node:child_process";
import { TRADES, loopbackServer } from "../test/sql/support.ts";
import { expect, test } from "./support/fixtures.ts";
import type { Workbench } from "./support/workbench.ts";

const ENDLESS = "SELECT sum(hash(range)) FROM range(10000000000000)";

async function showSql(bench: Workbench) {
  await bench.show("Data");
  await bench.page.getByText("SQL", { exact: true }).click();
}

async function cancelSoon(bench: Workbench, text: string) {
  await bench.runSql(text);
  await bench.page.waitForTimeout(500);
  await bench.page.getByRole("button", { name: "Cancel" }).click();
}

test("a sample answers SQL, exports past the cut, and keeps the query", async ({ bench }) => {
  const { page } = bench;
  await showSql(bench);
  await bench.runSql("SELECT side FROM ticks");
  await expect(page.getByText("Cut to the first 100,000 rows")).toBeVisible();
  const whole = await bench.downloaded(() => bench.pick("Export result", "query.csv"));
  expect(String(whole).trim().split("\n").length).toBe(300_001);

  await cancelSoon(bench, ENDLESS);
  await bench.show("Bars");
  await showSql(bench);
  await expect(bench.field("SQL query")).toHaveText(ENDLESS);
  await bench.runSql("SELECT min(bar) FROM bars");
  await expect(bench.sqlCells).toHaveText(["0"]);
});

test("a file's SQL stays off the network, and no query costs the data", async ({ bench, file }) => {
  const server = await loopbackServer();
  await bench.load(file("trades.csv", TRADES));
  await showSql(bench);
  for (const [text, message] of [
    [`FROM '${server.url}/a.csv'`, /disabled|does not exist/],
    ["SELECT time AT TIME ZONE 'Asia/Tokyo' FROM ticks", /icu extension/],
    ["DROP TABLE imported", /only reads/],
  ] as const) {
    await bench.runSql(text);
    await expect(bench.alert).toHaveText(message);
  }
  server.close();
  expect(server.requests).toEqual([]);

  await cancelSoon(bench, ENDLESS);
  await bench.runSql("SELECT min(time), sum(size) FROM ticks");
  await expect(bench.sqlCells).toHaveText(["2024-01-01 00:00:00.123456789", "10"]);

  // DuckDB cannot be interrupted inside one function call.
  await cancelSoon(bench, "SELECT levenshtein(repeat('a', 500000), repeat('b', 500000))");
  await bench.runSql("SELECT count(*) FROM ticks");
  await expect(bench.sqlCells).toHaveText(["4"]);
});

test("tickbench sql prints CSV, and reads no other file", ({ file }) => {
  const path = file("trades.csv", TRADES);
  const sql = (text: string) =>
    execFileSync(process.execPath, ["dist/cli/tickbench.js", "sql", text, path], {
      stdio: "pipe",
    }).toString();
  expect(sql("SELECT sum(side * size) AS flow FROM ticks")).toBe("flow\n1\n");
  expect(() => sql(`FROM '${path}'`)).toThrow(expect.objectContaining({ status: 2 }));
});
