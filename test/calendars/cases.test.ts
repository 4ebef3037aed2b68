import { describe, expect, test } from "vitest";
import { labelsStage } from "../../src/engine/labels/labels-stage.ts";
import { flatCandle, openCandles, openTrades, runOf } from "../support/market.ts";
import { messagesOf } from "../support/messages.ts";
import { labelRows } from "../support/rows.ts";
import { MINUTE, WIDE, candlesOver, endings, iso, roundTheClock, time } from "./support.ts";

const november = roundTheClock("2024-10-30", "2024-12-05");
const march = roundTheClock("2024-03-06", "2024-03-14");
const trading = (horizon: string, calendar = "NYSE") => ({ calendar, horizon, horizon_clock: "trading" });
const stageOf = (data, labels: object, bars?: object) =>
  labelsStage(runOf(data, { bars, labels: { ...WIDE, ...labels } }), "");
const noticesOf = async (data, labels: object) => messagesOf(await stageOf(data, labels));

describe("ending at a pause", () => {
  test("NYSE closes at 13:00 on 2024-11-29, and is shut the day before", async () => {
    const end = await endings(november, { calendar: "NYSE", horizon: 100 });
    expect(end("2024-11-27 12:00-05:00")).toBe(iso("2024-11-27 16:00-05:00"));
    expect(end("2024-11-28 12:00-05:00")).toBeNull();
    expect(end("2024-11-29 12:00-05:00")).toBe(iso("2024-11-29 13:00-05:00"));
    expect(end("2024-11-29 14:00-05:00")).toBeNull();
  });

  test("the close moves in UTC when the clocks change", async () => {
    for (const calendar of ["NYSE", "custom"]) {
      const end = await endings(march, { calendar, horizon: "12h" });
      expect(end("2024-03-08 15:00Z")).toBe(iso("2024-03-08 21:00Z"));
      expect(end("2024-03-11 15:00Z")).toBe(iso("2024-03-11 20:00Z"));
    }
  });

  test("an event at the open trades; one at the close only if trades are held through it", async () => {
    const end = await endings(november, { calendar: "NYSE", horizon: 2 });
    expect(end("2024-11-26 09:30-05:00")).toBe(iso("2024-11-26 10:30-05:00"));
    expect(end("2024-11-26 16:00-05:00")).toBeNull();
    const held = await endings(november, trading("1h"));
    expect(held("2024-11-26 16:00-05:00")).toBe(iso("2024-11-27 10:30-05:00"));
  });

  test("the bar that closes at the close can touch a barrier, and the next cannot", async () => {
    for (const [jump, label] of [
      [2, 1],
      [3, 0],
    ]) {
      const candles = candlesOver(30, ["2024-11-26 14:30-05:00", "2024-11-26 17:00-05:00"]);
      candles[jump].high = 200;
      const [row] = await labelRows(openCandles(candles), { labels: { ...WIDE, calendar: "NYSE" } });
      expect(row.label).toBe(label);
    }
  });

  test("the close can be a trade's only barrier, also for meta-labels", async () => {
    const off = { calendar: "NYSE", take_profit: "off", stop_loss: "off", horizon: "off" };
    expect((await endings(november, off))("2024-11-29 10:00-05:00")).toBe(iso("2024-11-29 13:00-05:00"));
    const rising = candlesOver(30, ["2024-11-20 00:00Z", "2024-11-30 00:00Z"]).map((bar, i) => ({
      ...bar,
      high: 100 + i,
      close: 100 + i,
    }));
    const end = await endings(openCandles(rising), { ...off, method: "meta" });
    expect(end("2024-11-29 10:00-05:00")).toBe(iso("2024-11-29 13:00-05:00"));
  });

  test("a lunch break ends a trade only when asked to", async () => {
    const tokyo = { calendar_zone: "Asia/Tokyo", calendar_open: "9:00", calendar_close: "15:00" };
    for (const hours of [
      { calendar: "JPX" },
      { calendar: "custom", ...tokyo, calendar_break: "11:30-12:30" },
    ]) {
      const atClose = await endings(march, { ...hours, end_at: "close" });
      const atBreak = await endings(march, { ...hours, end_at: "break" });
      expect(atClose("2024-03-07 10:00+09:00")).toBe(iso("2024-03-07 15:00+09:00"));
      expect(atBreak("2024-03-07 10:00+09:00")).toBe(iso("2024-03-07 11:30+09:00"));
      expect(atClose("2024-03-07 12:00+09:00")).toBeNull();
    }
  });

  test("overnight hours start the evening before their weekday", async () => {
    const hours = { calendar_zone: "America/Chicago", calendar_open: "17:00", calendar_close: "16:00" };
    const end = await endings(march, { calendar: "custom", ...hours, horizon: 100 });
    expect(end("2024-03-10 17:00-05:00")).toBe(iso("2024-03-11 16:00-05:00"));
    expect(end("2024-03-08 18:00-06:00")).toBeNull();
  });

  test("where one day opens as another closes, an event then trades in the new day", async () => {
    const end = await endings(march, { calendar: "24/7", horizon: 100 });
    expect(end("2024-03-08 00:00Z")).toBe(iso("2024-03-09 00:00Z"));
  });

  test("an entry at the next open is judged by its own time", async () => {
    const days = ["26", "27", "29"].map(
      (day) => [`2024-11-${day} 09:30-05:00`, `2024-11-${day} 16:00-05:00`] as const,
    );
    const end = await endings(openCandles(candlesOver(30, ...days)), {
      calendar: "NYSE",
      entry: "next_open",
    });
    expect(end("2024-11-26 16:00-05:00")).toBe(iso("2024-11-27 16:00-05:00"));
  });
});

