import type { Bars, Schedule } from "#kernel-exports";
import { at, lastOf } from "../../core/columns.ts";
import { NANOSECONDS, durationOf } from "../../core/time.ts";
import type { Sampled } from "../tape.ts";
import { customSchedule } from "./custom-hours.ts";
import { EXCHANGES, exchangeSchedule } from "./exchanges.ts";
import { gapSchedule } from "./gaps.ts";
import type { CalendarValues } from "./params.ts";

/** A week and a day reach the next trading day of any custom hours. */
const MARGIN_DAYS = 9;
/** Times end a little later than this many days from 1970. */
const FURTHEST_DATE = 106_740;

function datesAround({ openTime, closeTime }: Bars): [first: number, last: number] {
  const dateOf = (time: bigint): number => Number(time / NANOSECONDS.d);
  return [
    Math.max(-FURTHEST_DATE, dateOf(at(openTime, 0)) - MARGIN_DAYS),
    Math.min(FURTHEST_DATE, dateOf(lastOf(closeTime)) + MARGIN_DAYS),
  ];
}

/** When the chosen calendar is open. There must be a bar. */
export function chosenSchedule(input: Sampled, values: CalendarValues): Schedule {
  const exchange = EXCHANGES.get(values.calendar);
  if (exchange) return exchangeSchedule(input.tape.kernels, exchange);
  return values.calendar === "gaps"
    ? gapSchedule(input, durationOf(values.calendar_gap), datesAround(input.bars))
    : customSchedule(input.tape.kernels, values, datesAround(input.bars));
}
