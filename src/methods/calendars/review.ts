import { Standing } from "#kernel-exports";
import type { Notice } from "../../core/errors.ts";
import { sumOf } from "../../core/statistics.ts";
import { counted } from "../../core/text.ts";
import type { Sampled } from "../tape.ts";
import { EXCHANGES } from "./exchanges.ts";
import { type TradeValues, areDaily, limitsOf } from "./limits.ts";

/** Says which events the calendar left without a label, and why. */
export function reviewCalendar(input: Sampled & { events: Int32Array }, values: TradeValues): Notice[] {
  const limits = limitsOf(input, values);
  if (!limits) return [];
  const { calendar, end_at, entry } = values;
  const count = (standing: number): number =>
    sumOf(input.events, (bar) => Number(limits.standing[bar] === standing));
  const [outside, beyond] = [count(Standing.OutsideHours), count(Standing.OutOfRange)];
  const exchange = EXCHANGES.get(calendar);
  const notices: Notice[] = [];
  if (outside > 0) {
    const hours = exchange ? `the trading hours of ${calendar}` : "the custom hours";
    notices.push({
      level: 2 * outside > input.events.length ? "warning" : "info",
      message: `No label for ${counted(outside, "event")} outside ${hours}. If that is unexpected, check data.time_zone.`,
    });
  }
  if (exchange && beyond > 0) {
    notices.push({
      level: "warning",
      message: `${calendar} is known from ${exchange.firstYear} to ${exchange.lastYear}. No label for ${counted(beyond, "event")} whose entry or horizon lies outside those years.`,
      fix: { title: "Use the gaps in the data", section: "labels", values: { calendar: "gaps" } },
    });
  }
  if (calendar !== "gaps" && end_at !== "neither" && entry === "close" && areDaily(input.bars)) {
    notices.push({
      level: "warning",
      message: "A daily bar's trade enters at the close, where labels.end_at ends it, so none gets a label.",
      fix: { title: "Hold overnight", section: "labels", values: { end_at: "neither" } },
    });
  }
  return notices;
}
