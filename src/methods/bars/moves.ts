import { at } from "../../core/columns.ts";
import { mean } from "../../core/statistics.ts";
import { choice, flag, integer, number } from "../params.ts";
import type { Tape } from "../tape.ts";
import { barsOf, sampler } from "./sampler.ts";
import { SIZE_RANGE } from "./sizing.ts";

/** The mean range of `count` bars of equal length, as a first guess at a move that gives as many. */
function typicalRange(tape: Tape, count: number, relative: boolean): number {
  const { high, low, open } = barsOf(
    tape,
    tape.kernels.cutByTicks(tape.facts.rows, Math.max(2, Math.round(tape.facts.rows / count))),
  );
  return mean(high.map((top, bar) => (top - at(low, bar)) / (relative ? at(open, bar) : 1))) || 1;
}

export const cusumBars = sampler({
  id: "cusum",
  title: "CUSUM",
  help: "A bar closes once the price has risen from its low, or fallen from its high, by a set log return.",
  needs: ["ticks", "positive_prices"],
  params: {
    threshold: number({
      title: "Threshold",
      help: "A log return: 0.01 is about 1%.",
      range: SIZE_RANGE,
      unit: "return",
    }),
    volatility_multiple: number({
      title: "Scale with volatility",
      help: "Above 0, the threshold is at least this many deviations of one trade's return.",
      range: [0, 1e6],
      slider: [0, 40],
      default: 0,
      unit: "× σ",
    }),
    volatility_span: integer({
      title: "Volatility span",
      help: "The span of the exponential weights in that deviation.",
      range: [2, 10_000_000],
      slider: [50, 10_000],
      default: 1000,
      unit: "ticks",
      appliesWhen: (values) => values.volatility_multiple !== 0,
    }),
    whole_timestamps: flag({
      title: "Keep equal times together",
      help: "A bar never closes between two trades with the same time.",
      default: false,
    }),
  },
  size: { guess: (tape, count) => typicalRange(tape, count, true), values: (threshold) => ({ threshold }) },
  cut: ({ kernels, ticks }, values) => ({
    ends: kernels.cutByCusum(ticks, {
      threshold: values.threshold,
      volatilityMultiple: values.volatility_multiple,
      volatilitySpan: values.volatility_span,
      wholeTimestamps: values.whole_timestamps,
    }),
  }),
});

export const rangeBars = sampler({
  id: "range",
  title: "Range",
  help: "A bar closes once its high and low are a set distance apart.",
  needs: ["ticks"],
  optionNeeds: { unit: { fraction: ["positive_prices"] } },
  params: {
    unit: choice({
      title: "Range unit",
      help: "A distance in price, or a share of the bar's open.",
      options: { price: "Price", fraction: "Fraction" },
      default: "price",
    }),
    threshold: number({
      title: "Range",
      help: "The trade that reaches it closes the bar.",
      unit: ({ unit }) => (unit === "fraction" ? "× price" : "price"),
      range: SIZE_RANGE,
      measuredIn: "unit",
    }),
  },
  size: {
    guess: (tape, count, { unit }) => typicalRange(tape, count, unit === "fraction"),
    values: (threshold) => ({ threshold }),
  },
  cut: ({ kernels, ticks }, { threshold, unit }) => ({
    ends: kernels.cutByRange(ticks.price, threshold, unit === "fraction"),
  }),
});
