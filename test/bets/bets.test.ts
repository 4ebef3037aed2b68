import { expect, test } from "vitest";
import { indices } from "../../src/core/columns.ts";
import { barsStage } from "../../src/engine/bars/bars-stage.ts";
import { backtest } from "../../src/engine/bets/backtest.ts";
import { earningsOf, ledgerStage } from "../../src/engine/bets/ledger.ts";
import { periodsOf } from "../../src/engine/bets/periods.ts";
import { betSizes } from "../../src/engine/bets/sizes.ts";
import { strategyReturns } from "../../src/engine/bets/strategy-returns.ts";
import { datasetStage } from "../../src/engine/dataset/dataset-stage.ts";
import { labelsStage } from "../../src/engine/labels/labels-stage.ts";
import { crossValidate, setupOf } from "../../src/engine/model/cross-validate.ts";
import { outOfFold } from "../../src/engine/model/out-of-fold.ts";
import { readRecipe } from "../../src/recipe/recipe.ts";
import { job } from "../support/jobs.ts";
import { kernels } from "../support/kernels.ts";
import { SECOND, openSymbols, openTrades, runOf } from "../support/market.ts";
import { tradeWalk, uniforms } from "../support/random.ts";
import { sum } from "../support/reference/statistics.ts";

const BASE = {
  bars: { method: "tick", threshold: 4 },
  features: ["returns"],
  model: { method: "logistic", c: 10 },
};
const COSTS = { fee: 3, slippage: 2 };

/** Keeps a book of cash and units for each trade, bar by bar. */
async function slowReturns(run, sizes, ends) {
  const { dataset } = await datasetStage(run);
  const returns = Array.from(ends, () => 0);
  for (const [code, symbol] of run.data.symbols.entries()) {
    const { close, closeTime } = (await barsStage(run, symbol)).bars;
    const { labels } = await labelsStage(run, symbol);
    const trades = [...sizes.keys()]
      .filter((row) => dataset.symbol[row] === code)
      .map((row) => ({ size: sizes[row], event: labels.eventBar.indexOf(dataset.bar[row]), units: 0 }));
    close.forEach((_, bar) => {
      const open = trades.filter(({ event }) => labels.eventBar[event] < bar && bar <= labels.exitBar[event]);
      for (const trade of open) {
        const { event, size } = trade;
        const exits = bar === labels.exitBar[event];
        const from = bar === labels.eventBar[event] + 1 ? labels.entryPrice[event] : close[bar - 1];
        const to = exits ? labels.exitPrice[event] : close[bar];
        const units = (size * labels.side[event]) / labels.entryPrice[event] / open.length;
        const traded = Math.abs(units - trade.units) * from + (exits ? Math.abs(units) * to : 0);
        trade.units = units;
        returns[ends.findIndex((end) => end >= closeTime[bar])] +=
          (units * (to - from) - 0.0005 * traded) / run.data.symbols.length;
      }
    });
  }
  return returns;
}

test.each([
  { method: "meta" },
  { side: "short", entry: "next_open", horizon: 7 },
  { method: "fixed_horizon", horizon: "30s" },
])("returns match a slow book of trades over two symbols: %o", async (labels) => {
  const data = openSymbols({ A: tradeWalk(1, 1200), B: tradeWalk(2, 700, 3n * SECOND) });
  const run = runOf(data, { ...BASE, labels: { ...labels, ...COSTS } });
  const ledger = await ledgerStage(run);
  const random = uniforms(3);
  const sizes = Float64Array.from(ledger.bar, () => (random() < 0.2 ? 0 : 2 * random() - 1));
  const { net } = earningsOf(kernels, ledger, indices(sizes.length), sizes);
  const expected = await slowReturns(run, sizes, ledger.periods.ends);
  expect(expected.filter((value) => value !== 0).length).toBeGreaterThan(100);
  net.forEach((value, period) => expect(value).toBeCloseTo(expected[period], 13));
});

test("a lone bet earns its label's net return; reversed, it loses the gross return and pays the same costs", async () => {
  const run = runOf(openTrades(tradeWalk(1, 600)), { ...BASE, labels: { side: "short", ...COSTS } });
  const [ledger, { dataset }] = [await ledgerStage(run), await datasetStage(run)];
  for (const row of [0, 17, 60]) {
    const net = (size) => sum(earningsOf(kernels, ledger, Int32Array.of(row), Float64Array.of(size)).net);
    const cost = dataset.exitReturn[row] - dataset.netReturn[row];
    expect(cost).toBeGreaterThan(0.0009);
    expect(net(1)).toBeCloseTo(dataset.netReturn[row], 14);
    expect(net(-1)).toBeCloseTo(-dataset.exitReturn[row] - cost, 14);
  }
});

