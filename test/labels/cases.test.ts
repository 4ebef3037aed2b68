import { expect, test } from "vitest";
import { labelsStage } from "../../src/engine/labels/labels-stage.ts";
import { SECOND, flatCandle, openCandles, openTrades, runOf, tradesAt } from "../support/market.ts";
import { labelRows } from "../support/rows.ts";

const widths = (width: number, unit = "fraction") => ({ unit, take_profit: width, stop_loss: width });

function label(prices: number[], labels: object, threshold = 1) {
  return labelRows(openTrades(tradesAt(prices)), { bars: { method: "tick", threshold }, labels });
}

test("the first touching tick decides, though the bar closes beyond the other barrier", async () => {
  const [onTicks] = await label([100, 100, 97.9, 103], widths(0.02), 2);
  expect(onTicks).toMatchObject({ label: -1, label_price: 97.9, label_time: 2n * SECOND });
  const [onCloses] = await label([100, 100, 97.9, 103], { ...widths(0.02), path: "close" }, 2);
  expect(onCloses).toMatchObject({ label: 1, label_price: 103, label_time: 3n * SECOND });
});

test("volatility comes from one-bar returns up to the event", async () => {
  const rows = await label([100, 101, 104], { ...widths(1, "volatility"), volatility_span: 2 });
  // The sample deviation of two values is their distance over √2, whatever their weights.
  expect(rows[2].take_profit_price).toBeCloseTo(104 * (1 + (3 / 101 - 0.01) / Math.SQRT2), 10);
});

test("a move of 1.5 deviations at expiry is a timeout under barriers of 2", async () => {
  const entry = 100 * (1 + 0.01 * Math.SQRT2);
  const labels = { ...widths(2, "volatility"), volatility_span: 2, horizon: 1 };
  const [, , row] = await label([100, 100, entry, entry * 1.015], labels);
  expect(row.take_profit_price).toBeCloseTo(entry * 1.02, 10);
  expect(row).toMatchObject({ label: 0, barrier_hit: "timeout", label_return: expect.closeTo(0.015, 12) });
});

test("a gap through the stop exits at the open", async () => {
  const data = openCandles([flatCandle(100), { open: 90, high: 105, low: 89, close: 104 }]);
  const [row] = await labelRows(data, { labels: widths(0.01) });
  expect(row).toMatchObject({ label: -1, label_price: 90, ambiguous: 0 });
});

test("a touch is decided as in decimals", async () => {
  expect((await label([1.1, 1.3], widths(0.2, "price")))[0].label).toBe(1);
  expect((await label([1.1, 1.299_999_999_999], widths(0.2, "price")))[0].label).toBeNull();
});

test.each(["ticks", "high_low", "close"])(
  "an unmoved price touches no barrier on %s, however near",
  async (path) => {
    // Volatility and ATR decay towards zero in a flat stretch, until they are less than a price can resolve.
    const prices = [100, 101, ...Array<number>(150).fill(100)];
    for (const unit of ["volatility", "atr"]) {
      const rows = await label(prices, {
        ...widths(1, unit),
        volatility_span: 2,
        atr_period: 2,
        horizon: 1,
        path,
      });
      expect(rows.filter((row) => row.label)).toEqual([]);
      expect(rows.map((row) => row.barrier_hit).slice(2, -1)).toEqual(
        expect.arrayContaining(["timeout", "no_width"]),
      );
    }
  },
);

test("ticks of the unfinished bar resolve nothing", async () => {
  const rows = await label([100, 100, 150], widths(0.01), 2);
  expect(rows).toMatchObject([{ label: null, barrier_hit: "unresolved", weight: null }]);
});

test("a tick at the deadline counts, and one after it does not", async () => {
  const within = async (horizon: string) =>
    (await label([100, 100, 110, 100], { ...widths(0.05), horizon }))[0];
  expect(await within("2s")).toMatchObject({ label: 1 });
  expect(await within("1999999999ns")).toMatchObject({ label: 0, label_time: 2n * SECOND - 1n, last_bar: 2 });
});

test("prices below zero are labelled in price units, and refuse fractions", async () => {
  const [row] = await label([-5, -3], widths(2, "price"));
  expect(row).toMatchObject({ label: 1, label_price: -3, label_return: null });
  await expect(label([-5, -3], widths(0.1))).rejects.toMatchObject({
    name: "InputError",
    key: "labels.unit",
  });
});

test("the tick path is refused on given bars", async () => {
  const rows = labelRows(openCandles([flatCandle(1)]), { labels: { path: "ticks" } });
  await expect(rows).rejects.toMatchObject({ name: "InputError", key: "labels.path" });
});

