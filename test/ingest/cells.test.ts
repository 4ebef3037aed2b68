import fc from "fast-check";
import { expect, test } from "vitest";
import { Cursor, parses } from "../../src/ingest/cells/cursor.ts";
import { parseNumber } from "../../src/ingest/cells/numbers.ts";
import { open, read, tradesCsv } from "./support.ts";

test("numbers round as JavaScript's own parser does", () => {
  const decimals = fc.stringMatching(/^-?[0-9]{1,18}(\.[0-9]{0,25})?(e-?[0-9]{1,2})?$/);
  const short = fc.stringMatching(/^[0-9]{1,8}\.[0-9]{6,10}$/);
  fc.assert(
    fc.property(fc.oneof(decimals, short), (text) => {
      expect(parseNumber(Cursor.over(text), "point")).toBe(Number(text) + 0);
    }),
    { seed: 1, numRuns: 20_000 },
  );
});

test.each(["1,5", "1.2.3", "0x10", "Infinity", "1e999", "12,34", "1 00", "ten", "5x"])(
  "%j is not a number",
  (text) => expect(parses(text, (cell) => parseNumber(cell, "point"))).toBe(false),
);

test.each([
  ...["", "-", "null", "NaN", "N/A", "."].map((text) => [text, "point", NaN]),
  ["1,234,567.5", "point", 1234567.5],
  ["1.234.567,5", "comma", 1234567.5],
  ["1\u202f234,5", "comma", 1234.5],
  ["1'234.5", "point", 1234.5],
  ["$1,234.50", "point", 1234.5],
  ["-$5", "point", -5],
  ["(5.25)", "point", -5.25],
  ["−0,5 €", "comma", -0.5],
  ["1.29M", "point", 1290000],
  ["4,35K", "comma", 4350],
  ["2.01B", "point", 2010000000],
  ["3.844E-5", "point", 0.00003844],
  ["3,844E-5", "comma", 0.00003844],
  ["+.5", "point", 0.5],
])("%j with a decimal %s is %d", (text, mark, value) =>
  expect(parseNumber(Cursor.over(text), mark)).toBe(value),
);

test.each([
  ["2024-02-29T09:30:01.123456789Z", "2024-02-29T09:30:01.123456789Z"],
  ["2024-02-29 09:30:01.5", "2024-02-29T09:30:01.500Z"],
  ["2024-02-29 09:30:01+05:30", "2024-02-29T04:00:01.000Z"],
  ["2024-02-29 09:30:01 -0500", "2024-02-29T14:30:01.000Z"],
  ["2024-02-29 09:30:01 UTC", "2024-02-29T09:30:01.000Z"],
  ["2024/2/9 9:30", "2024-02-09T09:30:00.000Z"],
  ["2024.02.29", "2024-02-29T00:00:00.000Z"],
  ["20240229", "2024-02-29T00:00:00.000Z"],
  ["20240229 093001250", "2024-02-29T09:30:01.250Z"],
  ["20240229093001", "2024-02-29T09:30:01.000Z"],
  ["2/29/2024 12:05:00 AM", "2024-02-29T00:05:00.000Z"],
  ["29.02.2024 1:05 pm", "2024-02-29T13:05:00.000Z"],
  ["Feb 29, 2024 9:30 AM", "2024-02-29T09:30:00.000Z"],
  ["29-Feb-24 09:30:01", "2024-02-29T09:30:01.000Z"],
  ["Thu, 29 February 2024 09:30:01 GMT", "2024-02-29T09:30:01.000Z"],
  ["2/29/96 09:30", "1996-02-29T09:30:00.000Z"],
  ["2024-02-29 09-PM", "2024-02-29T21:00:00.000Z"],
  ["2024-02-29 09:30 EST", "2024-02-29T14:30:00.000Z"],
  ["202402290930", "2024-02-29T09:30:00.000Z"],
  ["1.709199001123E+12", "2024-02-29T09:30:01.123Z"],
  ["1709199001", "2024-02-29T09:30:01.000Z"],
  ["1709199001.000001", "2024-02-29T09:30:01.000001Z"],
  ["1709199001123.5", "2024-02-29T09:30:01.123500Z"],
  ["1709199001123456789", "2024-02-29T09:30:01.123456789Z"],
])("reads the time %s", async (text, expected) => {
  expect((await read(tradesCsv(`"${text}"`))).time).toEqual([expected]);
});

test.each([
  ...["2023-02-29", "2024-01-01 24:00", "2024-01-01 09:30 CST", "Foo 5 2024", "30:02.1", "09:30:00"],
  ...["45292.5", "34200.1", "2024010209", "9999-01-01", "2024-01"],
])("refuses the time %s", async (text) => {
  await expect(open(tradesCsv(text))).rejects.toThrow(/^1\.csv, line 2: /);
});

test("keeps every nanosecond from 1700 to 2249", async () => {
  const dates = fc.date({ min: new Date("1700-01-01"), max: new Date("2249-12-31"), noInvalidDate: true });
  const moments = fc.sample(fc.tuple(dates, fc.nat(999_999)), { seed: 1, numRuns: 5000 });
  const texts = moments.map(([date, nanos]) =>
    date.toISOString().replace("Z", String(nanos).padStart(6, "0")),
  );
  const expected = BigInt64Array.from(moments, ([date, nanos]) => BigInt(+date) * 1_000_000n + BigInt(nanos));
  const { ticks } = await (await open(tradesCsv(...texts))).series("");
  expect(ticks.time).toEqual(expected.sort());
});
