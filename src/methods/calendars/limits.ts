// What a calendar does to the trade of each bar.
import { type Bars, type CalendarLimits, Pause, type Schedule } from "#kernel-exports";
import { at } from "../../core/columns.ts";
import { NANOSECONDS, parseDuration } from "../../core/time.ts";
import { type Sampled, ofNextBar } from "../tape.ts";
import { EXCHANGES } from "./exchanges.ts";
import { SHORTEST_DAY, automaticGap } from "./gaps.ts";
import { type CalendarValues, calendarParams } from "./params.ts";
import { chosenSchedule } from "./schedules.ts";

export interface TradeValues extends CalendarValues {
  entry: "close" | "next_open";
  horizon: number | string;
  horizon_column?: string;
}

const PAUSES = { neither: Pause.None, break: Pause.Break, close: Pause.Close };
const LEADING_BARS = 20;
const WRITTEN_IN_DAYS = /[\d.]+\s*[wd]/g;

/** Whether most of the first bars last whole days, give or take a clock change. */
export function areDaily({ openTime, closeTime }: Bars): boolean {
  const lasting = closeTime.slice(0, LEADING_BARS).map((close, bar) => close - at(openTime, bar));
  const daily = lasting.filter(
    (time) => time >= SHORTEST_DAY && (time - SHORTEST_DAY) % NANOSECONDS.d <= 2n * NANOSECONDS.h,
  );
  return 2 * daily.length > lasting.length;
}

/** Undefined unless the horizon is a duration in trading time. Only days written as days are trading days. */
export function tradingHorizon(values: Partial<TradeValues>): { days: number; openTime: bigint } | undefined {
  const text = String(values.horizon);
  const whole = parseDuration(text);
  if (values.horizon_clock !== "trading" || values.horizon_column !== undefined || !whole) return undefined;
  const days = (parseDuration(text.match(WRITTEN_IN_DAYS)?.join("") ?? "") ?? 0n) / NANOSECONDS.d;
  return { days: Number(days), openTime: whole - days * NANOSECONDS.d };
}

export function suggestCalendar(input: Sampled, given: Partial<TradeValues>): Partial<CalendarValues> {
  if (given.calendar === "none") return {};
  return {
    end_at: tradingHorizon(given) || areDaily(input.bars) ? "neither" : "close",
    ...(given.calendar === "gaps" && { calendar_gap: automaticGap(input) }),
  };
}

/** Keeps the last result for each set of bars, so that moving a barrier computes no calendar again. */
function latestOnly<T>(): (bars: Bars, key: unknown[], compute: () => T) => T {
  const latest = new WeakMap<Bars, { key: string; value: T }>();
  return (bars, parts, compute) => {
    const [key, known] = [JSON.stringify(parts), latest.get(bars)];
    const value = known?.key === key ? known.value : compute();
    latest.set(bars, { key, value });
    return value;
  };
}

const [latestSchedule, latestLimits] = [latestOnly<Schedule>(), latestOnly<CalendarLimits>()];

/** Undefined without a calendar. */
export function limitsOf(input: Sampled, values: TradeValues): CalendarLimits | undefined {
  const { bars, tape } = input;
  if (values.calendar === "none" || bars.close.length === 0) return undefined;
  const key = Object.keys(calendarParams).map((name) => values[name as keyof CalendarValues]);
  return latestLimits(bars, [key, values.entry, values.horizon, values.horizon_column], () => {
    const schedule = latestSchedule(bars, key, () => chosenSchedule(input, values));
    const rules = {
      endAt: PAUSES[values.end_at],
      ...(tradingHorizon(values) ?? { days: 0, openTime: 0n }),
      isBounded: EXCHANGES.has(values.calendar),
      isFromGaps: values.calendar === "gaps",
    };
    const entersNext = values.entry === "next_open";
    const [opens, closes] = entersNext
      ? [ofNextBar(bars.openTime), ofNextBar(bars.closeTime)]
      : [bars.openTime, bars.closeTime];
    return !rules.isFromGaps && areDaily(bars)
      ? tape.kernels.dailyLimits(schedule, opens, closes, entersNext, rules)
      : tape.kernels.calendarLimits(schedule, entersNext ? opens : closes, rules);
  });
}
