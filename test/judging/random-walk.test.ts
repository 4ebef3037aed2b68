import { expect, test } from "vitest";
import { valueOf } from "../../src/engine/judging/figure.ts";
import { kernels } from "../support/kernels.ts";
import { openTrades, tradesAt } from "../support/market.ts";
import { normals, priceWalk } from "../support/random.ts";
import { judge } from "./support.ts";

function solve(gain: number, loss: number, horizon: number, looks: number) {
  const one = (value: number) => Float64Array.of(value);
  return kernels.barrierWalk({
    gain: one(gain),
    loss: one(loss),
    horizon: one(horizon),
    looks: one(looks),
    tick: one(0),
  });
}

const TRADES = 40_000;

function simulate(gain: number, loss: number, horizon: number, looks: number) {
  const normal = normals(5);
  const totals = { gains: 0, losses: 0, bars: 0 };
  for (let trade = 0; trade < TRADES; trade++) {
    for (let [step, price] = [1, 0]; step <= horizon * looks; step++) {
      price += normal() / Math.sqrt(looks);
      if (price < gain && price > -loss) continue;
      totals[price > 0 ? "gains" : "losses"] += 1 / TRADES;
      totals.bars += Math.ceil(step / looks) / TRADES;
      break;
    }
  }
  return totals;
}

test.each([
  [4, 4, 20, 1],
  [6, 2, 20, 1],
  [6, 2, 10, 10],
  [0.6, 0.3, 5, 50],
  [1.5, 1, 2.5, 20],
  [0.5, 0.3, 0.4, 100],
  [3, Infinity, 30, 4],
])("the series agrees with a simulation: +%d, −%d, %d bars, %d prices a bar", (...trade) => {
  const [solved, simulated] = [solve(...trade), simulate(...trade)];
  // Three standard errors of a share are 0.0075 at most.
  expect(Math.abs(solved.gains - simulated.gains)).toBeLessThan(0.0075);
  expect(Math.abs(solved.losses - simulated.losses)).toBeLessThan(0.0075);
  const meanBars = ({ gains, losses, bars }: typeof solved) => bars / (gains + losses);
  expect(Math.abs(meanBars(solved) / meanBars(simulated) - 1)).toBeLessThan(0.02);
});

test("with no horizon it is the gambler's ruin, and with one barrier the reflection principle", () => {
  const endless = solve(30, 10, 1e6, Infinity);
  expect(endless.gains).toBeCloseTo(10 / 40, 9);
  expect(endless.bars).toBeCloseTo(30 * 10 + 0.5, 4);
  // 2 (1 − Φ(1)).
  expect(solve(5, Infinity, 25, Infinity).gains).toBeCloseTo(0.317_310_507_863, 9);
});

const prices = priceWalk(3, 1_000_000, 0.3);
const tape = openTrades(tradesAt(prices));

test.each([
  ["ticks", { take_profit: 6, stop_loss: 3 }],
  ["closes", { take_profit: 5, stop_loss: 2, path: "close" }],
  ["highs and lows, short", { take_profit: 2, stop_loss: 5, path: "high_low", side: "short" }],
  ["a duration that ends inside a bar", { take_profit: 1.5, stop_loss: 1, horizon: "25s" }],
  ["no horizon", { take_profit: 4, stop_loss: 2, horizon: "off" }],
  [
    "volatility units and the next open",
    { unit: "volatility", take_profit: 3, stop_loss: 2, entry: "next_open" },
  ],
])("labels of a random walk match the walk's figures, on %s", async (_name, labels) => {
  const own = await judge(tape, { unit: "price", ...labels }, { method: "tick", threshold: 10 });
  const { hitRate, timeoutShare, barsToBarrier } = own.randomWalk;
  expect(Math.abs(valueOf(own.hitRate) - valueOf(hitRate))).toBeLessThan(0.02);
  expect(Math.abs(valueOf(own.timeoutShare) - valueOf(timeoutShare))).toBeLessThan(0.02);
  expect(Math.abs(valueOf(own.barsToBarrier) / valueOf(barsToBarrier) - 1)).toBeLessThan(0.04);
});

test("on a grid of prices, a barrier between two ticks acts as the further one", async () => {
  const normal = normals(8);
  let price = 10_000;
  const onGrid = openTrades(tradesAt(prices.map(() => (price += Math.round(0.4 * normal())))));
  const labels = { unit: "price", take_profit: 2.1, stop_loss: 2, horizon: "off" };
  const { hitRate, randomWalk } = await judge(onGrid, labels, { method: "tick", threshold: 10 });
  // The gambler's ruin between +3 and −2.
  expect(valueOf(randomWalk.hitRate)).toBeCloseTo(2 / 5, 3);
  expect(Math.abs(valueOf(hitRate) - 2 / 5)).toBeLessThan(0.02);
});
