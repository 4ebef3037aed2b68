import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { barsStage } from "../../src/engine/bars/bars-stage.ts";
import { SECOND, openCandles, openTrades, runOf, tradesAt } from "../support/market.ts";
import { referenceBars } from "../support/reference/bars.ts";
import { sum } from "../support/reference/statistics.ts";
import { barRows, expectRows } from "../support/rows.ts";
import { sampledTapes, seeded } from "../support/tapes.ts";

const sized = (sizes: number[]) =>
  openTrades(
    tradesAt(
      sizes.map(() => 100),
      sizes,
    ),
  );

describe("on random tapes", () => {
  test("every column of every sampler equals the reference", async () => {
    const seen = new Set();
    const property = fc.asyncProperty(sampledTapes, async ({ trades, bars }) => {
      const expected = referenceBars(trades, bars).map((row, bar) => ({ ...row, bar }));
      expectRows(await barRows(openTrades(trades), bars), expected);
      seen.add(`${trades.length} ticks`);
      if (expected.length > 1) seen.add(bars.method);
      if (expected.some(({ volume }) => Number.isNaN(volume))) seen.add("no sizes");
      if (expected.some(({ open_time }) => open_time < 0n)) seen.add("before 1970");
    });
    await fc.assert(property, seeded(500));
    const cases = "tick,time,volume,dollar,as_is,0 ticks,1 ticks,2 ticks,no sizes,before 1970".split(",");
    expect(cases.filter((name) => !seen.has(name))).toEqual([]);
  });

  test("the bars and the unfinished rest hold every tick and all the volume", async () => {
    const property = fc.asyncProperty(sampledTapes, async ({ trades, bars: rule }) => {
      const { bars, unfinished } = await barsStage(runOf(openTrades(trades), { bars: rule }), "");
      expect(sum([...bars.ticks, unfinished.ticks])).toBe(trades.length);
      if (trades[0]?.size === undefined) return;
      expect(sum([...bars.volume, unfinished.volume])).toBeCloseTo(sum(trades.map(({ size }) => size!)), 10);
    });
    await fc.assert(property, seeded(200));
  });

  test("later ticks change no finished bar", async () => {
    let compared = 0;
    const property = fc.asyncProperty(sampledTapes, fc.nat(), async ({ trades, bars }, cut) => {
      const earlier = trades.slice(0, cut % (trades.length + 1));
      fc.pre(!["volume", "dollar"].includes(bars.method) || earlier.some(({ size }) => size));
      const finished = await barRows(openTrades(earlier), bars);
      expect((await barRows(openTrades(trades), bars)).slice(0, finished.length)).toEqual(finished);
      compared += finished.length;
    });
    await fc.assert(property, seeded(200));
    expect(compared).toBeGreaterThan(1000);
  });
});

test("the tick that crosses the threshold stays whole, and the rest is reported", async () => {
  const result = await barsStage(runOf(sized([4, 25, 3]), { bars: { method: "volume", threshold: 10 } }), "");
  expect([...result.bars.volume]).toEqual([29]);
  expect(result.unfinished).toEqual({ ticks: 1, volume: 3 });
  expect(result.notices[0].message).toContain("1 tick (volume 3)");
});

test.each([
  { method: "volume", size: 0.1, threshold: 1, ticks: 10 },
  { method: "volume", size: 0.1, threshold: 50_000, ticks: 500_000 },
  { method: "volume", size: 0.001, threshold: 300, ticks: 300_000 },
  { method: "dollar", size: 0.003, threshold: 90_000, ticks: 300_000 },
  { method: "volume", size: 999_999_999_999.5, threshold: 1e12, ticks: 2 },
])("sizes of $size reach a $method threshold of $threshold in $ticks ticks", async (example) => {
  const { method, size, threshold, ticks } = example;
  const [bar] = await barRows(sized(Array<number>(ticks + 1).fill(size)), { method, threshold });
  expect(bar.ticks).toBe(ticks);
});

test("a minute bar is known at the end of its minute", async () => {
  const time = (clock: string) => (BigInt(Date.parse(`2024-03-01T${clock}Z`)) * SECOND) / 1000n;
  const trades = ["09:30:10", "09:30:50", "09:31:00"].map((clock) => ({ time: time(clock), price: 1 }));
  expect(await barRows(openTrades(trades), { method: "time", interval: "1m" })).toMatchObject([
    { open_time: time("09:30:00"), close_time: time("09:31:00"), ticks: 2 },
  ]);
});

test("given bars pass through, and claim nothing about their inside", async () => {
  const candle = { open: 2, high: 4, low: 1, close: 3, volume: 7 };
  expectRows(await barRows(openCandles([candle]), {}), [
    { ...candle, bar: 0, open_time: 0n, close_time: 60n * SECOND },
  ]);
});

test("the automatic sampler is the first of dollar, volume and tick that the data allows", async () => {
  const chosen = async (price: number, size?: number) => {
    const trades = Array.from({ length: 600 }, () => ({ time: 0n, price, size }));
    return (await barsStage(runOf(openTrades(trades), {}), "")).resolution.resolved;
  };
  expect(await chosen(50, 2)).toEqual({ method: "dollar", threshold: 600 });
  expect(await chosen(-50, 2)).toEqual({ method: "volume", threshold: 12 });
  expect(await chosen(50)).toEqual({ method: "tick", threshold: 6 });
});

test("a sampler that the data cannot feed says what is missing", async () => {
  await expect(barRows(openTrades([{ time: 0n, price: 1 }]), { method: "volume" })).rejects.toMatchObject({
    name: "InputError",
    key: "bars.method",
    message: expect.stringContaining("size or volume column"),
  });
});

test("long bars close where exact decimal sums do, ties with the threshold included", async () => {
  const lots = fc.array(fc.integer({ min: 0, max: 4 }), { minLength: 300, maxLength: 600 });
  const property = fc.asyncProperty(lots, fc.integer({ min: 1, max: 200 }), async (tenths, threshold) => {
    const expected: number[] = [];
    tenths.reduce(
      (total, size, i) => (total + size < threshold ? total + size : (expected.push(i + 1), 0)),
      0,
    );
    const data = sized(tenths.map((size) => size / 10));
    for (const rule of [
      { method: "volume", threshold: threshold / 10 },
      { method: "dollar", threshold: threshold * 10 },
    ])
      expect([...(await barsStage(runOf(data, { bars: rule }), "")).bars.ends]).toEqual(expected);
  });
  await fc.assert(property, seeded(100));
});
