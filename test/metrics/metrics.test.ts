import { describe, expect, test } from "vitest";
import { openWithSql } from "../support/database.ts";
import { barsStage } from "../../src/engine/bars/bars-stage.ts";
import { barsTable } from "../../src/engine/bars/bars-table.ts";
import { featureStage } from "../../src/engine/features/feature-stage.ts";
import { profileOf } from "../../src/engine/views/profiles.ts";
import { metrics } from "../../src/methods/metrics/index.ts";
import { readRecipe } from "../../src/recipe/recipe.ts";
import { TAPE, columnsOf, expectAsRecorded } from "../peers/support.ts";
import { openTrades, runOf, tradesAt } from "../support/market.ts";
import { sum } from "../support/reference/statistics.ts";

const BARS = { method: "tick", threshold: 70 };
const GROUPS = Array.from({ length: 85 }, (_, bar) => TAPE.slice(70 * bar, 70 * bar + 70));
const measure = async (data, list, bars = BARS) =>
  columnsOf(await barsTable(runOf(data, { bars, metrics: list }), ""));

test("Hurst, realised variance and delta equal their formulas", async () => {
  const hurst = (prices: number[]) => {
    const points = [1, 2, 4, 8, 16].map((lag) => {
      const squares = prices.slice(lag).map((price, i) => (price - prices[i]) ** 2);
      return [Math.log(lag / 4), Math.log(Math.sqrt(sum(squares) / squares.length))];
    });
    return sum(points.map(([x, y]) => x * y)) / sum(points.map(([x]) => x * x));
  };
  expectAsRecorded(await measure(openTrades(TAPE), ["hurst", "realised_variance", "delta"]), {
    hurst: GROUPS.map((trades) => hurst(trades.map(({ price }) => price))),
    delta: GROUPS.map((trades) => sum(trades.map(({ side, size }) => side * size))),
  });
  const { realised_variance } = await measure(
    openTrades(tradesAt([100, 110, 99, 50])),
    ["realised_variance"],
    { ...BARS, threshold: 3 },
  );
  expect(realised_variance[0]).toBeCloseTo(Math.log(1.1) ** 2 + Math.log(0.9) ** 2, 14);
});

describe("a volume profile", () => {
  // Five bins of width 2 from 10 to 20, holding 6, 1, 10, 2 and 1.
  const data = openTrades(
    tradesAt([10, 13, 14, 15, 17, 20], [6, 1, 4, 6, 2, 1]).map((trade, i) => ({
      ...trade,
      side: i % 2 ? 1 : -1,
    })),
  );
  const bars = { ...BARS, threshold: 6 };

  test("has the statistics of its bins", async () => {
    const found = await measure(data, [{ name: "volume_profile", params: { bins: 5 } }], bars);
    const moment = (power) =>
      sum([6, 1, 10, 2, 1].map((volume, bin) => (volume * (11 + 2 * bin - 14.1) ** power) / 20));
    const expected = {
      poc: 15,
      poc_position: 0.5,
      value_area_low: 12,
      value_area_high: 20,
      profile_mean: 14.1,
      profile_median: 15,
      profile_spread: Math.sqrt(moment(2)),
      profile_skew: moment(3) / moment(2) ** 1.5,
      profile_kurtosis: moment(4) / moment(2) ** 2 - 3,
      profile_modes: 2,
    };
    for (const [name, value] of Object.entries(expected)) expect(found[name][0], name).toBeCloseTo(value, 12);
  });

  test("splits buys from sells, and takes log bins", async () => {
    const profile = await profileOf(
      runOf(data, { bars, metrics: [{ name: "volume_profile", params: { bins: 2, scale: "log" } }] }),
      "",
      { bar: 0 },
    );
    expect(profile.edges[1]).toBeCloseTo(Math.sqrt(200), 12);
    expect([[...profile.buys], [...profile.sells]]).toEqual([
      [1, 7],
      [10, 2],
    ]);
  });
});

test.each(metrics)("$id is causal, and finite on flat and one-tick bars", async ({ id }) => {
  const [whole, start] = await Promise.all(
    [TAPE, TAPE.slice(0, 1000)].map((trades) => measure(openTrades(trades), [id])),
  );
  for (const [name, values] of Object.entries(start)) expect(whole[name].slice(0, 14), name).toEqual(values);
  for (const threshold of [1, 9]) {
    const flat = await measure(openTrades(tradesAt(Array.from({ length: 20 }, () => 1.1))), [id], {
      ...BARS,
      threshold,
    });
    expect(Object.values(flat).flat().map(Math.abs)).not.toContain(Infinity);
  }
});

test("a metric does not rebuild the bars, and can be a feature", async () => {
  const data = openTrades(TAPE);
  const run = runOf(data, { bars: BARS, metrics: ["largest_trade"] });
  expect(await barsStage(run, "")).toBe(await barsStage(runOf(data, { bars: BARS }), ""));
  const [[, values]] = await featureStage(run, "", { name: "column", params: { name: "largest_trade" } });
  expect([...values]).toEqual(GROUPS.map((trades) => Math.max(...trades.map(({ size }) => size))));
});

describe("a custom metric", async () => {
  const text = ["time,price,size,side", ...TAPE.map((trade) => Object.values(trade).join())].join("\n");
  const data = await openWithSql(text);
  const custom = (sql: string) => measure(data, [{ name: "mine", sql }]);

  test.each([
    ["last(price) - first(price)", (trades) => trades.at(-1).price - trades[0].price],
    ["quantile_disc(size, 0.9)", (trades) => trades.map(({ size }) => size).sort((a, b) => a - b)[62]],
    ["sum(size) FILTER (side = 1) / nullif(0, 0)", () => null],
    ["first(size ORDER BY tick DESC)", (trades) => trades.at(-1).size],
  ])("%s sees its own bar's ticks, in order", async (sql, expected) =>
    expectAsRecorded(await custom(sql), { mine: GROUPS.map(expected) }),
  );

  test.each([
    ["price", /must be an aggregate/],
    ["max(prize)", /"prize" not found/],
    ["unnest([1, 2]) + count(*)", /one number for each bar/],
  ])("%s is refused with its cause", (sql, message) => expect(custom(sql)).rejects.toThrow(message));

  test.each([
    "(SELECT max(price) FROM ticks)",
    "(FROM ticks LIMIT 1)",
    "lead(max(price)) OVER ()",
    "1) FROM ticks UNION ALL (1",
    "count(*) -- )",
    "max(price) + random()",
    'max(price) + "random"()',
    "e'\\'' + (select 1) + '",
  ])("%s cannot enter a recipe", (sql) =>
    expect(() => readRecipe({ metrics: [{ name: "mine", sql }] })).toThrow("metrics[0].sql"),
  );

  test("cannot take the name of another column", () => {
    expect(() => readRecipe({ metrics: [{ name: "close", sql: "1" }] })).toThrow(
      "already have a column close",
    );
  });
});
