import type { Kernels } from "../../core/kernels/kernels.ts";
import { optional } from "../params.ts";
import { TRADING_DAYS } from "./annualise.ts";
import { feature } from "./feature.ts";
import { featureOfReturns } from "./over-returns.ts";
import { amount, minor, period, source } from "./params.ts";
import { risesAndFalls } from "./rolling.ts";

function downsideDeviation(kernels: Kernels, returns: Float64Array, target: number, n: number): Float64Array {
  const shortfall = kernels.oneSided(kernels.affine(returns, 1, -target), -1);
  return kernels.squareRoots(kernels.rollingMean(kernels.product(shortfall, shortfall), n));
}

const belowPeak = (kernels: Kernels, x: Float64Array, n: number): Float64Array =>
  kernels.affine(kernels.ratio(x, kernels.rollingMax(x, n)), 1, -1);

export const riskFeatures = [
  featureOfReturns({
    id: "downside_deviation",
    title: "Downside deviation",
    help: "The volatility of the returns below a target.",
    category: "risk",
    tags: ["returns", "tail"],
    formula: "√mean(min(r − target, 0)²)",
    reference: "Sortino, as in ml4t-engineer",
    scale: "free",
    inputs: [],
    params: {
      target_return: minor(
        amount("Target", "The return a bar below which a bar counts.", "return", 0, [-1, 1], [-0.01, 0.01]),
      ),
      window: period(252, { least: 2, most: 2000 }),
    },
    warmUp: ({ window: n }) => n - 1,
    run: ({ kernels, r }, { target_return, window: n }) => downsideDeviation(kernels, r, target_return, n),
  }),
  featureOfReturns({
    id: "tail_ratio",
    title: "Tail ratio",
    help: "Above 1 when the best returns are larger than the worst.",
    category: "risk",
    tags: ["returns", "tail"],
    formula: "|quantile(r, c)| / |quantile(r, 1 − c)|, by nearest rank",
    reference: "ml4t-engineer",
    scale: "free",
    inputs: [],
    params: {
      confidence_level: amount("Quantile", "How far out the tails are measured.", "quantile", 0.95, [0.5, 1]),
      window: period(252, { least: 2, most: 2000 }),
    },
    warmUp: ({ window: n }) => n - 1,
    run: ({ kernels, r }, { confidence_level, window: n }) =>
      kernels.magnitudes(
        kernels.ratio(
          kernels.rollingQuantile(r, n, confidence_level, false),
          kernels.rollingQuantile(r, n, 1 - confidence_level, false),
        ),
      ),
  }),
  featureOfReturns({
    id: "higher_moments",
    title: "Higher moments",
    help: "The third to sixth moments of the returns.",
    category: "risk",
    tags: ["returns", "tail"],
    formula: "Population skewness and excess kurtosis; mean z⁵ and mean z⁶ − 15, with z in sample deviations",
    reference: "ml4t-engineer",
    scale: "free",
    inputs: [],
    params: { window: period(252, { least: 2, most: 2000 }) },
    outputs: () => ["skewness", "kurtosis", "hyperskewness", "hyperkurtosis"],
    warmUp: ({ window: n }) => n - 1,
    run: ({ kernels, r }, { window: n }) => {
      const { skewness, excessKurtosis } = kernels.skewAndKurtosis(r, n);
      const { mean } = kernels.rollingSpread(r, n);
      return [
        skewness,
        excessKurtosis,
        kernels.highMoment(r, mean, n, 5),
        kernels.affine(kernels.highMoment(r, mean, n, 6), 1, -15),
      ];
    },
  }),
  featureOfReturns({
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
    params: {
      risk_free_rate: minor(amount("Risk-free rate", "A fraction a year.", "a year", 0, [-1, 1], [0, 0.1])),
      window: period(252, { least: 2, most: 2000 }),
    },
    outputs: () => ["sharpe_ratio", "sortino_ratio", "calmar_ratio", "omega_ratio"],
    warmUp: ({ window: n }) => n - 1,
    run: ({ kernels, r }, { risk_free_rate, window: n }) => {
      const rate = risk_free_rate / TRADING_DAYS;
      const excess = kernels.affine(r, 1, -rate);
      const over = (risk: Float64Array): Float64Array =>
        kernels.ratioOr(kernels.rollingMean(excess, n), risk, Math.sqrt(TRADING_DAYS), NaN);

      const { deepest } = kernels.drawdowns(kernels.compounded(r), n);
      return [
        over(kernels.rollingDeviation(r, n, 1)),
        over(downsideDeviation(kernels, r, rate, n)),
        kernels.ratioOr(kernels.rollingMean(r, n), deepest, -TRADING_DAYS, NaN),
        kernels.ratio(...risesAndFalls(kernels, excess, n)),
      ];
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
];
