import { at } from "../../core/columns.ts";
import { optional } from "../params.ts";
import { demand, feature } from "./feature.ts";
import { minor, period, source } from "./params.ts";
import { risesAndFalls } from "./rolling.ts";

export const regimeFeatures = [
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
    run: ({ kernels, source: x }, { period: n }) =>
      kernels.trendIntensity(...risesAndFalls(kernels, kernels.changes(x, 1), n)),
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
