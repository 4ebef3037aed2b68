import { Taper } from "#kernel-exports";
import { at, numbers } from "../../core/columns.ts";
import { choice, column, flag, itemsOf, list, optional } from "../params.ts";
import { annualised, yearly } from "./annualise.ts";
import { feature } from "./feature.ts";
import { featureOfReturns } from "./over-returns.ts";
import { amount, count, minor, period, source } from "./params.ts";
import { percentileRank } from "./rolling.ts";

const periods = (title: string, help: string, values: string, least = 1): ReturnType<typeof list> =>
  list(period(least, { least }), { title, help, default: values, isMinor: true });
const numbersIn = (values: string): number[] => itemsOf(values).map(Number);
const longest = (values: string): number => Math.max(...numbersIn(values));

const REGIMES: Record<number, string> = { [-1]: "bear", 0: "neutral", 1: "bull" };
const TAPERS = { exponential: Taper.Exponential, linear: Taper.Linear, sqrt: Taper.SquareRoot };

/** The products of up to `degree` of the columns 0 … count − 1, each once, by degree. */
function products(columns: number, degree: number): number[][] {
  const all: number[][] = [[]];
  for (const term of all) {
    for (let next = term.at(-1) ?? 0; next < columns && term.length < degree; next++)
      all.push([...term, next]);
  }
  return all;
}

function termsOf(values: { second?: string; max_degree: number; include_bias: boolean }): number[][] {
  return products(values.second === undefined ? 1 : 2, values.max_degree).slice(values.include_bias ? 0 : 1);
}