describe("horizons in trading time", () => {
  test.each([
    ["Friday 15:00 and one trading day is Monday 15:00", "1d", "11-15 15:00-05:00", "11-18 15:00-05:00"],
    ["the same holds over a clock change", "1d", "11-01 15:00-04:00", "11-04 15:00-05:00"],
    ["a holiday is skipped", "1d", "11-27 11:00-05:00", "11-29 11:00-05:00"],
    ["an early close cuts the last day short", "1d", "11-27 15:00-05:00", "11-29 13:00-05:00"],
    ["a short day on the way counts as a day", "2d", "11-27 15:00-05:00", "12-02 15:00-05:00"],
    ["hours count while the market is open", "2h", "11-29 12:00-05:00", "12-02 10:30-05:00"],
    ["hours that run out at the close end there", "1h", "11-15 15:00-05:00", "11-15 16:00-05:00"],
    ["hours follow the days", "1d1h", "11-27 15:00-05:00", "12-02 10:30-05:00"],
    ["26h is four days of open hours", "26h", "11-11 10:00-05:00", "11-15 10:00-05:00"],
  ])("%s", async (_name, horizon, from, to) => {
    expect((await endings(november, trading(horizon)))(`2024-${from}`)).toBe(iso(`2024-${to}`));
  });

  test("a day of 23 hours is one day, and 23 open hours", async () => {
    const always = { calendar_open: "00:00", calendar_close: "24:00", calendar_weekdays: "mon-sun" };
    const byDay = await endings(march, { ...trading("1d", "custom"), ...always });
    const byHour = await endings(march, { ...trading("24h", "custom"), ...always });
    expect(byDay("2024-03-09 12:00-05:00")).toBe(iso("2024-03-10 12:00-04:00"));
    expect(byHour("2024-03-09 12:00-05:00")).toBe(iso("2024-03-10 13:00-04:00"));
  });

  test("the close still ends a trade when asked to", async () => {
    const end = await endings(november, { ...trading("1d"), end_at: "close" });
    expect(end("2024-11-15 15:00-05:00")).toBe(iso("2024-11-15 16:00-05:00"));
  });
});

describe("daily bars", () => {
  const dates = ["11-25", "11-26", "11-27", "11-29", "11-30", "12-02", "12-03", "12-04"];
  const daily = (offset: string, kept = dates) =>
    openCandles(
      kept.map((date) => {
        const openTime = time(`2024-${date} 00:00${offset}`);
        return { ...flatCandle(100), openTime, closeTime: openTime + 1440n * MINUTE };
      }),
    );
  const barsHeld = async (data, labels: object) =>
    (await labelRows(data, { labels: { ...WIDE, ...labels } })).map(({ label_bars }) => label_bars);

  test.each(["Z", "-05:00"])("stamped at midnight %s stand for their trading days", async (offset) => {
    // The fifth bar is a Saturday's.
    expect(await barsHeld(daily(offset), trading("1d"))).toEqual([1, 1, 1, 2, null, 1, 1, null]);
  });

  test("are held overnight unless they enter at the open and end at the close", async () => {
    const data = daily("Z", dates.toSpliced(4, 1));
    expect(await barsHeld(data, { calendar: "NYSE", horizon: 2 })).toEqual([2, 2, 2, 2, 2, null, null]);
    const intraday = { calendar: "NYSE", end_at: "close", entry: "next_open" };
    expect(await noticesOf(data, { ...intraday, entry: "close" })).toContain("labels.end_at");
    expect(await barsHeld(data, intraday)).toEqual([1, 1, 1, 1, 1, null, null]);
  });

  test("are not split by the automatic gap, and each is a trading day", async () => {
    const data = daily("Z", dates.toSpliced(4, 1));
    const labels = { ...trading("2d", "gaps"), end_at: "close" };
    expect(await barsHeld(data, labels)).toEqual([2, 2, 2, 2, 2, null, null]);
  });
});

