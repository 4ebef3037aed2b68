import { at, numbers } from "../../core/columns.ts";
import { column, flag } from "../params.ts";
import { feature } from "./feature.ts";
import { featureOfReturns } from "./over-returns.ts";
import { amount, count, minor, period, source } from "./params.ts";
import { ratioOfSums, relativeVolume } from "./rolling.ts";

/** In percent of the range. Exactly 80 in decimals must not pass through rounding. */
const NEAR_HIGH = 80 + 1e-8;

export const activityFeatures = [
  feature({
    id: "order_flow_imbalance",
    title: "Order-flow imbalance",
    help: "Buy volume minus sell volume, as a share of all volume.",
    category: "microstructure",
    tags: ["order flow"],
    formula:
      "Σ (buy volume − sell volume) / Σ volume; by the tick rule, the sign of one bar's Δclose if it has volume",
    reference: "López de Prado",
    scale: "free",
    inputs: ["buyVolume", "sellVolume", "volume", "close"],
    params: {
      period: { ...period(5), appliesWhen: (values) => values.use_tick_rule !== true },
      use_tick_rule: flag({
        title: "By the tick rule",
        help: "Gives all of a bar's volume the side of its move, as ml4t-engineer does.",
        default: false,
      }),
    },
    uses: ({ use_tick_rule }) =>
      use_tick_rule ? ["close", "volume"] : ["buyVolume", "sellVolume", "volume"],
    warmUp: ({ period: n, use_tick_rule }) => (use_tick_rule ? 1 : n - 1),
    run: ({ kernels, buyVolume, sellVolume, volume, close }, { period: n, use_tick_rule }) =>
      use_tick_rule
        ? kernels.product(kernels.moveSigns(close, false), kernels.above(volume, 0))
        : ratioOfSums(kernels, kernels.difference(buyVolume, sellVolume), volume, n),
  }),
  feature({
    id: "vpin",
    title: "VPIN",
    help: "How one-sided the flow has been. On volume bars, each bar is one of its buckets.",
    category: "microstructure",
    tags: ["order flow"],
    formula: "Σ |buy volume − sell volume| / Σ volume",
    reference: "Easley, López de Prado and O'Hara",
    scale: "free",
    inputs: ["buyVolume", "sellVolume", "volume"],
    params: { period: period(50) },
    warmUp: ({ period: n }) => n - 1,
    run: ({ kernels, buyVolume, sellVolume, volume }, { period: n }) =>
      ratioOfSums(kernels, kernels.magnitudes(kernels.difference(buyVolume, sellVolume)), volume, n),
  }),
  feature({
    id: "effective_tick_rule",
    title: "Tick rule",
    help: "The direction of the last move.",
    category: "microstructure",
    tags: ["order flow"],
    formula: "sign(Δx), carried over unchanged values; 0 until the first change",
    reference: "López de Prado",
    scale: "free",
    inputs: [],
    params: { source },
    warmUp: () => 1,
    run: ({ kernels, source: x }) => kernels.moveSigns(x, true),
  }),
  feature({
    id: "vwap_distance",
    title: "Distance from VWAP",
    help: "How far the close lies above the period's volume-weighted price, as a fraction of it.",
    category: "microstructure",
    tags: ["volume"],
    formula: "close / (Σ dollar value / Σ volume) − 1",
    reference: "Common practice",
    scale: "free",
    inputs: ["close", "dollarValue", "volume"],
    needs: ["positive_prices"],
    params: { period: period(1) },
    warmUp: ({ period: n }) => n - 1,
    run: ({ kernels, close, dollarValue, volume }, { period: n }) => {
      const vwap = ratioOfSums(kernels, dollarValue, volume, n);
      return kernels.ratio(kernels.difference(close, vwap), vwap);
    },
  }),
  feature({
    id: "mean_trade_size",
    title: "Mean trade size",
    help: "The period's volume divided by its number of trades.",
    category: "microstructure",
    tags: ["activity", "volume"],
    formula: "Σ volume / Σ ticks",
    reference: "Common practice",
    scale: "units",
    inputs: ["volume", "ticks"],
    params: { period: period(5) },
    warmUp: ({ period: n }) => n - 1,
    run: ({ kernels, volume, ticks }, { period: n }) => ratioOfSums(kernels, volume, ticks, n),
  }),
  feature({
    id: "relative_volume",
    title: "Relative volume",
    help: "The bar's volume as a multiple of its rolling mean.",
    category: "volume",
    tags: ["activity", "volume"],
    formula: "volume / mean volume",
    reference: "Common practice",
    scale: "free",
    inputs: ["volume"],
    params: { period: period(20, { least: 2 }) },
    warmUp: ({ period: n }) => n - 1,
    run: ({ kernels, volume }, { period: n }) => relativeVolume(kernels, volume, n),
  }),
  feature({
    id: "trade_intensity",
    title: "Trade intensity",
    help: "The relative volume, under ml4t-engineer's names.",
    category: "microstructure",
    tags: ["activity", "volume"],
    formula: "volume / mean volume",
    reference: "ml4t-engineer",
    scale: "free",
    inputs: ["volume"],
    params: {
      period: period(20),
      time_interval: minor(
        amount("Interval", "The length of a bar. It cancels out.", "time", 1, [1e-9, 1e9], [1, 60]),
      ),
    },
    warmUp: ({ period: n }) => n - 1,
    run: ({ kernels, volume }, { period: n }) => relativeVolume(kernels, volume, n),
  }),
  feature({
    id: "quote_stuffing_indicator",
    title: "Burst of activity",
    help: "1 when volume spikes or, given a count of trades, when trades turn very small.",
    category: "microstructure",
    tags: ["activity", "volume"],
    formula:
      "volume > mean + 3 sample deviations over 4 n bars; or the mean of volume / (trades + 1) over n bars < half that over 4 n",
    reference: "ml4t-engineer",
    scale: "free",
    inputs: ["volume"],
    params: {
      num_trades: column({
        title: "Trades",
        help: "A column that counts trades, such as ticks.",
        isOptional: true,
      }),
      period: period(5),
    },
    warmUp: ({ period: n }) => 4 * n - 1,
    run: ({ kernels, volume, num_trades }, { period: n, num_trades: named }) => {
      if (named === undefined)
        return kernels.above(
          kernels.combined(
            1,
            kernels.rollingSpread(volume, 4 * n).lead,
            -3,
            kernels.rollingDeviation(volume, 4 * n, 1),
          ),
          0,
        );
      const size = kernels.ratio(volume, kernels.affine(num_trades, 1, 1));
      return kernels.above(
        kernels.combined(0.5, kernels.rollingMean(size, 4 * n), -1, kernels.rollingMean(size, n)),
        0,
      );
    },
  }),
  feature({
    id: "volume_at_price_ratio",
    title: "Volume near the high",
    help: "The share of volume in bars that closed near their high.",
    category: "microstructure",
    tags: ["volume", "candle"],
    formula: "Σ volume where (close − low) / (high − low) > 0.8, over Σ volume",
    reference: "ml4t-engineer",
    scale: "free",
    inputs: ["high", "low", "close", "volume"],
    params: {
      period: period(20),
      n_bins: minor(count("Bins", "It has no effect, here or in ml4t-engineer.", "bins", 10, [1, 1000])),
    },
    warmUp: ({ period: n }) => n - 1,
    run: ({ kernels, high, low, close, volume }, { period: n }) =>
      ratioOfSums(
        kernels,
        kernels.product(kernels.above(kernels.rangePosition(high, low, close, 1, 0), NEAR_HIGH), volume),
        volume,
        n,
      ),
  }),
  featureOfReturns({
    id: "volume_weighted_price_momentum",
    title: "Volume-weighted momentum",
    help: "The mean return, weighted by volume.",
    category: "microstructure",
    tags: ["volume", "returns"],
    formula: "Σ r × volume / Σ volume",
    reference: "ml4t-engineer",
    scale: "free",
    inputs: ["volume"],
    params: { period: period(20) },
    warmUp: ({ period: n }) => n - 1,
    run: ({ kernels, volume, r }, { period: n }) =>
      ratioOfSums(kernels, kernels.product(r, volume), volume, n),
  }),
  feature({
    id: "bar_duration",
    title: "Bar duration",
    help: "The seconds since the previous bar closed. Short bars mean a busy market.",
    category: "time",
    tags: ["activity"],
    formula: "This bar's close time minus the last one's, in seconds",
    reference: "Common practice",
    scale: "free",
    inputs: ["closeTime"],
    params: {},
    warmUp: () => 1,
    run: ({ closeTime }) =>
      numbers(closeTime.length, (i) =>
        i === 0 ? NaN : Number(at(closeTime, i) - at(closeTime, i - 1)) / 1e9,
      ),
  }),
];