export const transformFeatures = [
  feature({
    id: "create_lag_features",
    title: "Lags",
    help: "Earlier values of the source, and its changes since.",
    category: "ml",
    tags: ["level", "returns"],
    formula: "For each lag: x then; x − x then; x / x then",
    reference: "ml4t-engineer",
    scale: "units",
    inputs: [],
    params: {
      lags: periods("Lags", "How many bars back, as a list.", "1, 2, 3, 5, 10"),
      include_diff: flag({ title: "Differences", help: "Adds the change over each lag.", default: true }),
      include_ratio: flag({ title: "Ratios", help: "Adds the ratio over each lag.", default: false }),
      source,
    },
    outputs: ({ lags, include_diff, include_ratio }) =>
      numbersIn(lags).flatMap((lag) => [
        `lag_${lag}`,
        ...(include_diff ? [`diff_${lag}`] : []),
        ...(include_ratio ? [`ratio_${lag}`] : []),
      ]),
    warmUp: ({ lags }) => longest(lags),
    run: ({ kernels, source: x }, { lags, include_diff, include_ratio }) =>
      numbersIn(lags).flatMap((lag) => {
        const then = kernels.lagged(x, lag);
        return [
          then,
          ...(include_diff ? [kernels.difference(x, then)] : []),
          ...(include_ratio ? [kernels.ratio(x, then)] : []),
        ];
      }),
  }),
  feature({
    id: "multi_horizon_returns",
    title: "Returns over several periods",
    help: "The past return over each period.",
    category: "ml",
    tags: ["returns"],
    formula: "x / (x h bars earlier) − 1, or the logarithm of that ratio",
    reference: "ml4t-engineer",
    scale: "free",
    inputs: [],
    needs: ["positive_prices"],
    params: {
      horizons: periods("Periods", "How many bars back, as a list.", "1, 5, 10, 30, 60"),
      log_returns: flag({ title: "Logarithms", help: "Gives log returns.", default: false }),
      source,
    },
    outputs: ({ horizons, log_returns }) =>
      numbersIn(horizons).map((h) => `${log_returns ? "log_" : ""}ret_${h}m`),
    warmUp: ({ horizons }) => longest(horizons),
    run: ({ kernels, source: x }, { horizons, log_returns }) =>
      numbersIn(horizons).map((h) =>
        log_returns ? kernels.logRatio(x, kernels.lagged(x, h)) : kernels.returns(x, h),
      ),
  }),
  feature({
    id: "percentile_rank_features",
    title: "Percentile ranks",
    help: "The percentile rank over each of several windows.",
    category: "ml",
    tags: ["oscillator"],
    formula: "percentile_rank for each window",
    reference: "ml4t-engineer",
    scale: "free",
    inputs: [],
    params: {
      windows: periods("Windows", "Their lengths in bars, as a list.", "20, 50, 100", 2),
      method: minor(
        choice({
          title: "Ties",
          help: "Equal values count half.",
          options: { average: "Average" },
          default: "average",
        }),
      ),
      source,
    },
    outputs: ({ windows }) => numbersIn(windows).map((n) => `rank_${n}`),
    warmUp: ({ windows }) => longest(windows) - 1,
    run: ({ kernels, source: x }, { windows }) =>
      numbersIn(windows).map((n) => percentileRank(kernels, x, n)),
  }),
  feature({
    id: "cyclical_encode",
    title: "Cyclical encoding",
    help: "Puts a repeating value, such as the hour, on a circle.",
    category: "ml",
    tags: ["cycle", "calendar"],
    formula: "sin and cos of 2π x / period",
    reference: "ml4t-engineer",
    scale: "units",
    inputs: [],
    params: {
      period: amount(
        "Period",
        "The value at which the source comes round again.",
        "as source",
        24,
        [1e-9, 1e12],
        [1, 400],
      ),
      source,
    },
    outputs: () => ["cyclical_sin", "cyclical_cos"],
    warmUp: () => 0,
    run: ({ kernels, source: x }, { period: cycle }) => {
      const { sin, cos } = kernels.wave(x, cycle);
      return [sin, cos];
    },
  }),
  feature({
    id: "fourier_features",
    title: "Fourier terms",
    help: "Waves that count bars from the start of the data. They ignore the price.",
    category: "ml",
    tags: ["cycle"],
    formula: "sin and cos of 2π k × bar / period, for each k",
    reference: "ml4t-engineer",
    scale: "free",
    inputs: ["close"],
    params: {
      n_components: count("Waves", "The number of harmonics.", "waves", 10, [1, 50]),
      period: period(390, { help: "The length of the longest wave.", most: 1_000_000 }),
    },
    outputs: ({ n_components: length }) =>
      Array.from({ length }, (_, k) => [`fourier_sin_${k + 1}`, `fourier_cos_${k + 1}`]).flat(),
    warmUp: () => 0,
    run: ({ kernels, close }, { n_components: length, period: cycle }) =>
      Array.from({ length }, (_, k) =>
        kernels.wave(
          numbers(close.length, (bar) => (k + 1) * bar),
          cycle,
        ),
      ).flatMap(({ sin, cos }) => [sin, cos]),
  }),
  feature({
    id: "interaction_features",
    title: "Interactions",
    help: "The source and a second column, with their powers and products.",
    category: "ml",
    tags: ["level"],
    formula: "Every product of up to max_degree of the columns",
    reference: "ml4t-engineer",
    scale: "units",
    inputs: [],
    params: {
      max_degree: count("Degree", "The most factors in a product.", "factors", 2, [1, 3]),
      include_bias: flag({ title: "Constant", help: "Adds a column of ones.", default: false }),
      source,
      second: column({ title: "Second column", help: "Another column or feature.", isOptional: true }),
    },
    outputs: (values) =>
      termsOf(values).map((term) => term.map((factor) => `feat_${factor}`).join("_x_") || "bias"),
    warmUp: () => 0,
    run: ({ kernels, source: x, second }, values) =>
      termsOf(values).map((term) =>
        term.reduce(
          (total, factor) => kernels.product(total, factor === 0 ? x : second),
          x.map(() => 1) as Float64Array,
        ),
      ),
  }),
  feature({
    id: "regime_conditional_features",
    title: "By regime",
    help: "The source in each regime, and 0 outside it.",
    category: "ml",
    tags: ["level"],
    formula: "x where the regime equals each value, else 0",
    reference: "ml4t-engineer",
    scale: "units",
    inputs: [],
    params: {
      regime_values: list(count("Regime", "A value of the regime.", "code", 0, [-1000, 1000]), {
        title: "Regimes",
        help: "The values of the regime, as a list.",
        default: "-1, 0, 1",
        isMinor: true,
      }),
      source,
      regime: column({
        title: "Regime",
        help: "A column or feature of whole numbers. Left empty, the direction of the source's move.",
        isOptional: true,
      }),
    },
    outputs: ({ regime_values }) =>
      numbersIn(regime_values).map((value) => `feat_${REGIMES[value] ?? value}`),
    warmUp: ({ regime }) => (regime === undefined ? 1 : 0),
    run: ({ kernels, source: x, regime }, values) => {
      const state = values.regime === undefined ? kernels.moveSigns(x, false) : regime;
      return numbersIn(values.regime_values).map((wanted) =>
        state.map((now, bar) => (Number.isNaN(now) ? NaN : now === wanted ? at(x, bar) : 0)),
      );
    },
  }),
  feature({
    id: "time_decay_weights",
    title: "Decay-weighted mean",
    help: "The mean of the source, under weights that fall with age.",
    category: "ml",
    tags: ["level", "trend"],
    formula:
      "Σ w x, where w sums to 1 and is 2^(−age / half-life), falls in a line to 0, or goes as √(n − age)",
    reference: "ml4t-engineer",
    scale: "level",
    inputs: [],
    params: {
      lookback: period(20, { least: 3, most: 2000 }),
      decay_type: choice({
        title: "Decay",
        help: "How the weights fall with age.",
        options: { exponential: "Exponential", linear: "Linear", sqrt: "Root" },
        default: "exponential",
      }),
      half_life: optional(period(6, { title: "Half-life", help: "Left empty, a third of the period." })),
      source,
    },
    warmUp: ({ lookback }) => lookback - 1,
    run: ({ kernels, source: x }, { lookback, decay_type, half_life = Math.floor(lookback / 3) }) =>
      kernels.weightedWindow(x, kernels.taperWeights(lookback, TAPERS[decay_type], half_life, 0)),
  }),
  featureOfReturns({
    id: "volatility_adjusted_returns",
    title: "Volatility-adjusted return",
    help: "The last return, in units of its recent volatility.",
    category: "ml",
    tags: ["returns"],
    formula: "r / the sample deviation of r, or r / a column",
    reference: "ml4t-engineer",
    scale: "free",
    inputs: [],
    params: {
      vol_lookback: period(20, { least: 2 }),
      annualize: { ...yearly.annualize, default: false },
      volatility: column({
        title: "Volatility",
        help: "A column or feature to divide by instead.",
        isOptional: true,
      }),
    },
    warmUp: ({ volatility, vol_lookback }) => (volatility === undefined ? vol_lookback - 1 : 0),
    run: ({ kernels, volatility, r }, values) =>
      annualised(
        kernels,
        kernels.ratio(
          r,
          values.volatility === undefined ? kernels.rollingDeviation(r, values.vol_lookback, 1) : volatility,
        ),
        values,
      ),
  }),
];
