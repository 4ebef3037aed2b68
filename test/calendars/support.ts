import { formatIso } from "../../src/core/time.ts";
import type { OpenData } from "../../src/engine/graph/open-data.ts";
import { flatCandle, openCandles } from "../support/market.ts";
import { labelRows } from "../support/rows.ts";

export const MINUTE = 60_000_000_000n;

/** "2024-11-29 15:00-05:00". Offsets are spelt out, so that no zone's rules feed an expectation. */
export const time = (text: string) => BigInt(Date.parse(text.replace(" ", "T"))) * 1_000_000n;

/** Flat bars of `minutes` that fill each span. */
export function candlesOver(minutes: number, ...spans: (readonly [from: string, to: string])[]) {
  const step = BigInt(minutes) * MINUTE;
  return spans.flatMap(([from, to]) =>
    Array.from({ length: Number((time(to) - time(from)) / step) }, (_, i) => {
      const openTime = time(from) + BigInt(i) * step;
      return { ...flatCandle(100), openTime, closeTime: openTime + step };
    }),
  );
}

/** Half-hour bars through every night and weekend, so that only the calendar knows of any pause. */
export const roundTheClock = (from: string, to: string) =>
  openCandles(candlesOver(30, [`${from} 00:00Z`, `${to} 00:00Z`]));

export const WIDE = { unit: "fraction", take_profit: 0.5, stop_loss: 0.5 };

/** Makes a check of when the event at one time ends; null if it has no label. */
export async function endings(data: OpenData, labels: object, bars?: object) {
  const rows = await labelRows(data, { bars, labels: { ...WIDE, ...labels } });
  return (event: string) => {
    const end = rows.find(({ event_time }) => event_time === time(event))!.label_time;
    return end === null ? null : formatIso(end);
  };
}

export const iso = (text: string) => formatIso(time(text));
