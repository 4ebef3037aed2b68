import { describe, expect, test } from "vitest";
import { barsCsv, open, read, tradesCsv } from "./support.ts";

const minutes = (times) => times.map((time) => time.slice(0, 16));
const days = (times) => times.map((time) => time.replace("T00:00:00.000Z", ""));

describe("date order", () => {
  test("is asked for when no date settles it", async () => {
    const text = tradesCsv("03/04/2024", "03/05/2024");
    await expect(open(text)).rejects.toMatchObject({ key: "data.date_order" });
    expect(days((await read(text, { date_order: "dmy" })).time)).toEqual(["2024-04-03", "2024-05-03"]);
    expect(days((await read(text, { date_order: "mdy" })).time)).toEqual(["2024-03-04", "2024-03-05"]);
  });

  test("is settled by a date far below the head", async () => {
    const { time, report } = await read(`time,price\n${"03/04/2024,1\n".repeat(30_000)}03/13/2024,1\n`);
    expect([days(time)[0], report.detected.date_order]).toEqual(["2024-03-04", "mdy"]);
  });

  test("must hold for every row", async () => {
    await expect(open(tradesCsv("13/04/2024", "04/14/2024"))).rejects.toThrow(/line 3.*data\.date_order/);
  });
});

describe("time zone", () => {
  const options = { time_zone: "America/New_York" };

  test("follows the clock changes, and leaves epochs and offsets alone", async () => {
    const { time } = await read(tradesCsv("2024-03-10 01:59", "2024-03-10 03:00"), options);
    expect(minutes(time)).toEqual(["2024-03-10T06:59", "2024-03-10T07:00"]);
    for (const text of ["1735689600", "2025-01-01T01:00+01:00"]) {
      expect(minutes((await read(tradesCsv(text), options)).time)).toEqual(["2025-01-01T00:00"]);
    }
  });

  test("keeps the two passes of a repeated hour apart", async () => {
    const clocks = ["00:50", "01:10", "01:50", "01:10", "01:55", "02:00"];
    const { time, price } = await read(tradesCsv(...clocks.map((clock) => `2024-11-03 ${clock}`)), options);
    expect(time.map((text) => text.slice(11, 16))).toEqual([
      "04:50",
      "05:10",
      "05:50",
      "06:10",
      "06:55",
      "07:00",
    ]);
    expect(price).toEqual([1, 2, 3, 4, 5, 6]);
  });

  test("refuses a skipped time, an unknown zone, and zones on some rows only", async () => {
    await expect(open(tradesCsv("2024-03-10 02:30"), options)).rejects.toThrow(/02:30:00.*skipped/);
    await expect(open(tradesCsv("2024-03-10"), { time_zone: "Mars" })).rejects.toThrow(/data\.time_zone/);
    await expect(open(tradesCsv("2024-03-10 02:30Z", "2024-03-10 02:31"))).rejects.toThrow(/line 3/);
  });
});

describe("a given bar closes", () => {
  const today = (...clocks) => clocks.map((clock) => `2024-01-02T${clock}`);

  test("one interval after its stamp, and never past the next open", async () => {
    const { closeTime } = await read(barsCsv(...today("09:30", "10:00", "11:00", "12:00", "13:00", "18:00")));
    expect(minutes(closeTime)).toEqual(today("10:00", "11:00", "12:00", "13:00", "14:00", "19:00"));
  });

  test("at the next stamp when bars are uneven", async () => {
    const { closeTime } = await read(barsCsv(...today("09:00", "09:01", "09:03", "09:13", "09:16")));
    expect(minutes(closeTime)).toEqual(today("09:01", "09:03", "09:13", "09:16", "09:26"));
  });

  test("after its stamp when the stamp is repeated", async () => {
    const { closeTime } = await read(barsCsv(...today("09:00", "09:00", "09:05")));
    expect(minutes(closeTime)).toEqual(today("09:05", "09:05", "09:10"));
  });

  test("with the calendar month", async () => {
    const { closeTime } = await read(barsCsv("2024-01-01", "2024-02-01", "2024-03-01", "2024-05-01"));
    expect(days(closeTime)).toEqual(["2024-02-01", "2024-03-01", "2024-04-01", "2024-06-01"]);
  });

  test("after 25 hours on the day the clocks go back", async () => {
    const text = barsCsv("2024-11-01", "2024-11-02", "2024-11-03", "2024-11-04");
    expect((await read(text, { time_zone: "America/New_York" })).closeTime[2]).toBe(
      "2024-11-04T05:00:00.000Z",
    );
  });

  test("at its stamp when told so, or at the end of a bare date", async () => {
    const { openTime, closeTime } = await read(barsCsv(...today("09:05", "09:10")), { bar_stamp: "close" });
    expect(minutes([...openTime, ...closeTime])).toEqual(today("09:00", "09:05", "09:05", "09:10"));
    const daily = await read(barsCsv("2024-01-02", "2024-01-03"), { bar_stamp: "close" });
    expect(days(daily.closeTime)).toEqual(["2024-01-03", "2024-01-04"]);
  });
});
