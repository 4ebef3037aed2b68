// The parameters that every labeler with barriers has.
import {
  OFF,
  type Param,
  type ParamValues,
  type ValuesOf,
  choice,
  column,
  flag,
  grouped,
  integer,
  number,
  switchable,
} from "../params.ts";
import { volatilitySpan } from "../volatility.ts";
import { costParams } from "./costs.ts";
import { horizonParams } from "./horizons.ts";
import { unitParam, width } from "./widths.ts";

function widthColumn(title: string): Extract<Param, { kind: "column" }> {
  return column({
    title: `${title} column`,
    help: "Takes each event's width, in the barrier unit, from a column.",
    isOptional: true,
    group: "From columns",
  });
}

const isSided = ({ side }: ParamValues): boolean => side !== "none";
const onRanges = ({ path }: ParamValues): boolean => path === "high_low";

export const barrierParams = {
  unit: unitParam,
  take_profit: switchable(
    width(
      "Take-profit",
      "How far the price must move in the trade's favour. Without a side, how far it must move either way.",
      (values) => values.take_profit_column === undefined,
    ),
  ),
  stop_loss: switchable(
    width(
      "Stop-loss",
      "How far the price must move against the trade.",
      (values) => isSided(values) && values.stop_loss_column === undefined,
    ),
  ),
  trailing_stop: switchable(
    width(
      "Trailing stop",
      "A stop that follows the best price so far at this distance.",
      (values) => isSided(values) && values.trailing_stop_column === undefined,
    ),
    true,
  ),
  take_profit_column: widthColumn("Take-profit"),
  stop_loss_column: { ...widthColumn("Stop-loss"), appliesWhen: isSided },
  trailing_stop_column: { ...widthColumn("Trailing stop"), appliesWhen: isSided },
  ...horizonParams,
  path: choice({
    title: "Path",
    help: "The prices that can touch a barrier. Ticks are exact; closes miss what happens inside a bar.",
    options: { ticks: "Ticks", high_low: "High–low", close: "Closes" },
  }),
  ...grouped("Widths", {
    volatility_span: volatilitySpan,
    atr_period: integer({
      title: "ATR period",
      help: "The period of Wilder's average true range.",
      range: [1, 100_000],
      slider: [2, 200],
      default: 14,
      unit: "bars",
      appliesWhen: ({ unit }) => unit === "atr",
    }),
    trail_in_proportion: flag({
      title: "Trail in proportion",
      help: "The trailing stop keeps the same share of the best price, as a fraction does, and not the same distance.",
      default: false,
      appliesWhen: (values) =>
        isSided(values) &&
        values.unit !== "fraction" &&
        (values.trailing_stop !== OFF || values.trailing_stop_column !== undefined),
    }),
    min_width: number({
      title: "Minimum width",
      help: "The least distance from the entry to a barrier, so that quiet spells give no trades too small to pay.",
      range: [0, 1],
      slider: [0, 0.02],
      default: 0,
      unit: "× price",
    }),
    when_narrower: choice({
      title: "When narrower",
      help: "Widens a barrier to the minimum, or leaves the event without a label.",
      options: { widen: "Widen", skip: "Skip" },
      default: "widen",
      appliesWhen: ({ min_width }) => min_width !== 0,
    }),
  }),
  ...grouped("Execution", {
    entry: choice({
      title: "Entry",
      help: "The close of the event's bar, or the first price after it, which an order sent then could get.",
      options: { close: "Close", next_open: "Next open" },
      default: "close",
    }),
    fill: choice({
      title: "Fill",
      help: "The exit price when the market jumps a barrier. Filling at the barrier understates losses.",
      options: { observed: "Observed", barrier: "At barrier" },
      default: "observed",
    }),
    both_touched: choice({
      title: "When a bar touches both",
      help: "The order of a bar's high and low is known only from ticks. Without it the stop wins.",
      options: { order: "The earlier extreme", stop_loss: "The stop", take_profit: "The take-profit" },
      default: "order",
      appliesWhen: onRanges,
    }),
    use_opens: flag({
      title: "Test opens first",
      help: "A bar that opens beyond a barrier ends the trade there, whatever it does later.",
      default: true,
      appliesWhen: onRanges,
    }),
    touch_time: choice({
      title: "Time of a touch",
      help: "The bar's close, or the time of its high or low, which only ticks give. After the deadline that is no touch.",
      options: { close: "Close", extreme: "High or low" },
      default: "close",
      appliesWhen: onRanges,
    }),
    late_bar: flag({
      title: "Count a late bar",
      help: "A bar that lies wholly after the deadline, as after a weekend, can still touch and gives the exit.",
      default: false,
      appliesWhen: ({ path, horizon }) => path !== "ticks" && typeof horizon === "string",
    }),
  }),
  ...costParams,
};

type WidthColumn = `${"take_profit" | "stop_loss" | "trailing_stop"}_column`;

export type BarrierValues = Omit<ValuesOf<typeof barrierParams>, WidthColumn> &
  Partial<Record<WidthColumn, string>>;
