// When each bar's trade runs out of time.
import type { Horizons } from "#kernel-exports";
import { END_OF_TIME, durationOf } from "../../core/time.ts";
import { type TradeValues, limitsOf, tradingHorizon } from "../calendars/limits.ts";
import { calendarParams } from "../calendars/params.ts";
import { OFF, column, horizon, switchable } from "../params.ts";
import type { Sampled } from "../tape.ts";

export const horizonParams = {
  horizon: switchable(
    horizon({
      title: "Horizon",
      help: "How long a trade may stay open before it times out: bars, or a duration such as 4h.",
      default: 20,
      appliesWhen: (values) => values.horizon_column === undefined,
    }),
  ),
  horizon_column: column({
    title: "Horizon column",
    help: "Takes each event's horizon, in bars, from a column.",
    isOptional: true,
    group: "From columns",
  }),
  ...calendarParams,
};

const NO_DEADLINE = BigInt64Array.of(END_OF_TIME);

/** @param entryTimes When the trade of each bar is entered. */
export function horizonsOf(input: Sampled, entryTimes: BigInt64Array, values: TradeValues): Horizons {
  const limits = limitsOf(input, values);
  const open = {
    bars: Float64Array.of(Infinity),
    deadline: NO_DEADLINE,
    cutoff: limits?.cutoff ?? NO_DEADLINE,
  };
  if (values.horizon_column !== undefined) return { ...open, bars: input.column(values.horizon_column) };
  if (values.horizon === OFF) return open;
  if (typeof values.horizon === "number") return { ...open, bars: Float64Array.of(values.horizon) };
  if (limits && tradingHorizon(values)) return { ...open, deadline: limits.deadline };
  return { ...open, deadline: input.tape.kernels.later(entryTimes, durationOf(values.horizon)) };
}
