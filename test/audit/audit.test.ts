import { describe, expect, test } from "vitest";
import { audit } from "../../src/engine/audit/audit.ts";
import { job } from "../support/jobs.ts";
import { wasm } from "../support/kernels.ts";
import { openTrades, runOf } from "../support/market.ts";
import { tradeWalk } from "../support/random.ts";
import { mean } from "../support/reference/statistics.ts";
import { simulatedMarket } from "./tapes.ts";

const BASE = {
  bars: { method: "tick", threshold: 60 },
  features: ["rsi", "macd", "atr", "order_flow_imbalance"],
  model: { trees: 8 },
};
const audited = (data, changes = {}, history = { trials: 1 }) =>
  audit(runOf(data, { ...BASE, ...changes }), job, history);

test("on ten noise tapes shuffled folds show skill, purged folds do not, and no signal is found", async () => {
  const audits = [];
  for (let seed = 1; seed <= 10; seed++) audits.push(await audited(await simulatedMarket(wasm, seed)));
  expect(Math.min(...audits.map(({ leak }) => leak.shuffled.auc))).toBeGreaterThan(0.6);
  expect(Math.abs(mean(audits.map(({ leak }) => leak.purged.auc)) - 0.5)).toBeLessThan(0.04);
  expect(audits.filter(({ verdict }) => verdict.id === "no_signal").length).toBeGreaterThanOrEqual(9);
  expect(audits[0].warnings.join()).toMatch(/independent events.*Shuffled K-fold flatters/);
});

test("extreme moves that volatility predicts are no signal", async () => {
  const data = await simulatedMarket(wasm, 1, { trades: 150_000 });
  const { leak, verdict, warnings } = await audited(data, { labels: { method: "rolling_percentile" } });
  expect(leak.purged.auc).toBeGreaterThan(0.6);
  expect(verdict.id).toBe("no_signal");
  expect(warnings.join()).toContain("Volatility predicts");
});

test("stops that win every tie in a wide bar are no signal, and reversing them does not pay", async () => {
  const labels = { take_profit: 0.0003, stop_loss: 0.0003, path: "high_low", both_touched: "stop_loss" };
  const { leak, verdict, sharpe } = await audited(await simulatedMarket(wasm, 1, { trades: 150_000 }), {
    labels,
  });
  expect(leak.purged.auc).toBeGreaterThan(0.55);
  expect(verdict.id).toBe("no_signal");
  expect(sharpe.sharpe).toBeLessThan(0);
});

test("a steady drift pays, but is no signal", async () => {
  const data = await simulatedMarket(wasm, 1, { drift: 4e-6 });
  const { sharpe, verdict } = await audited(data, { labels: { fee: 0.1 } });
  expect(sharpe.deflated).toBeGreaterThan(0.95);
  expect(verdict.id).toBe("no_signal");
});

describe("a planted signal", async () => {
  const data = await simulatedMarket(wasm, 7, { trades: 150_000, signal: 0.025 });

  test.each([
    [0, "signal_without_costs"],
    [0.2, "pays"],
    [20, "signal_unpaid"],
  ])("at a fee of %f bp is judged %s", async (fee, id) => {
    expect((await audited(data, { labels: { fee } })).verdict.id).toBe(id);
  });

  test("is unproven after enough trials, and a search's spread deflates it further", async () => {
    const [one, many] = [await audited(data), await audited(data, {}, { trials: 1e9 })];
    expect(one.sharpe.deflated).toBe(one.sharpe.probabilistic);
    expect(many.verdict.id).toBe("unproven");
    const searched = await audited(
      data,
      {},
      { trials: 100, search: { trials: [-0.5, 0, 0.5].map((sharpe) => ({ sharpe })), pbo: 0.7 } },
    );
    // The best of 100 standard normal draws is expected at 2.5306 by the paper's formula.
    expect(searched.sharpe.luckiest).toBeCloseTo(0.5 * 2.5306, 4);
    expect(searched.warnings.join()).toContain("The search's best trial");
  });
});

test("prices that run like clockwork are too good to be true", async () => {
  const trades = tradeWalk(1, 3000).map((trade, i) => ({
    ...trade,
    price: trade.price + 30 * Math.sin(i / 40) + 100,
  }));
  const changes = {
    bars: { method: "tick", threshold: 4 },
    labels: { method: "return_sign", horizon: 3, fee: 1 },
  };
  expect((await audited(openTrades(trades), changes)).verdict.id).toBe("too_good");
});

test("a few bars are too little to judge", async () => {
  const changes = { bars: { method: "tick", threshold: 4 }, features: ["returns"], labels: { horizon: 3 } };
  expect((await audited(openTrades(tradeWalk(1, 100)), changes)).verdict.id).toBe("untested");
});
