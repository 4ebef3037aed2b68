import { at } from "../../core/columns.ts";
import type { Kernels } from "../../core/kernels/kernels.ts";
import { TimeZone } from "../../core/time-zone.ts";
import { DAY_SECONDS, NANOSECONDS } from "../../core/time.ts";
import { TIME_OF_DAY, parseClock } from "../calendars/custom-hours.ts";
import { text, timeZone } from "../params.ts";
import { feature } from "./feature.ts";
import { minor } from "./params.ts";

const time_zone = minor(
  timeZone({ title: "Time zone", help: "The zone whose clock is read.", default: "UTC" }),
);
const shared = {
  category: "time",
  tags: ["calendar"],
  reference: "Common practice",
  scale: "free",
  inputs: ["closeTime"],
  warmUp: () => 0,
} as const;

function localSeconds(
  { kernels, closeTime }: { kernels: Kernels; closeTime: BigInt64Array },
  zone: string,
  days: number,
): Float64Array {
  if (closeTime.length === 0) return new Float64Array();
  const dayOf = (bar: number): number => Number(at(closeTime, bar) / NANOSECONDS.d);
  const { from, offset } = new TimeZone(zone).changes(dayOf(0) - 1, dayOf(closeTime.length - 1));
  return kernels.localSeconds(closeTime, from, offset, days);
}

function clock(title: string, help: string, usual: string): ReturnType<typeof text> {
  return minor(text({ title, help, default: usual, ...TIME_OF_DAY }));
}

export const clockFeatures = [
  feature({
    ...shared,
    id: "time_of_day",
    title: "Time of day",
    help: "The hour at which the bar closed, from 0 to 24.",
    formula: "The local hours since midnight, at the bar's close",
    params: { time_zone },
    run: (input, values) => localSeconds(input, values.time_zone, 1).map((seconds) => seconds / 3600),
  }),
  feature({
    ...shared,
    id: "time_of_week",
    title: "Time of week",
    help: "The days since Monday began, from 0 to 7.",
    formula: "The local days since Monday 00:00, at the bar's close",
    params: { time_zone },
    run: (input, values) => localSeconds(input, values.time_zone, 7).map((seconds) => seconds / DAY_SECONDS),
  }),
  feature({
    ...shared,
    id: "day_position",
    title: "Position in the trading day",
    help: "How much of the trading day had passed at the bar's close, and which quarter of it that is. Holidays and early closes are not known to it.",
    formula: "p = (time − open) / (close − open), over 0 and up to 1; ⌈4 p⌉. Outside the hours, both are 0",
    params: {
      open: clock(
        "Opens",
        "When the day starts. At or after its close, that is the evening before.",
        "00:00",
      ),
      close: clock("Closes", "When the day ends.", "24:00"),
      time_zone,
    },
    outputs: () => ["share", "quarter"],
    run(input, values) {
      const [open, close] = [60 * Number(parseClock(values.open)), 60 * Number(parseClock(values.close))];
      const since = (seconds: number): number => (seconds - open + DAY_SECONDS) % DAY_SECONDS || DAY_SECONDS;
      const share = localSeconds(input, values.time_zone, 1).map((now) =>
        since(now) > since(close) ? 0 : since(now) / since(close),
      );
      return [share, share.map((part) => Math.ceil(4 * part))];
    },
  }),
];
