import { expect, test } from "vitest";
import { sum } from "../support/reference/statistics.ts";
import { expectValues } from "../support/rows.ts";
import { MARKET, compute } from "./market.ts";

const { open, high, low, close, volume, buyVolume, sellVolume } = MARKET;
const BAR = 400;
const atBar = (name: string, params = {}) => compute(name, params).map((values) => values[BAR]);
const last = (values: Float64Array, n: number, bar = BAR) => [...values.slice(bar - n + 1, bar + 1)];
// The ATR and the EMA are compared with TA-Lib's elsewhere.
const [atr] = atBar("atr");

test("candle anatomy", () => {
  const [o, h, l, c] = [open, high, low, close].map((values) => values[BAR]);
  expectValues(
    atBar("candle_anatomy"),
    [c - o, h - Math.max(o, c), Math.min(o, c) - l].map((size) => size / atr),
  );
});

const kijun = (n: number, bar: number) =>
  (Math.max(...last(high, n, bar)) + Math.min(...last(low, n, bar))) / 2;

test.each([
  ["ema_stack", (period, bar) => compute("ema", { period })[0][bar]],
  ["kijun_stack", kijun],
])("%s", (name, lineAt) => {
  const [now, before] = [BAR, BAR - 1].map((bar) => [5, 30, 90].map((n) => lineAt(n, bar)));
  expect(atBar(name, { periods: [90, 5, 30] })).toEqual(
    [
      (Math.sign(now[0] - now[1]) + Math.sign(now[1] - now[2])) / 2,
      (sum(now) - sum(before)) / 3 / atr,
      (Math.max(...now) - Math.min(...now)) / atr,
    ].map((value) => expect.closeTo(value, 10)),
  );
});

test("Kijun lines", () =>
  expectValues(
    atBar("kijun"),
    [9, 26, 52].map((n) => kijun(n, BAR)),
  ));

test("a swing counts only from the bar that confirms it", () => {
  const highs = Float64Array.of(9, 2, 3, 7, 4, 5, 6, 8, 8, 3, 2);
  const market = { high: highs, low: highs.map(() => 0), close: highs.map(() => 0) };
  const [, resistance] = compute("fractal_distance", { atr_period: 1 }, market);
  // The 7 is confirmed two bars later, and two equal highs make no swing.
  expectValues(
    resistance.map((atrs, bar) => atrs * highs[bar]),
    [NaN, 9, 9, 9, 9, 7, 7, 7, 7, 7, 7],
  );
});

test("the volume below the close", () => {
  const market = {
    high: [12, 20, 11, 11],
    low: [8, 15, 11, 9],
    close: [9, 15, 11, 11],
    volume: [4, 5, 2, 9],
  };
  const columns = Object.fromEntries(
    Object.entries(market).map(([name, values]) => [name, Float64Array.from(values)]),
  );
  expectValues(compute("volume_profile_position", { period: 4 }, columns)[0], [
    NaN,
    NaN,
    NaN,
    (3 + 0 + 1 + 9) / 20,
  ]);
});

test("VPIN", () => {
  const gaps = buyVolume.map((bought, bar) => Math.abs(bought - sellVolume[bar]));
  expectValues(atBar("vpin"), [sum(last(gaps, 50)) / sum(last(volume, 50))]);
});

test("the clock follows its zone across a change", () => {
  const stamps = [
    "1969-12-29T00:00Z",
    "2024-03-08T15:30Z",
    "2024-03-11T13:30Z",
    "2024-03-11T15:30Z",
    "2024-03-11T20:00Z",
  ];
  const market = {
    close: new Float64Array(5),
    closeTime: BigInt64Array.from(stamps, (stamp) => BigInt(Date.parse(stamp)) * 1_000_000n),
  };
  const time_zone = "America/New_York";
  expectValues(compute("time_of_day", { time_zone }, market)[0], [19, 10.5, 9.5, 11.5, 16]);
  expectValues(compute("time_of_week", {}, market)[0], [0, 4 + 15.5 / 24, 13.5 / 24, 15.5 / 24, 20 / 24]);
  const [share, quarter] = compute("day_position", { time_zone, open: "09:30", close: "16:00" }, market);
  expectValues(share, [0, 1 / 6.5, 0, 2 / 6.5, 1]);
  expectValues(quarter, [0, 1, 0, 2, 4]);
});
