// Every option of the triple barrier, against the slow reference.
import fc from "fast-check";
import { expect, test } from "vitest";
import { cellAt } from "../../src/core/table.ts";
import { sampled } from "../../src/engine/bars/bars-stage.ts";
import { labelsStage } from "../../src/engine/labels/labels-stage.ts";
import { labelsTable } from "../../src/engine/labels/labels-table.ts";
import { eventPath, trailOf } from "../../src/engine/views/event-path.ts";
import { SECOND, type Trade, openCandles, openTrades, runOf } from "../support/market.ts";
import { type BarRule, asCandles, referenceBars } from "../support/reference/bars.ts";
import { type LabelRule, referenceLabel, referenceLabels } from "../support/reference/labels.ts";
import { expectRows, expectValues, labelRows } from "../support/rows.ts";
import { barrierColumns, barrierRules, sampledTapes, seeded } from "../support/tapes.ts";

const PATHS = ["ticks", "high_low", "close"] as const;

const columnsOver = (rows: number[]) =>
  Object.fromEntries(
    Object.keys(barrierColumns(0)).map((name) => [name, rows.map((bar) => barrierColumns(bar)[name])]),
  );

function market(tape: { trades: Trade[]; bars: BarRule }) {
  const bars = referenceBars(tape.trades, tape.bars).map((bar, i) => ({ ...bar, ...barrierColumns(i) }));
  const barOfTrade = bars.flatMap(({ trades }, bar) => trades.map(() => bar));
  return { bars, data: openTrades(tape.trades, columnsOver(tape.trades.map((_, i) => barOfTrade[i] ?? 0))) };
}

test.each(PATHS)("all options on %s equal the reference", async (path) => {
  const reached = new Set();
  const property = fc.asyncProperty(sampledTapes, barrierRules(path), async (tape, labels) => {
    const { bars, data } = market(tape);
    const expected = referenceLabels(bars, labels);
    expectRows(await labelRows(data, { bars: tape.bars, labels }), expected);
    for (const { barrier_hit } of expected) reached.add(barrier_hit);
  });
  await fc.assert(property, seeded(300));
  const outcomes = "take_profit stop_loss upper lower timeout unresolved no_width no_signal".split(" ");
  expect([...reached]).toEqual(expect.arrayContaining(outcomes));
});

test("all options on a file of bars equal the reference", async () => {
  const property = fc.asyncProperty(sampledTapes, barrierRules("high_low"), async (tape, labels) => {
    const candles = asCandles(market(tape).bars);
    const data = openCandles(candles, columnsOver([...candles.keys()]));
    expectRows(await labelRows(data, { labels }), referenceLabels(candles, labels));
  });
  await fc.assert(property, seeded(200));
});

test("a trade whose deadline passes before its first tick is never entered", async () => {
  const trades = [0n, 8n, 10n].map((second) => ({ time: second * SECOND, price: 100 }));
  const labels = { take_profit: 0.01, entry: "next_open", horizon: "1s" };
  const [row] = await labelRows(openTrades(trades), { bars: { method: "time", interval: "5s" }, labels });
  expect(row).toMatchObject({ label: null, barrier_hit: "closed" });
});

test.each(PATHS)("the drawn trail on %s ends at the level that stopped the trade", async (path) => {
  let moved = 0;
  const property = fc.asyncProperty(sampledTapes, barrierRules(path), async (tape, labels) => {
    const { bars, data } = market(tape);
    const run = runOf(data, { bars: tape.bars, labels });
    const [input, set] = [await sampled(run, ""), await labelsStage(run, "")];
    if (!set.trail) return;
    for (const bar of bars.keys()) {
      const row = referenceLabel(bars, bar, labels);
      if (row.barrier_hit !== "stop_loss") continue;
      const trails = [(await eventPath(run, "", bar))!.trail!, trailOf(input, set, bar)!];
      for (const trail of trails)
        expectValues([trail[0][1], trail.at(-1)![1]], [row.stop_loss_price, row.lastStop]);
      if (row.lastStop !== row.stop_loss_price) moved++;
    }
  });
  await fc.assert(property, seeded(150));
  expect(moved).toBeGreaterThan(100);
});

// Blocks hold 64 bars, and blocks of blocks are used from 3 × 64 × 64.
let tenths = 10_000;
const LONG_TAPE = Array.from({ length: 32_000 }, (_, i) => ({
  time: BigInt(i) * SECOND,
  price: ((tenths += Math.round(2 * Math.sin(i * i))) + Math.round(300 * Math.sin(i / 7000))) / 10,
  side: 1,
}));
const LONG_BARS = LONG_TAPE.flatMap((_, i) =>
  i % 2 ? [] : referenceBars(LONG_TAPE.slice(i, i + 2), { method: "tick", threshold: 2 }),
);

test.each(PATHS)("trades of thousands of bars on %s equal the reference", async (path) => {
  const data = openTrades(LONG_TAPE);
  const rules: Partial<LabelRule>[] = [
    { take_profit: 37.3, stop_loss: 21.1 },
    { take_profit: 500, stop_loss: 500, horizon: 13_001, side: "short" },
    { take_profit: 30, horizon: "25001s" },
    { trailing_stop: 6.5 },
    { trailing_stop: 23, side: "short" },
    { trailing_stop: 0.04, unit: "fraction", horizon: 14_000 },
  ];
  const events = [0, 1, 63, 64, 65, ...Array.from({ length: 20 }, (_, i) => 127 + i * 701)];
  const longest = { touch: 0, timeout: 0 };
  for (const rule of rules) {
    const labels = {
      unit: "price",
      take_profit: "off",
      stop_loss: "off",
      horizon: "off",
      side: "long",
      path,
      ...rule,
    } as LabelRule;
    const table = await labelsTable(runOf(data, { bars: { method: "tick", threshold: 2 }, labels }), "");
    const own = table.filter(({ name }) => name !== "weight" && name !== "uniqueness");
    const expected = events.map((bar) => referenceLabel(LONG_BARS, bar, labels));
    expectRows(
      events.map((bar) => Object.fromEntries(own.map((column) => [column.name, cellAt(column, bar)]))),
      expected,
    );
    for (const { barrier_hit, label_bars } of expected) {
      const end = barrier_hit === "timeout" ? "timeout" : "touch";
      longest[end] = Math.max(longest[end], label_bars || 0);
    }
  }
  expect(longest.touch).toBeGreaterThan(5000);
  expect(longest.timeout).toBeGreaterThan(3 * 64 * 64);
});
