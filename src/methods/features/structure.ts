import { at } from "../../core/columns.ts";
import type { Kernels } from "../../core/kernels/kernels.ts";
import { itemsOf, list } from "../params.ts";
import { demand, feature } from "./feature.ts";
import { minor, period } from "./params.ts";
import { midRange } from "./rolling.ts";

type Ranges = { kernels: Kernels } & Record<"high" | "low" | "close", Float64Array>;

const atr_period = minor(period(14, { title: "ATR period", help: "Distances are in ATRs of this period." }));
const shared = {
  category: "structure",
  reference: "Common practice",
  inputs: ["high", "low", "close"],
} as const;

function inAtrs({ kernels, high, low, close }: Ranges, n: number, distances: Float64Array[]): Float64Array[] {
  const atr = kernels.atr(high, low, close, n);
  return distances.map((distance) => kernels.ratio(distance, atr));
}

const periods = (values: string): ReturnType<typeof list> =>
  list(period(1), { title: "Periods", help: "The lines' periods, as a list.", default: values });
const ascending = (values: string): number[] =>
  itemsOf(values)
    .map(Number)
    .sort((a, b) => a - b);

const kijun = ({ kernels, high, low }: Omit<Ranges, "close">, n: number): Float64Array =>
  midRange(kernels, high, low, n);

const STACK_FORMULA =
  "The mean sign of each line minus the next slower; the lines' mean one-bar change in ATRs; the highest line minus the lowest in ATRs";

function stack(
  id: string,
  title: string,
  usual: string,
  lineOf: (input: Ranges, n: number) => Float64Array,
): ReturnType<typeof feature> {
  return feature({
    ...shared,
    id,
    title,
    help: "Whether lines of several periods are in order, how they slope, and how close together they lie.",
    tags: ["trend"],
    formula: STACK_FORMULA,
    scale: "free",
    params: { periods: periods(usual), atr_period },
    outputs: () => ["order", "slope", "compression"],
    warmUp: (values) => Math.max(...ascending(values.periods), values.atr_period),
    run(input, values) {
      const { kernels } = input;
      const lines = ascending(values.periods).map((n) => lineOf(input, n));
      demand(lines.length > 1, id, "at least two periods");
      const mean = (parts: Float64Array[]): Float64Array =>
        kernels.scaled(
          parts.reduce((a, b) => kernels.combined(1, a, 1, b)),
          1 / parts.length,
        );
      const extreme = (pick: typeof Math.max): Float64Array =>
        lines.reduce((a, b) => a.map((value, bar) => pick(value, at(b, bar))));
      const order = mean(lines.slice(1).map((slower, i) => kernels.crossSign(at(lines, i), slower)));
      const slope = mean(lines.map((line) => kernels.changes(line, 1)));
      return [
        order,
        ...inAtrs(input, values.atr_period, [
          slope,
          kernels.difference(extreme(Math.max), extreme(Math.min)),
        ]),
      ];
    },
  });
}

export const structureFeatures = [
  feature({
    ...shared,
    id: "candle_anatomy",
    title: "Candle anatomy",
    help: "The candle's body and its two wicks, in ATRs.",
    tags: ["candle"],
    formula: "close − open; high − max(open, close); min(open, close) − low; each over the ATR",
    scale: "free",
    inputs: ["open", "high", "low", "close"],
    params: { atr_period },
    outputs: () => ["body", "upper_wick", "lower_wick"],
    warmUp: (values) => values.atr_period,
    run(input, values) {
      const { kernels, open, high, low, close } = input;
      const edge = (pick: typeof Math.max): Float64Array =>
        open.map((price, bar) => pick(price, at(close, bar)));
      return inAtrs(input, values.atr_period, [
        kernels.difference(close, open),
        kernels.difference(high, edge(Math.max)),
        kernels.difference(edge(Math.min), low),
      ]);
    },
  }),
  stack("ema_stack", "EMA stack", "8, 21, 55", ({ kernels, close }, n) => kernels.ema(close, n)),
  feature({
    ...shared,
    id: "kijun",
    title: "Kijun lines",
    help: "The middle of the range over each period, as in an Ichimoku chart.",
    tags: ["level", "range"],
    formula: "(max high + min low) / 2, for each period",
    scale: "level",
    inputs: ["high", "low"],
    params: { periods: minor(periods("9, 26, 52")) },
    outputs: (values) => ascending(values.periods).map(String),
    warmUp: (values) => Math.max(...ascending(values.periods)) - 1,
    run: (input, values) => ascending(values.periods).map((n) => kijun(input, n)),
  }),
  stack("kijun_stack", "Kijun stack", "9, 26, 52", kijun),
  feature({
    ...shared,
    id: "fractal_distance",
    title: "Distance to support and resistance",
    help: "How far the close lies from the last swing low and high. A swing counts only from the bar that confirms it.",
    tags: ["range", "level"],
    formula:
      "close − the last low below the w lows on each side; the last such high − close; each over the ATR. Until there is one, the extreme so far",
    reference: "Williams' fractals",
    scale: "free",
    params: {
      wing: period(2, { title: "Wing", help: "The bars on each side that a swing must exceed." }),
      atr_period,
    },
    outputs: () => ["support", "resistance"],
    warmUp: (values) => values.atr_period,
    run(input, { wing, atr_period: n }) {
      const { kernels, high, low, close } = input;
      return inAtrs(input, n, [
        kernels.difference(close, kernels.lastFractal(low, wing, -1)),
        kernels.difference(kernels.lastFractal(high, wing, 1), close),
      ]);
    },
  }),
  feature({
    ...shared,
    id: "volume_profile_position",
    title: "Position in the volume profile",
    help: "The share of recent volume that traded below the close.",
    tags: ["volume", "range"],
    formula: "Σ volume below the close / Σ volume, each bar's being spread evenly from its low to its high",
    scale: "free",
    inputs: ["high", "low", "close", "volume"],
    params: { period: period(50, { most: 2000 }) },
    warmUp: ({ period: n }) => n - 1,
    run: ({ kernels, high, low, close, volume }, { period: n }) =>
      kernels.volumeBelow(high, low, close, volume, n),
  }),
];