describe("gaps", () => {
  const days = ["14", "15", "18", "19"].map(
    (day) => [`2024-11-${day} 14:00Z`, `2024-11-${day} 21:00Z`] as const,
  );
  const hourly = openCandles(candlesOver(60, ...days));

  test("hourly bars are split at night, and only then", async () => {
    const end = await endings(hourly, { calendar: "gaps" });
    expect(end("2024-11-14 15:00Z")).toBe(iso("2024-11-14 21:00Z"));
    expect(end("2024-11-14 21:00Z")).toBeNull();
    expect((await stageOf(hourly, { calendar: "gaps" })).resolution.resolved.calendar_gap).toBe("2h");
  });

  test("the end of the data is no close", async () => {
    expect((await endings(hourly, { calendar: "gaps" }))("2024-11-19 15:00Z")).toBeNull();
  });

  test("a trading day is the next date with data", async () => {
    const end = await endings(hourly, trading("1d", "gaps"));
    expect(end("2024-11-15 20:00Z")).toBe(iso("2024-11-18 20:00Z"));
  });

  test("a night inside a bar is found in its ticks, and the morning's jump is not seen", async () => {
    const minutes = [0, 1, 2, 3, 4, 1000, 1001, 1002];
    const trades = minutes.map((minute) => ({
      time: BigInt(minute) * MINUTE,
      price: minute > 4 ? 200 : 100,
    }));
    const labels = { ...WIDE, calendar: "gaps", calendar_gap: "30m" };
    const [row] = await labelRows(openTrades(trades), { bars: { method: "tick", threshold: 4 }, labels });
    expect(row).toMatchObject({ label: 0, label_time: 4n * MINUTE, label_price: 100 });
  });

  test("a time bar closes after its last tick, and still belongs to the day", async () => {
    const trades = [1, 11, 21, 1001, 1011].map((minute) => ({ time: BigInt(minute) * MINUTE, price: 100 }));
    const labels = { calendar: "gaps", calendar_gap: "30m", path: "close" };
    const end = await endings(openTrades(trades), labels, { method: "time", interval: "10m" });
    expect(end("1970-01-01 00:10Z")).toBe(iso("1970-01-01 00:30Z"));
  });
});

describe("notices and refusals", () => {
  test("events outside trading hours, and at the close, are counted", async () => {
    // Of 48 bars, 14 close from 09:30 to 16:00.
    const notices = await noticesOf(roundTheClock("2024-11-26", "2024-11-27"), { calendar: "NYSE" });
    expect(notices).toContain("34 events outside the trading hours of NYSE");
    expect(notices).toContain("35 events without a label");
  });

  test("dates and horizons beyond a calendar's years get no label", async () => {
    const data = roundTheClock("2026-12-30", "2027-01-06");
    const end = await endings(data, trading("1d", "XSES"));
    expect(end("2026-12-30 10:00+08:00")).toBe(iso("2026-12-31 10:00+08:00"));
    expect([end("2026-12-31 10:00+08:00"), end("2027-01-04 10:00+08:00")]).toEqual([null, null]);
    expect(await noticesOf(data, trading("1d", "XSES"))).toContain("XSES is known from 1986 to 2026");
  });

  test.each([
    [{ calendar: "NYSX" }, "labels.calendar must be none, gaps, custom, or an exchange"],
    [{ calendar_open: "25:00" }, "labels.calendar_open must be a time of day"],
    [{ calendar_weekdays: "mon-fry" }, "labels.calendar_weekdays must be days"],
    [{ calendar: "custom", calendar_break: "08:00-10:00" }, "labels.calendar_break must lie inside"],
    [{ calendar: "custom", calendar_break: "13:00-12:00" }, "labels.calendar_break must lie inside"],
  ])("%o is refused", async (labels, message) => {
    await expect(async () => stageOf(march, labels)).rejects.toThrow(message);
  });
});