test.each(["triple_barrier", "trend_scanning"])(
  "later prices change no earlier return: %s",
  async (method) => {
    const labels =
      method === "triple_barrier" ? { take_profit: 0.01, stop_loss: 0.01, ...COSTS } : { method, ...COSTS };
    const cut = 600n * SECOND;
    async function earlier(trades) {
      const ledger = await ledgerStage(runOf(openTrades(trades), { ...BASE, labels }));
      const sizes = Float64Array.from(ledger.bar, Math.sin);
      const { net } = earningsOf(kernels, ledger, indices(sizes.length), sizes);
      return net.filter((_, period) => ledger.periods.ends[period] <= cut);
    }
    const trades = tradeWalk(1, 900);
    const before = await earlier(trades);
    const after = await earlier(
      trades.map((trade) => (trade.time > cut ? { ...trade, price: 250 - trade.price } : trade)),
    );
    expect(before.length).toBeGreaterThan(100);
    before.forEach((value, period) => expect(after[period]).toBeCloseTo(value, 14));
  },
);

test("a model reverses a trade only where the label has an opposite", () => {
  const sizes = (method, kind, classLabels, predictions) => {
    const path = { rows: indices(3), predictions: Float64Array.from(predictions) };
    return Array.from(betSizes(kernels, readRecipe({ labels: { method } }), { kind, classLabels }, path));
  };
  const twoClasses = [0.75, 0.25, 0.5, 0.5, 0.125, 0.875];
  expect(sizes("meta", "binary", [0, 1], twoClasses)).toEqual([0, 0, 0.75]);
  expect(sizes("rolling_percentile", "binary", [0, 1], twoClasses)).toEqual([0, 0, 0.75]);
  expect(sizes("return_sign", "binary", [0, 1], twoClasses)).toEqual([-0.5, 0, 0.75]);
  const threeClasses = [0.5, 0.25, 0.25, 0, 1, 0, 0, 0.5, 0.5];
  expect(sizes("triple_barrier", "signed", [-1, 0, 1], threeClasses)).toEqual([-0.25, 0, 0.5]);
  expect(sizes("fixed_horizon", "continuous", [], [-0.002, 0, 3])).toEqual([-1, 0, 1]);
  expect([...kernels.afmlSizes(Float64Array.of(0, 1, 1 + 2e-16))]).toEqual([-1, 1, 1]);
});

test("periods are round, include their end, and skip time without bars, also before 1970", () => {
  const seconds = (...values) => BigInt64Array.from(values, (value) => BigInt(value) * SECOND);
  const periods = periodsOf(
    [seconds(-20, -7, -5, 0, 1, 3000), seconds(4, 3001)],
    -7n * SECOND,
    3000n * SECOND,
  );
  expect(periods).toEqual({
    length: "5s",
    ends: seconds(-5, 0, 5, 3000),
    ofBar: [Int32Array.of(-1, 0, 0, 1, 2, 3), Int32Array.of(2, -1)],
  });
});

test("precision, recall and the break-even cost of a meta-model", async () => {
  const withFee = (fee) =>
    runOf(openTrades(tradeWalk(4, 2000)), {
      ...BASE,
      labels: { method: "meta", fee },
      bets: { method: "discrete" },
    });
  const run = withFee(0);
  const [path] = outOfFold(await setupOf(run), await crossValidate(run, job));
  const { primary, sized } = await backtest(run, job);
  const taken = path.label.filter((_, i) => path.predictions[2 * i + 1] > 0.5);
  expect(taken.length).toBeGreaterThan(20);
  expect(primary.performance).toMatchObject({ precision: sum(path.label) / path.label.length, recall: 1 });
  expect(sized.performance).toMatchObject({
    bets: taken.length,
    precision: sum(taken) / taken.length,
    recall: sum(taken) / sum(path.label),
  });
  expect(await strategyReturns(run, path)).toEqual(sized.returns);
  const falls = Array.from(primary.equity, (value, i) => Math.max(0, ...primary.equity.slice(0, i)) - value);
  expect(primary.performance.maxDrawdown).toBe(Math.max(...falls));

  const rising = openTrades(
    tradeWalk(4, 2000).map((trade, i) => ({ ...trade, price: trade.price + i / 50 })),
  );
  const always = async (fee) =>
    (await backtest(runOf(rising, { ...BASE, labels: { fee } }), job)).primary.performance;
  const { breakEvenCost, net } = await always(0);
  expect(net).toBeGreaterThan(0.01);
  expect((await always(breakEvenCost)).net).toBeCloseTo(0, 12);
});

test("no bet is placed at a price of zero or less, and the user is told", async () => {
  const trades = tradeWalk(1, 2000).map((trade, i) => ({ ...trade, price: trade.price - 110 + i / 50 }));
  const run = runOf(openTrades(trades), {
    ...BASE,
    features: ["rsi"],
    labels: { method: "return_sign", ...COSTS },
  });
  const { primary, sized, notices } = await backtest(run, job);
  const { exitReturn } = (await datasetStage(run)).dataset;
  const priceless = exitReturn.filter(Number.isNaN).length;
  expect(priceless).toBeGreaterThan(20);
  expect(primary.performance.bets).toBe(exitReturn.length - priceless);
  expect(sized.returns.every(Number.isFinite)).toBe(true);
  expect(notices[0].message).toContain(`${priceless} events whose entry price is zero or less`);
});

test("a period is no shorter than the usual bar", () => {
  const days = BigInt64Array.from([0, 1, 2, 3, 4, 7, 8], (day) => BigInt(day) * 86_400_000_000_000n);
  expect(periodsOf([days], days[0], days[6]).length).toBe("1d");
});