test("widths without a unit are fractions, and a tie is counted and reported", async () => {
  const data = openCandles([flatCandle(100), { open: 100, high: 103, low: 97, close: 100 }]);
  const result = await labelsStage(runOf(data, { labels: { take_profit: 0.02, stop_loss: 0.02 } }), "");
  expect(result.resolution.resolved).toMatchObject({ unit: "fraction", path: "high_low" });
  expect(result.counts).toMatchObject({ events: 2, labelled: 1, loss: 1, unresolved: 1, ambiguous: 1 });
  expect(result.notices).toContainEqual({
    level: "warning",
    message: expect.stringContaining("both barriers"),
  });
});

test.each([1, 2, 3])("the default recipe labels nothing in %i ticks, and does not fail", async (count) => {
  const { counts } = await labelsStage(runOf(openTrades(tradesAt([5, 6, 7].slice(0, count))), {}), "");
  expect(counts.labelled).toBe(0);
});

test("automatic widths do not depend on later data", async () => {
  const trades = Array.from({ length: 900 }, (_, i) => ({
    time: BigInt(i),
    price: 100 + (i < 300 ? 1 : 9) * Math.sin(i * i),
  }));
  for (const unit of ["volatility", "atr", "fraction", "price"]) {
    const recipe = { bars: { method: "as_is" }, labels: { unit } };
    const [early, whole] = await Promise.all(
      [trades.slice(0, 300), trades].map(
        async (tape) => (await labelsStage(runOf(openTrades(tape), recipe), "")).resolution.resolved,
      ),
    );
    expect(whole).toEqual(early);
  }
});

test("no label ends in a kept unfinished bar", async () => {
  const recipe = {
    bars: { method: "tick", threshold: 2, keep_unfinished: true },
    labels: { ...widths(0.5), horizon: 1 },
  };
  const { labels } = await labelsStage(runOf(openTrades(tradesAt([10, 10, 11, 11, 30])), recipe), "");
  expect([...labels.label]).toEqual([0, NaN, NaN]);
});

test("a trend scan is purged through its longest window, though a shorter one wins", async () => {
  const labels = { method: "trend_scanning", min_window: 3, max_window: 10 };
  const [row] = await label([10, 11.1, 11.9, 13, 9, 12, 8, 13, 9, 11, 10], labels);
  expect(row).toMatchObject({ label: 1, window: 4, label_bars: 3, last_bar: 9 });
});

test("a straight line is a trend with a finite t and weight, and flat prices are none", async () => {
  const labels = { method: "trend_scanning", max_window: 5 };
  expect((await label([1, 2, 3, 4, 5], labels))[0]).toMatchObject({ label: 1, t_value: 1e6, weight: 1 });
  expect((await label([7.1, 7.1, 7.1, 7.1, 7.1], labels))[0]).toMatchObject({
    label: 0,
    barrier_hit: "flat",
    t_value: 0,
  });
});

test("at a horizon of 5, bar 10's percentile uses only returns that start by bar 5", async () => {
  // Each return is larger than the one before, so the largest known is the latest.
  const prices = Array.from({ length: 20 }, (_, bar) => 1000 + bar * bar);
  const rows = await label(prices, {
    method: "rolling_percentile",
    horizon: 5,
    percentile: 100,
    min_samples: 1,
  });
  expect(rows[10].threshold).toBeCloseTo(1100 / 1025 - 1, 14);
});

test("a return that equals its percentile in decimals reaches it", async () => {
  const labels = { method: "rolling_percentile", horizon: 1, percentile: 100, min_samples: 1 };
  expect((await label([1, 1.1, 1.21, 1.331], labels)).map((row) => row.label)).toEqual([null, 1, 1, null]);
});

test("a further percentile column does not end in a kept unfinished bar", async () => {
  const recipe = {
    bars: { method: "tick", threshold: 2, keep_unfinished: true },
    labels: {
      method: "rolling_percentile",
      horizon: 1,
      min_samples: 1,
      more_horizons: "2",
      more_percentiles: "10",
    },
  };
  const rows = await labelRows(openTrades(tradesAt([10, 10, 11, 11, 12, 12, 14, 14, 20, 20, 99])), recipe);
  expect(rows[2]).toMatchObject({ label_long_p90_h2: 1, label_short_p10_h2: 0 });
  expect(rows[3]).toMatchObject({ label: 1, label_long_p90_h2: null, label_short_p10_h2: null });
});
