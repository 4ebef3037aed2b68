import { flag } from "../params.ts";
import { demand, feature } from "./feature.ts";
import { count, period, source } from "./params.ts";

export const driftFeatures = [
  feature({
    id: "variance_ratio",
    title: "Variance ratio",
    help: "Above 1 when moves persist, and below 1 when they revert.",
    category: "statistics",
    tags: ["memory"],
    formula: "var(q-bar changes) / (q × var(one-bar changes)), inside the window",
    reference: "Lo and MacKinlay, as in ml4t-engineer",
    scale: "free",
    inputs: [],
    params: {
      window: period(100, { least: 4 }),
      q: period(5, { title: "Long change", help: "The bars that the longer changes span.", least: 2 }),
      source,
    },
    warmUp: ({ window: n }) => n - 1,
    run: ({ kernels, source: x }, { window: n, q }) => {
      demand(n >= q + 2, "variance_ratio", "a window of at least q + 2");
      const variance = (bars: number): Float64Array =>
        kernels.rollingSpread(kernels.changes(x, bars), n - bars).variance;
      return kernels.ratioOr(variance(q), variance(1), 1 / q, NaN);
    },
  }),
  feature({
    id: "rolling_drift",
    title: "Drift",
    help: "How far the mean of the window's second half lies above that of its first.",
    category: "statistics",
    tags: ["trend"],
    formula: "The difference of the halves' means; normalised, over √(var₁ / n₁ + var₂ / n₂)",
    reference: "ml4t-engineer",
    scale: "free",
    inputs: [],
    params: {
      window: period(100, { least: 4 }),
      normalize: flag({
        title: "In standard errors",
        help: "Otherwise it is in the units of the source.",
        default: true,
      }),
      source,
    },
    warmUp: ({ window: n }) => n - 1,
    run: ({ kernels, source: x }, { window: n, normalize }) => {
      const [first, second] = [n >> 1, n - (n >> 1)];
      const [older, newer] = [
        kernels.rollingSpread(kernels.lagged(x, second), first),
        kernels.rollingSpread(x, second),
      ];
      const drift = kernels.difference(newer.mean, older.mean);
      const error = kernels.squareRoots(
        kernels.combined(1 / first, older.variance, 1 / second, newer.variance),
      );
      return normalize ? kernels.ratio(drift, error) : drift;
    },
  }),
  feature({
    id: "rolling_kl_divergence",
    title: "Divergence of halves",
    help: "How unlike the histograms of the window's two halves are.",
    category: "statistics",
    tags: ["entropy"],
    formula:
      "Σ p ln(p / q) over equal bins across the window, p from its first half and q from its second, each plus 10⁻¹⁰",
    reference: "Kullback and Leibler, as in ml4t-engineer",
    scale: "free",
    inputs: [],
    params: {
      window: period(100, { least: 4, most: 2000 }),
      n_bins: count("Bins", "The number of equal bins.", "bins", 20, [2, 500]),
      source,
    },
    warmUp: ({ window: n }) => n - 1,
    run: ({ kernels, source: x }, { window: n, n_bins }) => kernels.halvesDivergence(x, n, n_bins),
  }),
  feature({
    id: "rolling_wasserstein",
    title: "Distance of halves",
    help: "How far the values of the window's first half must move to become its second.",
    category: "statistics",
    tags: ["trend"],
    formula: "The mean of |a − b| between the two sorted halves",
    reference: "ml4t-engineer",
    scale: "units",
    inputs: [],
    params: { window: period(100, { least: 4, most: 2000 }), source },
    warmUp: ({ window: n }) => n - 1,
    run: ({ kernels, source: x }, { window: n }) => kernels.halvesWasserstein(x, n),
  }),
];
