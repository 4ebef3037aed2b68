import { Encoding } from "#kernel-exports";
import { at } from "../../core/columns.ts";
import { choice } from "../params.ts";
import { demand, feature } from "./feature.ts";
import { featureOfReturns } from "./over-returns.ts";
import { amount, count, minor, period, source } from "./params.ts";

const ENCODINGS = { quantile: Encoding.Quantile, sigma: Encoding.Sigma, binary: Encoding.Binary };
const MOST_WORDS = 1_000_000;

const n_bins = count("Bins", "The number of bins that the window's values are put in.", "bins", 10, [2, 256]);
const encoding = minor(
  choice({
    title: "Encoding",
    help: "Bins of equal counts; equal bins across two deviations either side of the mean; or above zero or not.",
    options: { quantile: "Quantile", sigma: "Sigma", binary: "Sign" },
    default: "quantile",
  }),
);

export const entropyFeatures = [
  feature({
    id: "rolling_entropy",
    aliases: ["shannon_entropy"],
    title: "Shannon entropy",
    help: "How evenly the window's values are spread, in bits.",
    category: "ml",
    tags: ["entropy"],
    formula: "−Σ p log₂ p over equal bins across the window's range",
    reference: "Shannon, as in ml4t-engineer",
    scale: "free",
    inputs: [],
    params: { window: period(50, { least: 2, most: 2000 }), n_bins, source },
    warmUp: ({ window: n }) => n - 1,
    run: ({ kernels, source: x }, { window: n, n_bins: bins }) => kernels.histogramEntropy(x, n, bins, 1),
  }),
  feature({
    id: "rolling_entropy_lz",
    title: "Lempel–Ziv entropy",
    help: "Low when the window's patterns repeat.",
    category: "ml",
    tags: ["entropy"],
    formula: "log₂ n / the mean of 1 + the longest match within the n / 2 symbols before",
    reference: "Kontoyiannis, as in ml4t-engineer",
    scale: "free",
    inputs: [],
    params: { window: period(100, { least: 3, most: 500 }), encoding, n_bins, source },
    warmUp: ({ window: n }) => n - 1,
    run: ({ kernels, source: x }, { window: n, encoding: way, n_bins: bins }) =>
      kernels.lempelZivEntropy(x, n, ENCODINGS[way], bins),
  }),
  feature({
    id: "rolling_entropy_plugin",
    title: "Word entropy",
    help: "The entropy of runs of symbols, in bits a symbol.",
    category: "ml",
    tags: ["entropy"],
    formula: "−Σ p log₂ p over the overlapping words / the word length",
    reference: "López de Prado, as in ml4t-engineer",
    scale: "free",
    inputs: [],
    params: {
      window: period(50, { least: 2, most: 2000 }),
      encoding,
      n_bins,
      word_length: count("Word length", "The symbols in a word.", "symbols", 1, [1, 16]),
      source,
    },
    warmUp: ({ window: n }) => n - 1,
    run: ({ kernels, source: x }, { window: n, encoding: way, n_bins: bins, word_length: length }) => {
      const words = Array.from({ length }).reduce((total: number) => total * bins, 1);
      demand(
        length <= n && words <= MOST_WORDS,
        "rolling_entropy_plugin",
        "words no longer than its window, and at most a million of them",
      );
      return kernels.wordEntropy(x, n, ENCODINGS[way], bins, length, words);
    },
  }),
  featureOfReturns({
    id: "normalised_entropy",
    title: "Normalised entropy",
    help: "The Shannon entropy of the returns, from 0 to 1.",
    category: "statistics",
    tags: ["returns", "entropy"],
    formula: "−Σ p log p / log(bins), over equal bins across the window's range",
    reference: "SciPy",
    scale: "free",
    inputs: [],
    params: { period: period(100, { least: 2, most: 2000 }), n_bins },
    warmUp: ({ period: n }) => n - 1,
    run: ({ kernels, r }, { period: n, n_bins: bins }) =>
      kernels.scaled(
        kernels.histogramEntropy(r, n, bins, 1),
        Math.LN2 / at(kernels.logs(Float64Array.of(bins)), 0),
      ),
  }),
  featureOfReturns({
    id: "tsallis_entropy",
    title: "Tsallis entropy",
    help: "An entropy that can stress common or rare returns.",
    category: "statistics",
    tags: ["returns", "entropy"],
    formula: "(1 − Σ p^q) / (q − 1) over equal bins across the window's range; −Σ p ln p for q = 1",
    reference: "Tsallis",
    scale: "free",
    inputs: [],
    params: {
      period: period(100, { least: 2, most: 2000 }),
      n_bins,
      q: amount("q", "Above 1 the common values count for more.", "power", 2, [0.01, 10], [0.1, 4]),
    },
    warmUp: ({ period: n }) => n - 1,
    run: ({ kernels, r }, { period: n, n_bins: bins, q }) =>
      kernels.scaled(kernels.histogramEntropy(r, n, bins, q), q === 1 ? Math.LN2 : 1),
  }),
  featureOfReturns({
    id: "permutation_entropy",
    title: "Permutation entropy",
    help: "Low when the same orderings of returns keep coming.",
    category: "statistics",
    tags: ["returns", "entropy"],
    formula: "The entropy of the orderings of m consecutive values / log(m!)",
    reference: "Bandt and Pompe, as in AntroPy",
    scale: "free",
    inputs: [],
    params: {
      period: period(100, { least: 7 }),
      order: count("Order", "The values in an ordering.", "values", 3, [2, 6]),
    },
    warmUp: ({ period: n }) => n - 1,
    run: ({ kernels, r }, { period: n, order }) => kernels.permutationEntropy(r, n, order),
  }),
  featureOfReturns({
    id: "approximate_entropy",
    title: "Approximate entropy",
    help: "Low when runs that start alike go on alike.",
    category: "statistics",
    tags: ["returns", "entropy"],
    formula: "Φₘ − Φₘ₊₁, where Φₘ is the mean log share of runs of m values within the tolerance of each",
    reference: "Pincus, as in AntroPy",
    scale: "free",
    inputs: [],
    params: {
      period: period(50, { least: 7, most: 300 }),
      order: count("Order", "The values in a run.", "values", 2, [1, 5]),
      tolerance: amount(
        "Tolerance",
        "How near counts as alike, in deviations.",
        "× σ",
        0.2,
        [0.001, 5],
        [0.05, 1],
      ),
    },
    warmUp: ({ period: n }) => n - 1,
    run: ({ kernels, r }, { period: n, order, tolerance }) =>
      kernels.approximateEntropy(r, n, order, tolerance),
  }),
];
