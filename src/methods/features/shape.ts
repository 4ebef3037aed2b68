import { concatenate } from "../../core/columns.ts";
import type { Kernels } from "../../core/kernels/kernels.ts";
import { demand } from "./feature.ts";
import { featureOfReturns } from "./over-returns.ts";
import { amount, period } from "./params.ts";

const tail = amount(
  "Tail",
  "The share of the window's largest sizes that are fitted.",
  "× window",
  0.1,
  [0.001, 0.9],
  [0.02, 0.3],
);

const tailCount = (n: number, share: number): number => Math.min(n - 1, Math.max(2, Math.round(n * share)));

function autocorrelations(kernels: Kernels, x: Float64Array, n: number, lags: number): Float64Array[] {
  demand(lags < n, "autocorrelation", "a period longer than its lag");
  return Array.from({ length: lags }, (_, lag) => kernels.autocorrelation(x, n, lag + 1));
}

export const shapeFeatures = [
  featureOfReturns({
    id: "skewness",
    title: "Skewness",
    help: "Positive when the large returns are rises.",
    category: "statistics",
    tags: ["returns", "tail"],
    formula: "m₃ / m₂^1.5, from population moments",
    reference: "SciPy",
    scale: "free",
    inputs: [],
    params: { period: period(100, { least: 3 }) },
    warmUp: ({ period: n }) => n - 1,
    run: ({ kernels, r }, { period: n }) => kernels.skewAndKurtosis(r, n).skewness,
  }),
  featureOfReturns({
    id: "kurtosis",
    title: "Excess kurtosis",
    help: "Positive when extreme returns are commoner than normal.",
    category: "statistics",
    tags: ["returns", "tail"],
    formula: "m₄ / m₂² − 3, from population moments",
    reference: "SciPy",
    scale: "free",
    inputs: [],
    params: { period: period(100, { least: 4 }) },
    warmUp: ({ period: n }) => n - 1,
    run: ({ kernels, r }, { period: n }) => kernels.skewAndKurtosis(r, n).excessKurtosis,
  }),
  featureOfReturns({
    id: "jarque_bera",
    title: "Jarque–Bera statistic",
    help: "How far the returns are from normal.",
    category: "statistics",
    tags: ["returns", "tail"],
    formula: "n (skewness² + excess kurtosis² / 4) / 6",
    reference: "SciPy",
    scale: "free",
    inputs: [],
    params: { period: period(100, { least: 4 }) },
    warmUp: ({ period: n }) => n - 1,
    run: ({ kernels, r }, { period: n }) => {
      const { skewness: s, excessKurtosis: k } = kernels.skewAndKurtosis(r, n);
      return kernels.combined(n / 6, kernels.product(s, s), n / 24, kernels.product(k, k));
    },
  }),
  featureOfReturns({
    id: "hill_tail_index",
    title: "Hill tail index",
    help: "Smaller for fatter tails; below 2 the variance is unbounded.",
    category: "statistics",
    tags: ["returns", "tail"],
    formula: "k / Σ ln(size / the next size below), over the k largest |r|",
    reference: "Hill",
    scale: "free",
    inputs: [],
    params: { period: period(100, { least: 10 }), tail },
    warmUp: ({ period: n }) => n - 1,
    run: ({ kernels, r }, { period: n, tail: share }) =>
      kernels.paretoTail(r, n, tailCount(n, share), -1, false).index,
  }),
  featureOfReturns({
    id: "pareto_tail",
    title: "Pareto tail fit",
    help: "The likeliest tail index, and how badly that tail fits.",
    category: "statistics",
    tags: ["returns", "tail"],
    formula:
      "k / Σ ln(size / the smallest of them), over the k largest |r|; the Kolmogorov–Smirnov distance from that Pareto law",
    reference: "SciPy",
    scale: "free",
    inputs: [],
    params: { period: period(100, { least: 10, most: 2000 }), tail },
    outputs: () => ["index", "distance"],
    warmUp: ({ period: n }) => n - 1,
    run: ({ kernels, r }, { period: n, tail: share }) => {
      const { index, distance } = kernels.paretoTail(r, n, tailCount(n, share), 0, true);
      return [index, distance];
    },
  }),
  featureOfReturns({
    id: "hit_rate",
    title: "Hit rate",
    help: "The share of recent bars that rose.",
    category: "statistics",
    tags: ["returns", "oscillator"],
    formula: "The share of r > 0",
    reference: "Common practice",
    scale: "free",
    inputs: [],
    params: { period: period(20) },
    warmUp: ({ period: n }) => n - 1,
    run: ({ kernels, r }, { period: n }) => kernels.rollingMean(kernels.above(r, 0), n),
  }),
  featureOfReturns({
    id: "autocorrelation",
    title: "Autocorrelation",
    help: "Positive when returns tend to repeat after the lag.",
    category: "statistics",
    tags: ["returns", "memory"],
    formula: "Σ (rₜ − mean)(rₜ₋ₖ − mean) / Σ (rₜ − mean)², inside the window",
    reference: "statsmodels",
    scale: "free",
    inputs: [],
    params: {
      period: period(100, { least: 3 }),
      lag: period(1, { title: "Lag", help: "How many bars back the returns are compared.", most: 50 }),
    },
    warmUp: ({ period: n }) => n - 1,
    run: ({ kernels, r }, { period: n, lag }) => {
      demand(lag < n, "autocorrelation", "a period longer than its lag");
      return kernels.autocorrelation(r, n, lag);
    },
  }),
  featureOfReturns({
    id: "partial_autocorrelation",
    title: "Partial autocorrelation",
    help: "The autocorrelation that the shorter lags do not explain.",
    category: "statistics",
    tags: ["returns", "memory"],
    formula: "The last Durbin–Levinson coefficient, from the autocorrelations up to the lag",
    reference: "statsmodels",
    scale: "free",
    inputs: [],
    params: {
      period: period(100, { least: 3 }),
      lag: period(2, { title: "Lag", help: "How many bars back the returns are compared.", most: 50 }),
    },
    warmUp: ({ period: n }) => n - 1,
    run: ({ kernels, r }, { period: n, lag }) =>
      kernels.partialAutocorrelation(concatenate(autocorrelations(kernels, r, n, lag)), lag),
  }),
  featureOfReturns({
    id: "ljung_box",
    title: "Ljung–Box test",
    help: "Whether the returns have any memory up to the lag.",
    category: "statistics",
    tags: ["returns", "memory"],
    formula: "Q = n (n + 2) Σ ρₖ² / (n − k); its p under χ² with as many degrees as lags",
    reference: "statsmodels",
    scale: "free",
    inputs: [],
    params: {
      period: period(100, { least: 3 }),
      lags: period(10, { title: "Lags", help: "How many bars back the returns are compared.", most: 50 }),
    },
    outputs: () => ["q", "p"],
    warmUp: ({ period: n }) => n - 1,
    run: ({ kernels, r }, { period: n, lags }) => {
      const q = autocorrelations(kernels, r, n, lags)
        .map((rho, k) => kernels.scaled(kernels.product(rho, rho), (n * (n + 2)) / (n - k - 1)))
        .reduce((sum, term) => kernels.combined(1, sum, 1, term));
      return [q, kernels.chiSquareTail(q, lags)];
    },
  }),
];
