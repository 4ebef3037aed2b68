// Metrics from inside the bar. Each adds columns to the bars.
import type { ProfileRules } from "#kernel-exports";
import type { NumberKind } from "../../core/table.ts";
import { type MethodInfo, methodById } from "../method.ts";
import { type ParamValues, type Params, type ValuesOf, choice, integer, number } from "../params.ts";
import type { Sampled } from "../tape.ts";

/** Each column's name and kind. */
type Outputs = Record<string, NumberKind>;

interface Metric<P extends Params = Params, Values = ParamValues> extends MethodInfo<P> {
  outputs: (values: Values) => Outputs;
  /** One column for each output, in their order. */
  run: (input: Sampled, values: Values) => Float64Array[];
}

function metric<P extends Params>(declaration: Metric<P, ValuesOf<P>>): Metric {
  return declaration as unknown as Metric;
}

const SOURCE = choice({
  title: "Of",
  help: "The trades' prices, or their sizes.",
  options: { price: "Price", size: "Size" },
  default: "price",
});

const PROFILE_PARAMS = {
  bins: integer({
    title: "Bins",
    help: "How many price levels lie between the low and the high.",
    range: [1, 1000],
    unit: "levels",
    slider: [2, 100],
    default: 20,
  }),
  scale: choice({
    title: "Bin scale",
    help: "Bins of equal width, or of equal ratio.",
    options: { linear: "Linear", log: "Log" },
    default: "linear",
  }),
  value_area: number({
    title: "Value area",
    help: "The share of the volume that it holds.",
    unit: "× volume",
    range: [0.01, 1],
    slider: [0.5, 1],
    default: 0.7,
  }),
};

export function profileRules(values: ParamValues): ProfileRules {
  return {
    bins: Number(values.bins),
    logarithmic: values.scale === "log",
    valueShare: Number(values.value_area),
  };
}

export const profileMetric = metric({
  id: "volume_profile",
  title: "Volume profile",
  help: "Where in its range the bar traded: the point of control, the value area and the profile's shape.",
  needs: ["ticks", "volume"],
  optionNeeds: { scale: { log: ["positive_prices"] } },
  params: PROFILE_PARAMS,
  outputs: () => ({
    poc: "price",
    poc_position: "number",
    value_area_low: "price",
    value_area_high: "price",
    profile_mean: "price",
    profile_median: "price",
    profile_spread: "quantity",
    profile_skew: "number",
    profile_kurtosis: "number",
    profile_modes: "integer",
  }),
  run: ({ tape, bars }, values) => {
    const found = tape.kernels.barProfiles(tape.ticks, bars.ends, profileRules(values));
    const { control, controlPosition, valueLow, valueHigh, mean, median, spread, skew, kurtosis, modes } =
      found;
    return [control, controlPosition, valueLow, valueHigh, mean, median, spread, skew, kurtosis, modes];
  },
});

const moments = (["skewness", "kurtosis"] as const).map((id) =>
  metric({
    id,
    title: id === "skewness" ? "Skewness" : "Kurtosis",
    help:
      id === "skewness"
        ? "Whether the bar's trades lean to one side of their mean."
        : "How heavy the tails of the bar's trades are; 0 is normal.",
    needs: ["ticks"],
    optionNeeds: { source: { size: ["volume"] } },
    params: { source: SOURCE },
    outputs: ({ source }) => ({ [`${source}_${id}`]: "number" }),
    run: ({ tape, bars }, { source }) => [tape.kernels.barMoments(tape.ticks[source], bars.ends)[id]],
  }),
);

export const metrics: readonly Metric[] = [
  ...moments,
  metric({
    id: "hurst",
    title: "Hurst exponent",
    help: "Above 0.5 the bar's prices trend, and below it they revert. It takes eight trades, and some movement.",
    needs: ["ticks"],
    params: {},
    outputs: () => ({ hurst: "number" }),
    run: ({ tape, bars }) => [tape.kernels.barHurst(tape.ticks.price, bars.ends)],
  }),
  metric({
    id: "largest_trade",
    title: "Largest trade",
    help: "The size and price of the bar's largest trade.",
    needs: ["ticks", "volume"],
    params: {},
    outputs: () => ({ largest_trade: "quantity", largest_trade_price: "price" }),
    run: ({ tape: { kernels, ticks }, bars }) => {
      const { size, price } = kernels.barLargestTrade(ticks.price, ticks.size, bars.ends);
      return [size, price];
    },
  }),
  metric({
    id: "median_size",
    title: "Median trade size",
    help: "The size of the bar's typical trade.",
    needs: ["ticks", "volume"],
    params: {},
    outputs: () => ({ median_size: "quantity" }),
    run: ({ tape, bars }) => [tape.kernels.barMedianSize(tape.ticks.size, bars.ends)],
  }),
  metric({
    id: "realised_variance",
    title: "Realised variance",
    help: "The sum of squared log returns from trade to trade inside the bar.",
    needs: ["ticks", "positive_prices"],
    params: {},
    outputs: () => ({ realised_variance: "quantity" }),
    run: ({ tape, bars }) => [tape.kernels.barRealisedVariance(tape.ticks.price, bars.ends)],
  }),
  metric({
    id: "delta",
    title: "Order-flow delta",
    help: "Buy volume minus sell volume.",
    needs: ["flow"],
    params: {},
    outputs: () => ({ delta: "quantity" }),
    run: ({ tape, bars }) => [tape.kernels.difference(bars.buyVolume, bars.sellVolume)],
  }),
  profileMetric,
];

/** An SQL aggregate over one bar's ticks, under a name of the user's. */
export interface CustomMetric {
  readonly name: string;
  readonly sql: string;
}

/** One entry of a recipe's `metrics`. */
export type MetricChoice = CustomMetric | { readonly name: string; readonly params: ParamValues };

export function metricOutputs(choice: MetricChoice): Outputs {
  return "sql" in choice
    ? { [choice.name]: "quantity" }
    : methodById(metrics, choice.name).outputs(choice.params);
}
