import { expect, test } from "vitest";
import { SECOND, flatCandle, openCandles } from "../support/market.ts";
import { labelRows } from "../support/rows.ts";
import { recorded } from "./support.ts";

const CASES = recorded("ml4t-calendar-labels");
const BARRIERS = { unit: "fraction", take_profit: 0.0005, stop_loss: 0.0004, horizon: 6, path: "close" };

/** The peer knows one time for a row, so each bar here lasts the second before it. */
function ours(name: string, calendar: object) {
  const { close, event_time } = CASES[name] as Record<string, number[]>;
  const candles = close.map((price, i) => {
    const closeTime = BigInt(event_time[i]) * SECOND;
    return { ...flatCandle(price), openTime: closeTime - SECOND, closeTime };
  });
  return labelRows(openCandles(candles), { labels: { ...BARRIERS, end_at: "break", ...calendar } });
}

test.each([
  ["thanksgiving", { calendar: "NYSE" }],
  ["clock_change", { calendar: "NYSE" }],
  ["lunch", { calendar: "HKEX" }],
  ["overnight", { calendar: "CMEGlobex_GC" }],
  ["gaps", { calendar: "gaps", calendar_gap: "30m" }],
])("ml4t-engineer's calendar_aware_labels: %s", async (name, calendar) => {
  const { label, label_bars } = CASES[name];
  const rows = await ours(name, calendar);
  // The peer gives 0 where we give no label: to a trade that the data's end cuts short, and at a gap's edge.
  const isCutShort = (row: number) => label[row] === 0 && row + BARRIERS.horizon >= rows.length;
  const isAtGap = (row: number) => name === "gaps" && label_bars[row] === 0;
  const expected = label.map((value, row) =>
    (isCutShort(row) && row + label_bars[row]! === rows.length - 1) || isAtGap(row)
      ? [null, null]
      : [value, label_bars[row]],
  );
  expect(rows.map((row) => [row.label, row.label_bars])).toEqual(expected);
  expect(new Set(label).size).toBe(3);
});

test("ml4t-engineer's automatic gap labels every hourly bar 0, and ours does not", async () => {
  expect(new Set(CASES.hourly_gaps.label)).toEqual(new Set([0]));
  const rows = await ours("hourly_gaps", { calendar: "gaps" });
  expect(rows.map(({ label }) => label)).toEqual(expect.arrayContaining([1, -1]));
});
