// What every labeler with barriers does.
import { Path, Tie } from "#kernel-exports";
import { at } from "../../core/columns.ts";
import { InputError, type Notice } from "../../core/errors.ts";
import { NANOSECONDS } from "../../core/time.ts";
import { areDaily, suggestCalendar, tradingHorizon } from "../calendars/limits.ts";
import type { MethodInfo } from "../method.ts";
import type { Need } from "../needs.ts";
import { OFF } from "../params.ts";
import { type Sampled, ofNextBar } from "../tape.ts";
import type { BarrierValues } from "./barrier-params.ts";
import { horizonsOf } from "./horizons.ts";
import type { LabelSet, LabelerInput } from "./labeler.ts";
import { balancedWidth, unitDistance } from "./widths.ts";

const PATHS = { ticks: Path.Ticks, high_low: Path.HighLow, close: Path.Close };
const TIES = { order: Tie.Order, stop_loss: Tie.StopLoss, take_profit: Tie.TakeProfit };

export const BARRIER_CLASSES = ["take_profit", "stop_loss", "timeout"] as const;

export const BARRIER_NEEDS: MethodInfo["optionNeeds"] = {
  unit: { volatility: ["positive_prices"], fraction: ["positive_prices"] },
  path: { ticks: ["ticks"], high_low: ["range"] },
  entry: { next_open: ["range"] },
  trail_in_proportion: { true: ["positive_prices"] },
};

export function finestPath(met: readonly Need[]): keyof typeof PATHS {
  return met.includes("ticks") ? "ticks" : met.includes("range") ? "high_low" : "close";
}

const TRADING_DAY = 7n * NANOSECONDS.h;

/** Roughly how long the market is open during the horizon. */
function openLength(given: Partial<BarrierValues>, input: Sampled): number | string {
  const trading = tradingHorizon(given);
  if (!trading || areDaily(input.bars)) return given.horizon ?? OFF;
  return `${BigInt(trading.days) * TRADING_DAY + trading.openTime}ns`;
}

function hasWidthColumn(values: Partial<BarrierValues>): boolean {
  return (values.take_profit_column ?? values.stop_loss_column ?? values.trailing_stop_column) !== undefined;
}

export function suggestBarriers(input: Sampled, given: Partial<BarrierValues>): Partial<BarrierValues> {
  const { met } = input.tape;
  // A recipe that says `take_profit: 0.02` and no unit means 2%, not 0.02 deviations.
  const { take_profit, stop_loss, trailing_stop } = given;
  const isGiven =
    [take_profit, stop_loss, trailing_stop].some((value) => typeof value === "number") ||
    hasWidthColumn(given);
  const unit = isGiven ? "fraction" : met.includes("positive_prices") ? "volatility" : "atr";
  const balanced = balancedWidth(input, given.unit ?? unit, openLength(given, input));
  return {
    unit,
    take_profit: balanced,
    stop_loss: balanced,
    trailing_stop: balanced,
    path: finestPath(met),
    ...suggestCalendar(input, given),
  };
}

/** Catches a percentage written as a fraction. */
export function reviewBarriers(values: BarrierValues, isShort: boolean): Notice[] {
  const name = isShort ? "take_profit" : "stop_loss";
  const downside = values[name];
  if (values.unit !== "fraction" || downside === OFF || downside < 1) return [];
  const message = `labels.${name} is ${downside} times the price, so it lies below zero and is never touched.`;
  const fix = { title: `I meant ${downside}%`, section: "labels", values: { [name]: downside / 100 } };
  return [{ level: "warning", message, fix }];
}

export function entryTimes({ bars }: Sampled, { entry }: BarrierValues): BigInt64Array {
  return entry === "close" ? bars.closeTime : ofNextBar(bars.openTime);
}

function widths(input: Sampled, value: number | typeof OFF, column?: string): Float64Array {
  return column === undefined ? Float64Array.of(value === OFF ? Infinity : value) : input.column(column);
}

function checkSomeBarrier(values: BarrierValues): void {
  if (values.calendar !== "none" && values.end_at !== "neither") return;
  const { take_profit, stop_loss, trailing_stop, horizon } = values;
  if (hasWidthColumn(values) || values.horizon_column !== undefined) return;
  if ([take_profit, stop_loss, trailing_stop, horizon].some((each) => each !== OFF)) return;
  throw new InputError("Every barrier is off, so no trade would end. Set labels.horizon.", "labels.horizon");
}

/** @param side A value for each bar, or one for all. */
export function labelByBarriers(
  input: LabelerInput,
  values: BarrierValues,
  side: Float64Array,
  signsTimeouts = false,
): Omit<LabelSet, "kind"> {
  checkSomeBarrier(values);
  const { bars, tape, events } = input;
  const entersNext = values.entry === "next_open";
  const entryPrice = entersNext ? ofNextBar(bars.open) : bars.close;
  const unit = unitDistance(input, entryPrice, values);
  const path = PATHS[values.path];
  const isProportional = values.unit === "fraction" || values.trail_in_proportion;
  const trailingStop = widths(input, values.trailing_stop, values.trailing_stop_column);
  const labels = tape.kernels.tripleBarrier(bars, tape.ticks, events, {
    path,
    side,
    entryPrice,
    entersNext,
    unit,
    takeProfit: widths(input, values.take_profit, values.take_profit_column),
    stopLoss: widths(input, values.stop_loss, values.stop_loss_column),
    trailingStop,
    trailsInProportion: isProportional,
    minWidth: values.min_width,
    skipsNarrow: values.when_narrower === "skip",
    horizons: horizonsOf(input, entryTimes(input, values), values),
    countsLateBar: values.late_bar,
    tie: TIES[values.both_touched],
    usesOpens: values.use_opens,
    timesByExtreme: values.path === "high_low" && values.touch_time === "extreme",
    fillsAtBarrier: values.fill === "barrier",
    signsTimeouts,
  });
  if (values.trailing_stop === OFF && values.trailing_stop_column === undefined) return { labels, path };
  const each = (column: Float64Array, bar: number): number => column[bar] ?? at(column, 0);
  const distance = Float64Array.from(events, (bar) =>
    Math.max(each(trailingStop, bar) * each(unit, bar), values.min_width * Math.abs(at(entryPrice, bar))),
  );
  return { labels, path, trail: { distance, isProportional } };
}
