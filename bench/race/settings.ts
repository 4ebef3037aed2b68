const EWMA = {
  adapt: "ewma",
  expected_ticks: 500,
  alpha: 0.1,
  warmup_bars: 3,
  buy_share: 0.613,
  min_ticks: 1,
  max_ticks: 1e9,
};

/** What both sides run. Thresholds and widths are off the grid of prices, so that rounding decides nothing. */
export const SETTINGS = {
  tradeCount: 10_000_000,
  bars: {
    tick: { method: "tick", threshold: 500 },
    volume: { method: "volume", threshold: 25_000 },
    dollar: { method: "dollar", threshold: 2_500_000.005 },
    time: { method: "time", interval: "900s" },
    cusum: { method: "cusum", threshold: 0.00271, whole_timestamps: true },
    tick_imbalance: { method: "tick_imbalance", threshold: 120 },
    volume_imbalance: { method: "volume_imbalance", threshold: 6000 },
    tick_run: { method: "tick_run", threshold: 310 },
    tick_imbalance_ewma: { method: "tick_imbalance", ...EWMA },
    tick_run_ewma: { method: "tick_run", ...EWMA },
  },
  tickLabels: { take_profit: 0.0117137, stop_loss: 0.0113171, horizon: "20000.0005s", path: "ticks" },
  comparedEvents: 19_900,
  barCount: 1_000_000,
  barLabels: { take_profit: 0.00017137, stop_loss: 0.00013171, horizon: 20 },
  comparedBars: 999_900,
  featureBars: 100_000,
  spans: 10_000,
  draws: 50,
  scriptedDraws: [7000, 7010, 9500, 7000, 6123],
  forest: {
    rows: 16_000,
    features: 40,
    settings: { trees: 100, max_depth: 64, min_leaf: 1, max_features: 6, bags: "plain" },
  },
};
