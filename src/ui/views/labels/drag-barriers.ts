// Turns a place on the chart into the parameter value that would put an event's barrier there.
import { roundToDigits } from "../../../core/rounding.ts";
import { NANOSECONDS, formatDuration, toMilliseconds } from "../../../core/time.ts";
import type { EventShape } from "../../../engine/views/event-shape.ts";
import type { Candle } from "../../../engine/views/viewport.ts";
import type { ParamValue } from "../../../methods/params.ts";

/** A barrier dragged past the entry stops at this share of the width that it started with. */
const NARROWEST = 0.02;

/** Distances are proportional to widths in every unit, so one known pair gives the rest. */
export function widthAt(price: number, entry: number, level: number, width: number): number {
  return roundToDigits(width * Math.max(NARROWEST, (price - entry) / (level - entry)), 3);
}

/** Keeps the horizon's kind: bars stay bars, and a duration stays a duration. */
export function horizonAt(
  position: number,
  event: EventShape,
  candles: Candle[],
  horizon: ParamValue,
): ParamValue {
  const bar = Math.max(event.bar + 1, Math.round(position));
  if (typeof horizon === "number") return Math.min(bar - event.bar, 1_000_000);
  const { closeTime = 0 } = candles.find(({ last }) => last >= bar) ?? candles.at(-1) ?? {};
  return formatDuration(BigInt(Math.max(1, closeTime - toMilliseconds(event.time))) * NANOSECONDS.ms);
}
