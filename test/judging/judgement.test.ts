import { describe, expect, test } from "vitest";
import { changedCandles, labelChanges } from "../../src/engine/judging/changes.ts";
import { type Figure, valueOf } from "../../src/engine/judging/figure.ts";
import { tickSize } from "../../src/engine/judging/tick-size.ts";
import { labelWarnings } from "../../src/engine/judging/warnings.ts";
import { labelers } from "../../src/methods/labels/index.ts";
import { readRecipe } from "../../src/recipe/recipe.ts";
import { openCloses, openTrades, runOf, tradesAt } from "../support/market.ts";
import { priceWalk } from "../support/random.ts";
import { judge } from "./support.ts";

const AS_IS = { method: "as_is" };
// With barriers at ±2 and two bars: take-profit, take-profit, stop, stop, stop, timeout, and two unresolved.
const CLOSES = [100, 102, 104, 102, 100, 98, 99, 99];
const RULE = { unit: "price", take_profit: 2, stop_loss: 2, horizon: 2, path: "close" };
const wandering = openCloses(priceWalk(1, 1500));

test("a worked example, with costs", async () => {
  const judged = await judge(openCloses(CLOSES), { ...RULE, fee: 10 });
  const trades = [
    [100, 102],
    [102, 104],
    [104, 102],
    [102, 100],
    [100, 98],
    [98, 99],
  ];
  const net = trades.map(([entry, exit]) => (exit - entry - 0.001 * (entry + exit)) / entry);
  const [gains, losses, timeout] = [net[0] + net[1], net[2] + net[3] + net[4], net[5]];
  expect(judged.outcomes).toMatchObject([
    { name: "take_profit", count: 2, shareOfEvents: 2 / 8, shareOfLabels: 2 / 6, longestStreak: 2 },
    { name: "stop_loss", count: 3, meanBars: 1, longestStreak: 3, longestSeparateStreak: 2 },
    { name: "timeout", count: 1, meanBars: 2 },
    { name: "unresolved", count: 2, shareOfEvents: 2 / 8 },
  ]);
  expect(judged).toMatchObject({
    hitRate: { value: 2 / 5 },
    winRate: { value: 3 / 6 },
    timeoutShare: { value: 1 / 6 },
    barsToBarrier: { value: 1 },
    longestWinningStreak: { value: 1 },
    longestLosingStreak: { value: 2 },
  });
  expect(valueOf(judged.expectancy)).toBeCloseTo((gains + losses + timeout) / 6, 12);
  expect(valueOf(judged.profitFactor)).toBeCloseTo((gains + timeout) / -losses, 12);
  const even = valueOf(judged.breakEvenRate);
  expect(5 * ((even * gains) / 2 + ((1 - even) * losses) / 3) + timeout).toBeCloseTo(0, 12);
});

test("without timeouts or costs, break-even is the stop over both widths", async () => {
  const labels = { take_profit: 0.0006, stop_loss: 0.0002, horizon: "off", fill: "barrier", side: "short" };
  expect(valueOf((await judge(wandering, labels)).breakEvenRate)).toBeCloseTo(1 / 4, 9);
});

test.each([
  [{ side: "none" }, "expectancy", "no side"],
  [{ take_profit: "off" }, "hitRate", "take-profit is off"],
  [{ stop_loss: "off" }, "breakEvenRate", "stop is off"],
  [{ fee: 100 }, "breakEvenRate", "would lose even if"],
  [{ method: "trend_scanning" }, "profitFactor", "hindsight"],
  [{ method: "fixed_horizon" }, "barsToBarrier", "no barriers"],
  [{ method: "rolling_percentile" }, "breakEvenRate", "no losing class"],
] as const)("%j gives a reason in place of %s", async (labels, name, reason) => {
  expect((await judge(wandering, labels))[name]).toEqual({ reason: expect.stringContaining(reason) });
});

test("a trailing stop has a hit rate, but no walk to set beside it", async () => {
  const { hitRate, randomWalk } = await judge(wandering, { unit: "price", trailing_stop: 2 });
  expect(valueOf(hitRate)).toBeGreaterThan(0);
  expect(randomWalk.hitRate).toEqual({ reason: expect.stringContaining("trailing") });
});

describe.each([
  ["a walk", wandering],
  ["one bar", openCloses([5])],
  ["flat prices", openCloses(Array.from({ length: 200 }, () => 5))],
])("on %s", (_name, data) => {
  test.each([
    ...labelers.map(({ id }) => ({ method: id })),
    { target: "hours" },
    { timeout: "sign", horizon: "7m" },
    { take_profit: "off", stop_loss: "off" },
    {
      unit: "fraction",
      take_profit_column: "high",
      horizon_column: "close",
      side: "column",
      side_column: "low",
    },
    { calendar: "custom", calendar_zone: "UTC" },
    { method: "fixed_horizon", target: "log_returns" },
  ])("each figure of %j is a number or a reason", async (labels) => {
    const { outcomes, randomWalk, ...own } = await judge(data, labels);
    expect(outcomes.reduce((total, { shareOfEvents }) => total + shareOfEvents, 0)).toBeCloseTo(1, 12);
    for (const each of [...Object.values(own), ...Object.values(randomWalk)] as Figure[]) {
      if ("reason" in each) expect(each.reason).toMatch(/\w/);
      else expect(each.value).toSatisfy(Number.isFinite);
    }
  });
});

