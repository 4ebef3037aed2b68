import type { Kernels } from "../../core/kernels/kernels.ts";
import { concatenate } from "../../core/columns.ts";
import { amount, demand, feature, period } from "./feature.ts";
import { overReturns, returnsLag, returnsParams } from "./over-returns.ts";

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
  feature({
    id: "skewness",
    title: "Skewness",
    help: "Positive when the large returns are rises.",
    category: "statistics",
    tags: ["returns", "tail"],
    formula: "m₃ / m₂^1.5, from population moments",
    reference: "SciPy",
    scale: "free",
    inputs: [],
    needs: ["positive_prices"],
    params: { period: period(100, { least: 3 }), ...returnsParams },
    warmUp: (values) => returnsLag(values) + values.period - 1,
    run: (input, values) => {
      const { kernels } = input;
      const { period: n } = values;
      return overReturns(input, values, (r) => kernels.skewAndKurtosis(r, n).skewness);
    },
  }),
  feature({
    id: "kurtosis",
    title: "Excess kurtosis",
    help: "Positive when extreme returns are commoner than normal.",
    category: "statistics",
    tags: ["returns", "tail"],
    formula: "m₄ / m₂² − 3, from population moments",
    reference: "SciPy",
    scale: "free",
    inputs: [],
    needs: ["positive_prices"],
    params: { period: period(100, { least: 4 }), ...returnsParams },
    warmUp: (values) => returnsLag(values) + values.period - 1,
    run: (input, values) => {
      const { kernels } = input;
      const { period: n } = values;
      return overReturns(input, values, (r) => kernels.skewAndKurtosis(r, n).excessKurtosis);
    },
  }),
  feature({
    id: "jarque_bera",
    title: "Jarque–Bera statistic",
    help: "How far the returns are from normal.",
    category: "statistics",
    tags: ["returns", "tail"],
    formula: "n (skewness² + excess kurtosis² / 4) / 6",
    reference: "SciPy",
    scale: "free",
    inputs: [],
    needs: ["positive_prices"],
    params: { period: period(100, { least: 4 }), ...returnsParams },
    warmUp: (values) => returnsLag(values) + values.period - 1,
    run: (input, values) => {
      const { kernels } = input;
      const { period: n } = values;
      return overReturns(input, values, (r) => {
        const { skewness: s, excessKurtosis: k } = kernels.skewAndKurtosis(r, n);
        return kernels.combined(n / 6, kernels.product(s, s), n / 24, kernels.product(k, k));
      });
    },
  }),
  feature({
    id: "hill_tail_index",
    title: "Hill tail index",
    help: "Smaller for fatter tails; below 2 the variance is unbounded.",
    category: "statistics",
    tags: ["returns", "tail"],
    formula: "k / Σ ln(size / the next size below), over the k largest |r|",
    reference: "Hill",
    scale: "free",
    inputs: [],
    needs: ["positive_prices"],
    params: { period: period(100, { least: 10 }), tail, ...returnsParams },
    warmUp: (values) => returnsLag(values) + values.period - 1,
    run: (input, values) => {
      const { kernels } = input;
      const { period: n, tail: share } = values;
      return overReturns(
        input,
        values,
        (r) => kernels.paretoTail(r, n, tailCount(n, share), -1, false).index,
      );
    },
  }),
  feature({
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
    needs: ["positive_prices"],
    params: { period: period(100, { least: 10, most: 2000 }), tail, ...returnsParams },
    outputs: () => ["index", "distance"],
    warmUp: (values) => returnsLag(values) + values.period - 1,
    run: (input, values) => {
      const { kernels } = input;
      const { period: n, tail: share } = values;
      return overReturns(input, values, (r) => {
        const { index, distance } = kernels.paretoTail(r, n, tailCount(n, share), 0, true);
        return [index, distance];
      });
    },
  }),
  feature({
    id: "hit_rate",
    title: "Hit rate",
    help: "The share of recent bars that rose.",
    category: "statistics",
    tags: ["returns", "oscillator"],
    formula: "The share of r > 0",
    reference: "Common practice",
    scale: "free",
    inputs: [],
    needs: ["positive_prices"],
    params: { period: period(20), ...returnsParams },
    warmUp: (values) => returnsLag(values) + values.period - 1,
    run: (input, values) => {
      const { kernels } = input;
      const { period: n } = values;
      return overReturns(input, values, (r) => kernels.rollingMean(kernels.above(r, 0), n));
    },
  }),
  feature({
    id: "autocorrelation",
    title: "Autocorrelation",
    help: "Positive when returns tend to repeat after the lag.",
    category: "statistics",
    tags: ["returns", "memory"],
    formula: "Σ (rₜ − mean)(rₜ₋ₖ − mean) / Σ (rₜ − mean)², inside the window",
    reference: "statsmodels",
    scale: "free",
    inputs: [],
    needs: ["positive_prices"],
    params: {
      period: period(100, { least: 3 }),
      lag: period(1, { title: "Lag", help: "How many bars back the returns are compared.", most: 50 }),
      ...returnsParams,
    },
    warmUp: (values) => returnsLag(values) + values.period - 1,
    run: (input, values) => {
      const { kernels } = input;
      const { period: n, lag } = values;
      return overReturns(input, values, (r) => {
        demand(lag < n, "autocorrelation", "a period longer than its lag");
        return kernels.autocorrelation(r, n, lag);
      });
    },
  }),
  feature({
    id: "partial_autocorrelation",
    title: "Partial autocorrelation",
    help: "The autocorrelation that the shorter lags do not explain.",
    category: "statistics",
    tags: ["returns", "memory"],
    formula: "The last Durbin–Levinson coefficient, from the autocorrelations up to the lag",
    reference: "statsmodels",
    scale: "free",
    inputs: [],
    needs: ["positive_prices"],
    params: {
      period: period(100, { least: 3 }),
      lag: period(2, { title: "Lag", help: "How many bars back the returns are compared.", most: 50 }),
      ...returnsParams,
    },
    warmUp: (values) => returnsLag(values) + values.period - 1,
    run: (input, values) => {
      const { kernels } = input;
      const { period: n, lag } = values;
      return overReturns(input, values, (r) =>
        kernels.partialAutocorrelation(concatenate(autocorrelations(kernels, r, n, lag)), lag),
      );
    },
  }),
  feature({
    id: "ljung_box",
    title: "Ljung–Box test",
    help: "Whether the returns have any memory up to the lag.",
    category: "statistics",
    tags: ["returns", "memory"],
    formula: "Q = n (n + 2) Σ ρₖ² / (n − k); its p under χ² with as many degrees as lags",
    reference: "statsmodels",
    scale: "free",
    inputs: [],
    needs: ["positive_prices"],
    params: {
      period: period(100, { least: 3 }),
      lags: period(10, { title: "Lags", help: "How many bars back the returns are compared.", most: 50 }),
      ...returnsParams,
    },
    outputs: () => ["q", "p"],
    warmUp: (values) => returnsLag(values) + values.period - 1,
    run: (input, values) => {
      const { kernels } = input;
      const { period: n, lags } = values;
      return overReturns(input, values, (r) => {
        const q = autocorrelations(kernels, r, n, lags)
          .map((rho, k) => kernels.scaled(kernels.product(rho, rho), (n * (n + 2)) / (n - k - 1)))
          .reduce((sum, term) => kernels.combined(1, sum, 1, term));
        return [q, kernels.chiSquareTail(q, lags)];
      });
    },
  }),
];
