import { TRADING_DAYS } from "./annualise.ts";
import type { Kernels } from "../../core/kernels/kernels.ts";
import { at } from "../../core/columns.ts";
import { optional } from "../params.ts";
import { amount, demand, feature, minor, period, source } from "./feature.ts";
import { overReturns, returnsLag, returnsParams } from "./over-returns.ts";

function downsideDeviation(kernels: Kernels, returns: Float64Array, target: number, n: number): Float64Array {
  const shortfall = kernels.oneSided(kernels.affine(returns, 1, -target), -1);
  return kernels.squareRoots(kernels.rollingMean(kernels.product(shortfall, shortfall), n));
}

const belowPeak = (kernels: Kernels, x: Float64Array, n: number): Float64Array =>
  kernels.affine(kernels.ratio(x, kernels.rollingMax(x, n)), 1, -1);

export const riskFeatures = [
  feature({
    id: "downside_deviation",
    title: "Downside deviation",
    help: "The volatility of the returns below a target.",
    category: "risk",
    tags: ["returns", "tail"],
    formula: "√mean(min(r − target, 0)²)",
    reference: "Sortino, as in ml4t-engineer",
    scale: "free",
    inputs: [],
    needs: ["positive_prices"],
    params: {
      target_return: minor(
        amount("Target", "The return a bar below which a bar counts.", "return", 0, [-1, 1], [-0.01, 0.01]),
      ),
      window: period(252, { least: 2, most: 2000 }),
      ...returnsParams,
    },
    warmUp: (values) => returnsLag(values) + values.window - 1,
    run: (input, values) => {
      const { kernels } = input;
      const { target_return, window: n } = values;
      return overReturns(input, values, (r) => downsideDeviation(kernels, r, target_return, n));
    },
  }),
  feature({
    id: "tail_ratio",
    title: "Tail ratio",
    help: "Above 1 when the best returns are larger than the worst.",
    category: "risk",
    tags: ["returns", "tail"],
    formula: "|quantile(r, c)| / |quantile(r, 1 − c)|, by nearest rank",
    reference: "ml4t-engineer",
    scale: "free",
    inputs: [],
    needs: ["positive_prices"],
    params: {
      confidence_level: amount("Quantile", "How far out the tails are measured.", "quantile", 0.95, [0.5, 1]),
      window: period(252, { least: 2, most: 2000 }),
      ...returnsParams,
    },
    warmUp: (values) => returnsLag(values) + values.window - 1,
    run: (input, values) => {
      const { kernels } = input;
      const { confidence_level, window: n } = values;
      return overReturns(input, values, (r) =>
        kernels.magnitudes(
          kernels.ratio(
            kernels.rollingQuantile(r, n, confidence_level, false),
            kernels.rollingQuantile(r, n, 1 - confidence_level, false),
          ),
        ),
      );
    },
  }),
  feature({
    id: "higher_moments",
    title: "Higher moments",
    help: "The third to sixth moments of the returns.",
    category: "risk",
    tags: ["returns", "tail"],
    formula: "Population skewness and excess kurtosis; mean z⁵ and mean z⁶ − 15, with z in sample deviations",
    reference: "ml4t-engineer",
    scale: "free",
    inputs: [],
    needs: ["positive_prices"],
    params: { window: period(252, { least: 2, most: 2000 }), ...returnsParams },
    outputs: () => ["skewness", "kurtosis", "hyperskewness", "hyperkurtosis"],
    warmUp: (values) => returnsLag(values) + values.window - 1,
    run: (input, values) => {
      const { kernels } = input;
      const { window: n } = values;
      return overReturns(input, values, (r) => {
        const { skewness, excessKurtosis } = kernels.skewAndKurtosis(r, n);
        const { mean } = kernels.rollingSpread(r, n);
        return [
          skewness,
          excessKurtosis,
          kernels.highMoment(r, mean, n, 5),
          kernels.affine(kernels.highMoment(r, mean, n, 6), 1, -15),
        ];
      });
    },
  }),
  feature({
    id: "risk_adjusted_returns",
    title: "Risk-adjusted returns",
    help: "The Sharpe, Sortino, Calmar and Omega ratios, with 252 bars to a year.",
    category: "risk",
    tags: ["returns", "drawdown"],
    formula:
      "With e = r − rate / 252: √252 mean e / deviation; √252 mean e / downside deviation; 252 mean r / deepest drawdown; Σ gains of e / Σ losses of e",
    reference: "ml4t-engineer",
    scale: "free",
    inputs: [],
    needs: ["positive_prices"],
    params: {
      risk_free_rate: minor(amount("Risk-free rate", "A fraction a year.", "a year", 0, [-1, 1], [0, 0.1])),
      window: period(252, { least: 2, most: 2000 }),
      ...returnsParams,
    },
    outputs: () => ["sharpe_ratio", "sortino_ratio", "calmar_ratio", "omega_ratio"],
    warmUp: (values) => returnsLag(values) + values.window - 1,
    run: (input, values) => {
      const { kernels } = input;
      const { risk_free_rate, window: n } = values;
      return overReturns(input, values, (r) => {
        const rate = risk_free_rate / TRADING_DAYS;
        const excess = kernels.affine(r, 1, -rate);
        const over = (risk: Float64Array): Float64Array =>
          kernels.ratioOr(kernels.rollingMean(excess, n), risk, Math.sqrt(TRADING_DAYS), NaN);
        const total = (sign: number): Float64Array => kernels.rollingSum(kernels.oneSided(excess, sign), n);
        const { deepest } = kernels.drawdowns(kernels.compounded(r), n);
        return [
          over(kernels.rollingDeviation(r, n, 1)),
          over(downsideDeviation(kernels, r, rate, n)),
          kernels.ratioOr(kernels.rollingMean(r, n), deepest, -TRADING_DAYS, NaN),
          kernels.ratio(total(1), total(-1)),
        ];
      });
    },
  }),
  feature({
    id: "maximum_drawdown",
    title: "Drawdown",
    help: "The deepest and longest fall from a peak, the present one, and the share of time under water.",
    category: "risk",
    tags: ["drawdown"],
    formula:
      "With d = x / its peak so far − 1, at least −1: min d; the longest run of d < 0; d; the share of d < 0",
    reference: "ml4t-engineer",
    scale: "free",
    inputs: [],
    needs: ["positive_prices"],
    params: {
      window: optional(
        period(252, { help: "Left empty, everything since the first bar counts.", least: 2, most: 2000 }),
      ),
      source,
    },
    outputs: () => ["max_drawdown", "max_duration", "current_drawdown", "time_underwater"],
    warmUp: ({ window: n = 1 }) => n - 1,
    run: ({ kernels, source: x }, { window: n = 0 }) => {
      const { deepest, longest, current } = kernels.drawdowns(x, n);
      return [deepest, longest, current, kernels.underwaterShare(x, n, 0)];
    },
  }),
  feature({
    id: "ulcer_index",
    title: "Ulcer index",
    help: "The usual depth of recent drawdowns, in percent.",
    category: "risk",
    tags: ["drawdown"],
    formula: "100 √mean((x / max x − 1)²)",
    reference: "Martin, as in ml4t-engineer",
    scale: "free",
    inputs: [],
    needs: ["positive_prices"],
    params: { window: period(14, { least: 2 }), source },
    warmUp: ({ window: n }) => 2 * (n - 1),
    run: ({ kernels, source: x }, { window: n }) => {
      const depth = belowPeak(kernels, x, n);
      return kernels.scaled(kernels.squareRoots(kernels.rollingMean(kernels.product(depth, depth), n)), 100);
    },
  }),
  feature({
    id: "drawdown_share",
    title: "Time in a drawdown",
    help: "The share of recent bars that lay well below their peak.",
    category: "risk",
    tags: ["drawdown"],
    formula: "The share of the window's bars with x < (1 − depth) × the window's peak up to them",
    reference: "Common practice",
    scale: "free",
    inputs: [],
    needs: ["positive_prices"],
    params: {
      period: period(100, { least: 2, most: 2000 }),
      depth: amount(
        "Depth",
        "The fall from the peak that counts, as a fraction.",
        "× peak",
        0.01,
        [0, 1],
        [0, 0.2],
      ),
      source,
    },
    warmUp: ({ period: n }) => n - 1,
    run: ({ kernels, source: x }, { period: n, depth }) => kernels.underwaterShare(x, n, depth),
  }),
  feature({
    id: "choppiness_index",
    title: "Choppiness index",
    help: "High in a range, and low in a trend.",
    category: "regime",
    tags: ["range", "trend"],
    formula: "100 ln(Σ true range / (max high − min low)) / ln n",
    reference: "Dreiss, as in ml4t-engineer",
    scale: "free",
    inputs: ["high", "low", "close"],
    params: { period: period(14, { least: 2 }) },
    warmUp: ({ period: n }) => n,
    run: ({ kernels, high, low, close }, { period: n }) =>
      kernels.scaled(
        kernels.logRatio(
          kernels.rollingSum(kernels.trueRange(high, low, close), n),
          kernels.difference(kernels.rollingMax(high, n), kernels.rollingMin(low, n)),
        ),
        100 / at(kernels.logs(Float64Array.of(n)), 0),
      ),
  }),
  feature({
    id: "fractal_efficiency",
    title: "Efficiency ratio",
    help: "1 for a straight move, and near 0 for a wander.",
    category: "regime",
    tags: ["trend"],
    formula: "|x − x n bars earlier| / Σ |Δx|",
    reference: "Kaufman, as in ml4t-engineer",
    scale: "free",
    inputs: [],
    params: { period: period(10), source },
    warmUp: ({ period: n }) => n,
    run: ({ kernels, source: x }, { period: n }) =>
      kernels.ratio(
        kernels.magnitudes(kernels.changes(x, n)),
        kernels.rollingSum(kernels.magnitudes(kernels.changes(x, 1)), n),
      ),
  }),
  feature({
    id: "trend_intensity_index",
    title: "Trend intensity",
    help: "The larger side's share of recent movement, negative for falls.",
    category: "regime",
    tags: ["trend"],
    formula: "100 U / (U + D) if U > D, else −100 D / (U + D), from the sums of rises and falls",
    reference: "ml4t-engineer",
    scale: "free",
    inputs: [],
    params: { period: period(30), source },
    warmUp: ({ period: n }) => n,
    run: ({ kernels, source: x }, { period: n }) => {
      const total = (sign: number): Float64Array =>
        kernels.rollingSum(kernels.oneSided(kernels.changes(x, 1), sign), n);
      return kernels.trendIntensity(total(1), total(-1));
    },
  }),
  feature({
    id: "hurst_exponent",
    title: "Hurst exponent",
    help: "Higher when moves persist. Over short blocks even a random walk gives well above ½.",
    category: "regime",
    tags: ["memory"],
    formula:
      "The slope of ln(mean R/S) on ln(block size), over blocks of log returns from min_lag to below max_lag and half the window",
    reference: "Hurst, as in ml4t-engineer",
    scale: "free",
    inputs: [],
    needs: ["positive_prices"],
    params: {
      period: period(100, { least: 9, most: 500 }),
      min_lag: minor(
        period(2, { title: "Smallest block", help: "The fewest returns in a block.", least: 2, most: 200 }),
      ),
      max_lag: optional(
        period(50, { title: "Blocks below", help: "Left empty, half the period.", least: 4, most: 500 }),
      ),
      source,
    },
    warmUp: ({ period: n }) => n - 1,
    run: ({ kernels, source: x }, { period: n, min_lag, max_lag }) => {
      const beyond = Math.min(max_lag ?? n, (n - 1) >> 1);
      demand(
        beyond >= min_lag + 2,
        "hurst_exponent",
        "two block sizes from min_lag on, below max_lag and half the period",
      );
      return kernels.rollingHurst(x, n, min_lag, beyond);
    },
  }),
];
