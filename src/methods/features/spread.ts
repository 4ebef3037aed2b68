import type { Kernels } from "../../core/kernels/kernels.ts";
import { amount, count, feature, minor, period, source } from "./feature.ts";

const nbdev = minor(
  amount(
    "Multiple",
    "Multiplies the deviation. As in TA-Lib, it leaves the variance as it is.",
    "× σ",
    1,
    [0, 100],
    [0, 4],
  ),
);

/** The median deviation of normal values, in standard deviations. */
const NORMAL_MAD = 0.6744897501960817;

export function percentileRank(kernels: Kernels, x: Float64Array, n: number): Float64Array {
  return kernels.affine(kernels.rollingCountBelow(x, n, 0.5), 100 / n, -50 / n);
}

const median = (kernels: Kernels, x: Float64Array, n: number): Float64Array =>
  kernels.rollingQuantile(x, n, 0.5, true);

const variation = (kernels: Kernels, x: Float64Array, n: number): Float64Array => {
  const { mean, variance } = kernels.rollingSpread(x, n);
  return kernels.ratio(kernels.squareRoots(variance), kernels.magnitudes(mean));
};

export const spreadFeatures = [
  feature({
    id: "stddev",
    aliases: ["deviation"],
    title: "Standard deviation",
    help: "How widely the last values are spread.",
    category: "statistics",
    tags: ["level"],
    formula: "√(Σ (x − mean)² / (n − ddof))",
    reference: "TA-Lib",
    talib: "STDDEV",
    scale: "units",
    inputs: [],
    params: {
      period: period(5, { least: 2 }),
      nbdev,
      ddof: minor(
        count("Degrees lost", "0 for the population deviation, 1 for the sample one.", "values", 0, [0, 1]),
      ),
      source,
    },
    warmUp: ({ period: n }) => n - 1,
    run: ({ kernels, source: x }, { period: n, nbdev: multiple, ddof }) =>
      kernels.scaled(kernels.rollingDeviation(x, n, ddof), multiple),
  }),
  feature({
    id: "var",
    aliases: ["variance"],
    title: "Variance",
    help: "The mean squared distance from the mean.",
    category: "statistics",
    tags: ["level"],
    formula: "Σ (x − mean)² / n",
    reference: "TA-Lib",
    talib: "VAR",
    scale: "units",
    inputs: [],
    params: { timeperiod: period(5), nbdev, source },
    warmUp: ({ timeperiod: n }) => n - 1,
    run: ({ kernels, source: x }, { timeperiod: n }) => kernels.rollingSpread(x, n).variance,
  }),
  feature({
    id: "avgdev",
    title: "Mean deviation",
    help: "The mean distance from the mean.",
    category: "statistics",
    tags: ["level"],
    formula: "Σ |x − mean| / n",
    reference: "TA-Lib",
    talib: "AVGDEV",
    scale: "units",
    inputs: [],
    params: { timeperiod: period(14, { least: 2 }), source },
    warmUp: ({ timeperiod: n }) => n - 1,
    run: ({ kernels, source: x }, { timeperiod: n }) => kernels.meanDeviation(x, n),
  }),
  feature({
    id: "median",
    title: "Median",
    help: "The middle of the last values.",
    category: "statistics",
    tags: ["level"],
    formula: "The median of x over n bars",
    reference: "pandas",
    scale: "level",
    inputs: [],
    params: { period: period(20), source },
    warmUp: ({ period: n }) => n - 1,
    run: ({ kernels, source: x }, { period: n }) => median(kernels, x, n),
  }),
  feature({
    id: "mad",
    title: "Median absolute deviation",
    help: "A spread that outliers do not move.",
    category: "statistics",
    tags: ["level"],
    formula: "The median of |x − median|",
    reference: "SciPy",
    scale: "units",
    inputs: [],
    params: { period: period(20, { least: 2 }), source },
    warmUp: ({ period: n }) => n - 1,
    run: ({ kernels, source: x }, { period: n }) => kernels.medianDeviation(x, n),
  }),
  feature({
    id: "range",
    title: "Range",
    help: "The distance between the highest and the lowest of the last values.",
    category: "statistics",
    tags: ["range"],
    formula: "max x − min x",
    reference: "pandas",
    scale: "units",
    inputs: [],
    params: { period: period(20, { least: 2 }), source },
    warmUp: ({ period: n }) => n - 1,
    run: ({ kernels, source: x }, { period: n }) =>
      kernels.difference(kernels.rollingMax(x, n), kernels.rollingMin(x, n)),
  }),
  feature({
    id: "z_score",
    title: "Z-score",
    help: "How many standard deviations the source lies from its mean.",
    category: "statistics",
    tags: ["oscillator"],
    formula: "(x − mean) / population deviation; 0 when flat",
    reference: "SciPy",
    scale: "free",
    inputs: [],
    params: { period: period(20, { least: 2 }), source },
    warmUp: ({ period: n }) => n - 1,
    run: ({ kernels, source: x }, { period: n }) => kernels.zScore(x, n),
  }),
  feature({
    id: "robust_z_score",
    title: "Robust z-score",
    help: "A z-score from the median, which outliers do not move.",
    category: "statistics",
    tags: ["oscillator"],
    formula: "0.6745 (x − median) / mad",
    reference: "Iglewicz and Hoaglin",
    scale: "free",
    inputs: [],
    params: { period: period(20, { least: 2 }), source },
    warmUp: ({ period: n }) => n - 1,
    run: ({ kernels, source: x }, { period: n }) =>
      kernels.ratioOr(
        kernels.difference(x, median(kernels, x, n)),
        kernels.medianDeviation(x, n),
        NORMAL_MAD,
        NaN,
      ),
  }),
  feature({
    id: "min_max_position",
    title: "Position in range",
    help: "From 0 at the lowest of the last values to 1 at the highest.",
    category: "statistics",
    tags: ["oscillator", "range"],
    formula: "(x − min x) / (max x − min x); ½ when flat",
    reference: "Common practice",
    scale: "free",
    inputs: [],
    params: { period: period(20, { least: 2 }), source },
    warmUp: ({ period: n }) => n - 1,
    run: ({ kernels, source: x }, { period: n }) =>
      kernels.scaled(kernels.rangePosition(x, x, x, n, 50), 0.01),
  }),
  feature({
    id: "percentile_rank",
    title: "Percentile rank",
    help: "How much of the window lies below the newest value, from 0 to 100.",
    category: "statistics",
    tags: ["oscillator"],
    formula: "100 (earlier values below x + ½ those equal) / n",
    reference: "ml4t-engineer",
    scale: "free",
    inputs: [],
    params: { period: period(100, { least: 2 }), source },
    warmUp: ({ period: n }) => n - 1,
    run: ({ kernels, source: x }, { period: n }) => percentileRank(kernels, x, n),
  }),
  feature({
    id: "winsorised",
    title: "Winsorised value",
    help: "The source, held within its recent quantiles.",
    category: "statistics",
    tags: ["level", "tail"],
    formula: "x, clipped to the interpolated quantiles at the tail share and 1 minus it",
    reference: "pandas",
    scale: "level",
    inputs: [],
    params: {
      period: period(100, { least: 2 }),
      tail: amount(
        "Tail",
        "The share of the window that is cut off at each end.",
        "× window",
        0.05,
        [0, 0.5],
      ),
      source,
    },
    warmUp: ({ period: n }) => n - 1,
    run: ({ kernels, source: x }, { period: n, tail }) =>
      kernels.clamped(
        x,
        kernels.rollingQuantile(x, n, tail, true),
        kernels.rollingQuantile(x, n, 1 - tail, true),
      ),
  }),
  feature({
    id: "coefficient_of_variation",
    title: "Coefficient of variation",
    help: "The spread as a share of the level.",
    category: "statistics",
    tags: ["level"],
    formula: "population deviation / |mean|",
    reference: "ml4t-engineer",
    scale: "free",
    inputs: [],
    params: { window: period(50, { least: 2 }), source },
    warmUp: ({ window: n }) => n - 1,
    run: ({ kernels, source: x }, { window: n }) => variation(kernels, x, n),
  }),
  feature({
    id: "rolling_cv_zscore",
    title: "Variation z-score",
    help: "How unusual the coefficient of variation is.",
    category: "statistics",
    tags: ["oscillator"],
    formula: "The z-score of coefficient_of_variation among all windows inside the last n × multiplier bars",
    reference: "ml4t-engineer",
    scale: "free",
    inputs: [],
    params: {
      window: period(50, { least: 2 }),
      lookback_multiplier: count("Lookback", "The history, in windows.", "× window", 5, [2, 100]),
      source,
    },
    warmUp: ({ window: n, lookback_multiplier: times }) => n * times - 1,
    run: ({ kernels, source: x }, { window: n, lookback_multiplier: times }) =>
      kernels.zScore(variation(kernels, x, n), n * (times - 1) + 1),
  }),
];