test("prices below zero have a walk, and no returns", async () => {
  const judged = await judge(openCloses(priceWalk(1, 1500).map((price) => price - 11_000)), {});
  expect(valueOf(judged.randomWalk.hitRate)).toBeCloseTo(0.5, 9);
  expect(judged.expectancy).toEqual({ reason: expect.stringContaining("not above zero") });
});

describe("warnings", () => {
  const quarters = openTrades(tradesAt(priceWalk(2, 6000, 0.3).map((price) => Math.round(4 * price) / 4)));

  test.each(labelers.map(({ id }) => id))("%s has none at its defaults", async (method) => {
    expect(await labelWarnings(runOf(wandering, { labels: { method } }), "")).toEqual([]);
  });

  test.each([
    [{ take_profit: 0.5, stop_loss: 0.5 }, "100% of the labels are 0"],
    [{ method: "fixed_horizon", threshold: 0.5 }, "100% of the labels are 0"],
    [{ unit: "price", take_profit: 0.1, stop_loss: 0.5 }, "narrower than the tick size, 0.25"],
    [{ unit: "price", take_profit: 1, stop_loss: 1, fee: 0.4, slippage: 0.2 }, "their costs, 0.012%"],
    [{ horizon: 300 }, "Mean uniqueness is 0.00"],
  ])("%j is warned of, and the remedy clears it", async (labels, message) => {
    const run = runOf(quarters, { bars: AS_IS, labels });
    const warnings = await labelWarnings(run, "");
    expect(warnings).toMatchObject([{ level: "warning", message: expect.stringContaining(message) }]);
    const { section, values } = warnings[0].fix!;
    const fixed = {
      ...run.recipe,
      [section]: section === "labels" ? { ...run.recipe.labels, ...values } : values,
    };
    expect(await labelWarnings(runOf(quarters, fixed), "")).toEqual([]);
  });

  test("a barrier of exactly one tick is not too narrow", async () => {
    const labels = { unit: "price", take_profit: 0.25, stop_loss: 0.25 };
    expect(await labelWarnings(runOf(quarters, { bars: AS_IS, labels }), "")).toEqual([]);
  });

  test("a few trades between the ticks do not shrink the tick size", async () => {
    const prices = Array.from({ length: 300 }, (_, i) => 100 + 0.01 * (i % 3) + (i % 50 === 0 ? 0.0001 : 0));
    expect(await tickSize(runOf(openTrades(tradesAt(prices)), {}), "")).toBe(0.01);
  });
});

describe("changes since a pin", () => {
  const data = openCloses(CLOSES);
  const pinned = readRecipe({ bars: AS_IS, labels: RULE });

  test("events are matched by bar, and the changed ones are found in each candle", async () => {
    // Bar 1 now misses its take-profit and is stopped, and bar 5 is still open at the end.
    const run = runOf(data, { bars: AS_IS, labels: { ...RULE, take_profit: 3, horizon: 3 } });
    const { table, ...rest } = await labelChanges(run, "", pinned);
    expect(rest).toMatchObject({
      matchedBy: "bar",
      matched: 8,
      changed: 2,
      settings: ["take_profit 2", "horizon 2"],
    });
    expect(table).toEqual([
      [1, 0, 1, 0, 0],
      [0, 0, 0, 1, 0],
      [0, 0, 3, 0, 0],
      [0, 0, 0, 2, 0],
      [0, 0, 0, 0, 0],
    ]);
    const candles = [0, 2, 4, 6].map((first) => ({ first, last: first + 1 }));
    expect(await changedCandles(run, "", { pinned, candles })).toEqual([
      { first: 0, last: 1, changed: 1 },
      { first: 4, last: 5, changed: 1 },
    ]);
  });

  test("with other bars, by time", async () => {
    // Closes of 102, 102, 98 and 99: stop, stop, and two unresolved.
    const run = runOf(data, {
      bars: { method: "time", interval: "2m", keep_unfinished: true },
      labels: RULE,
    });
    const { table, ...rest } = await labelChanges(run, "", pinned);
    expect(rest).toMatchObject({ matchedBy: "time", matched: 4, changed: 2 });
    expect(table.map((row) => row[4])).toEqual([1, 0, 2, 1, 0]);
  });
});
