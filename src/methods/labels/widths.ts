// The widths of barriers: their units, and what they are when left to the data.
import { at } from "../../core/columns.ts";
import { roundToDigits } from "../../core/rounding.ts";
import { durationOf, usualStep } from "../../core/time.ts";
import { type NumberParam, OFF, type ParamValues, choice, number } from "../params.ts";
import type { Sampled } from "../tape.ts";
import { barVolatility } from "../volatility.ts";

const UNIT_LABELS = { volatility: "× σ", atr: "× ATR", fraction: "× price", price: "price" };
const WIDTH_RANGE = [1e-12, 1e12] as const;

type Unit = keyof typeof UNIT_LABELS;

export const unitParam = choice<Unit>({
  title: "Barrier unit",
  help: "What the widths are multiples of. Volatility and ATR are those of one bar, as known at the event.",
  options: { volatility: "Volatility", atr: "ATR", fraction: "Fraction of price", price: "Price distance" },
});

export function width(title: string, help: string, appliesWhen: NumberParam["appliesWhen"]): NumberParam {
  const unit = (values: ParamValues): string => UNIT_LABELS[values.unit as Unit];
  return number({ title, help, range: WIDTH_RANGE, unit, measuredIn: "unit", appliesWhen });
}

/** The price distance of one unit of width: a value for each bar, or one for all. */
export function unitDistance(
  input: Sampled,
  entryPrice: Float64Array,
  values: { unit: Unit; volatility_span: number; atr_period: number },
): Float64Array {
  const { high, low, close } = input.bars;
  const { kernels } = input.tape;
  switch (values.unit) {
    case "volatility":
      return kernels.product(barVolatility(input, values.volatility_span), entryPrice);
    case "atr":
      return kernels.atr(high, low, close, values.atr_period);
    case "fraction":
      return entryPrice;
    case "price":
      return Float64Array.of(1);
  }
}

/** Automatic widths look only at this many bars from the start, so later data cannot move them. */
const LEADING_BARS = 200;
/** A random walk leaves a band of this many deviations, times √bars, in about two trades of three. */
const BALANCED_DEVIATIONS = 0.9;
/** A random walk's deviation per bar, as a share of its true range. */
const DEVIATION_PER_ATR = 0.7;
const USUAL_HORIZON = 20;

function horizonInBars({ bars: { closeTime } }: Sampled, length: number | string): number {
  if (length === OFF) return USUAL_HORIZON;
  if (typeof length === "number") return length;
  const barLength = usualStep(closeTime.subarray(0, LEADING_BARS + 1), 0.5);
  return Math.max(1, Number(durationOf(length)) / barLength || 1);
}

/** The size of one bar's typical move, in the barriers' unit. */
function deviationIn({ bars: { close } }: Sampled, unit: Unit): number {
  if (unit === "volatility") return 1;
  if (unit === "atr") return DEVIATION_PER_ATR;
  let [bar, squares] = [1, 0];
  for (; bar < close.length && (bar <= LEADING_BARS || squares === 0); bar++) {
    const move = (at(close, bar) - at(close, bar - 1)) / (unit === "fraction" ? at(close, bar - 1) : 1);
    squares += move * move;
  }
  return Math.sqrt(squares / (bar - 1));
}

export function balancedWidth(input: Sampled, unit: Unit, horizon: number | string): number {
  const width = BALANCED_DEVIATIONS * deviationIn(input, unit) * Math.sqrt(horizonInBars(input, horizon));
  return width > WIDTH_RANGE[0] && width < WIDTH_RANGE[1] ? roundToDigits(width, 2) : 0.01;
}
