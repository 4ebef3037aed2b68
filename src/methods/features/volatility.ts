import { type NumberParam, flag } from "../params.ts";
import { volatilityWarmUp } from "../volatility.ts";
import { annualised, yearly } from "./annualise.ts";
import { featureOfReturns } from "./over-returns.ts";
import { amount, minor, period } from "./params.ts";
import { percentileRank } from "./rolling.ts";

const GARCH_SEED = 20;

const level = (title: string, help: string, value: number): NumberParam =>
  amount(title, help, "a bar", value, [0, 100], [0, 0.05]);

export const volatilityFeatures = [
  featureOfReturns({
    id: "volatility",
    title: "Volatility",
    help: "The exponentially weighted deviation of returns, as the barriers use it.",
    category: "volatility",
    tags: ["returns"],
    formula: "The deviation of r, as pandas' ewm(span).std()",
    reference: "López de Prado",
    scale: "free",
    inputs: [],
    params: {
      span: period(20, { title: "Span", help: "The span of the exponential weights.", least: 2 }),
    },
    warmUp: ({ span }) => volatilityWarmUp(span) - 1,
    run: ({ kernels, r }, { span }) => kernels.ewmVolatility(r, span, volatilityWarmUp(span)),
  }),
  featureOfReturns({
    id: "ewma_volatility",
    title: "EWMA volatility",
    help: "The root of an exponential average of squared returns.",
    category: "volatility",
    tags: ["returns"],
    formula: "√v, where v moves 1 / span of the way to r², starting there; normalised, tanh((ln √v − μ) / σ)",
    reference: "ml4t-engineer",
    scale: "free",
    inputs: [],
    params: {
      span: period(120, { title: "Span", help: "The newest square has a weight of one over this." }),
      normalize: flag({
        title: "Normalise",
        help: "Squashes its logarithm between −1 and 1.",
        default: false,
      }),
      mu: minor(amount("μ", "The log volatility that becomes 0.", "ln σ", -5, [-50, 50], [-12, 0])),
      sigma: minor(
        amount("σ", "The change in log volatility that counts as one.", "ln σ", 2, [0.001, 100], [0.1, 5]),
      ),
    },
    warmUp: () => 0,
    run: ({ kernels, r }, { span, normalize, mu, sigma }) => {
      const volatility = kernels.squareRoots(kernels.smooth(kernels.product(r, r), 1, 1 / span));
      return normalize ? kernels.squashedLog(volatility, mu, sigma) : volatility;
    },
  }),
  featureOfReturns({
    id: "realized_volatility",
    title: "Realised volatility",
    help: "The standard deviation of recent returns.",
    category: "volatility",
    tags: ["returns"],
    formula: "The sample deviation of r over n bars",
    reference: "ml4t-engineer",
    scale: "free",
    inputs: [],
    params: { period: period(20, { least: 2 }), ...yearly },
    warmUp: ({ period: n }) => n - 1,
    run: ({ kernels, r }, values) =>
      annualised(kernels, kernels.rollingDeviation(r, values.period, 1), values),
  }),
  featureOfReturns({
    id: "conditional_volatility_ratio",
    title: "Up against down volatility",
    help: "Above 1 when rises vary more than falls.",
    category: "volatility",
    tags: ["returns", "tail"],
    formula:
      "deviation(r where r > threshold, else 0) / deviation(|r| where r < threshold, else 0); 1 if that is 0",
    reference: "ml4t-engineer",
    scale: "free",
    inputs: [],
    params: {
      threshold: minor(
        amount("Threshold", "The return that parts rises from falls.", "return", 0, [-1, 1], [-0.01, 0.01]),
      ),
      period: period(20, { least: 2 }),
    },
    warmUp: ({ period: n }) => n - 1,
    run: ({ kernels, r }, { threshold, period: n }) => {
      const beyond = (sign: number): Float64Array =>
        kernels.product(r, kernels.above(kernels.scaled(r, sign), sign * threshold));
      return kernels.ratioOr(
        kernels.rollingDeviation(beyond(1), n, 1),
        kernels.rollingDeviation(kernels.magnitudes(beyond(-1)), n, 1),
        1,
        1,
      );
    },
  }),
  featureOfReturns({
    id: "garch_forecast",
    title: "GARCH forecast",
    help: "The volatility that a GARCH(1,1) with the given weights expects. Nothing is fitted.",
    category: "volatility",
    tags: ["returns", "memory"],
    formula:
      "v = ω + α (previous r)² + β v, from the variance of the first 20 returns; then v = ω + (α + β) v for each bar ahead; √v",
    reference: "Bollerslev, as in ml4t-engineer",
    scale: "free",
    inputs: [],
    params: {
      horizon: period(1, { title: "Horizon", help: "How many bars ahead." }),
      omega: minor(amount("ω", "The variance added each bar.", "return²", 1e-5, [0, 1], [0, 1e-4])),
      alpha: minor(amount("α", "The weight of the last squared return.", "weight", 0.1, [0, 1])),
      beta: minor(amount("β", "The weight of the last variance.", "weight", 0.85, [0, 1])),
    },
    warmUp: () => GARCH_SEED - 1,
    run: ({ kernels, r }, { horizon, omega, alpha, beta }) =>
      kernels.garchForecast(r, { horizon, omega, alpha, beta, seedReturns: GARCH_SEED }),
  }),
  featureOfReturns({
    id: "volatility_of_volatility",
    title: "Volatility of volatility",
    help: "How unsteady the volatility itself is.",
    category: "volatility",
    tags: ["returns"],
    formula: "The sample deviation of the one-bar relative changes of realised volatility",
    reference: "ml4t-engineer",
    scale: "free",
    inputs: [],
    params: {
      vol_period: period(20, { title: "Volatility period", least: 2 }),
      vov_period: period(20, { title: "Outer period", least: 2 }),
      annualize: yearly.annualize,
    },
    warmUp: ({ vol_period, vov_period }) => vol_period + vov_period - 1,
    run: ({ kernels, r }, values) =>
      annualised(
        kernels,
        kernels.rollingDeviation(
          kernels.returns(kernels.rollingDeviation(r, values.vol_period, 1), 1),
          values.vov_period,
          1,
        ),
        values,
      ),
  }),
  featureOfReturns({
    id: "volatility_percentile_rank",
    title: "Volatility percentile",
    help: "Where the volatility stands among its recent values, from 0 to 100.",
    category: "volatility",
    tags: ["returns"],
    formula: "percentile_rank of realised volatility, over the lookback",
    reference: "ml4t-engineer",
    scale: "free",
    inputs: [],
    params: {
      period: period(20, { least: 2 }),
      lookback: period(252, { title: "Lookback", least: 2 }),
    },
    warmUp: ({ period: n, lookback }) => n + lookback - 2,
    run: ({ kernels, r }, { period: n, lookback }) =>
      percentileRank(kernels, kernels.rollingDeviation(r, n, 1), lookback),
  }),
  featureOfReturns({
    id: "volatility_regime_probability",
    title: "Volatility regimes",
    help: "The shares of recent bars with low, medium and high volatility.",
    category: "volatility",
    tags: ["returns"],
    formula:
      "The share of the lookback in which the sample deviation of r lay below, between and above the thresholds; that deviation",
    reference: "ml4t-engineer",
    scale: "free",
    inputs: [],
    params: {
      low_vol_threshold: minor(level("Low below", "The volatility a bar that is still low.", 0.01)),
      high_vol_threshold: minor(level("High from", "The volatility a bar that is high.", 0.02)),
      period: period(20, { least: 2 }),
      lookback: period(100, { title: "Lookback" }),
    },
    outputs: () => ["prob_low_vol", "prob_med_vol", "prob_high_vol", "current_vol"],
    warmUp: ({ period: n, lookback }) => n + lookback - 2,
    run: ({ kernels, r }, { low_vol_threshold, high_vol_threshold, period: n, lookback }) => {
      const volatility = kernels.rollingDeviation(r, n, 1);
      const below = (limit: number): Float64Array =>
        kernels.rollingMean(kernels.above(kernels.scaled(volatility, -1), -limit), lookback);
      const [low, notHigh] = [below(low_vol_threshold), below(high_vol_threshold)];
      return [
        low,
        kernels.oneSided(kernels.difference(notHigh, low), 1),
        kernels.affine(notHigh, -1, 1),
        volatility,
      ];
    },
  }),
];
