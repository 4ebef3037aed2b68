import { describe, expect, test } from "vitest";
import { formatIso } from "../../src/core/time.ts";
import { OpenData } from "../../src/engine/graph/open-data.ts";
import { eventsStage } from "../../src/engine/labels/events-stage.ts";
import { runRecipe } from "../../src/engine/run-recipe.ts";
import { MOST_TIMES, writeTimeList } from "../../src/methods/events/time-list.ts";
import { decodeLink, encodeLink } from "../../src/recipe/link.ts";
import { readRecipe } from "../../src/recipe/recipe.ts";
import { recipeFromYaml } from "../../src/recipe/yaml.ts";
import { open } from "../ingest/support.ts";
import { job } from "../support/jobs.ts";
import { wasm } from "../support/kernels.ts";
import { SECOND, openCandles, openTrades, runOf, tradesAt } from "../support/market.ts";
import { messagesOf } from "../support/messages.ts";
import { tradeWalk, uniforms } from "../support/random.ts";

async function eventsOf(data, events, bars = { method: "as_is" }) {
  const result = await eventsStage(runOf(data, { bars, events }), "");
  return { bars: [...result.events], resolved: result.resolution.resolved, said: messagesOf(result) };
}

const closes = (...prices) => openTrades(tradesAt(prices));
const imported = async (text, options?) => new OpenData(wasm, await open(text, options));
const pairs = { method: "tick", threshold: 2 };

/** Trades a second apart from 2024, with one further column. */
const tradesWith = (name, cells, options?) =>
  imported(
    `time,price,${name}\n${cells.map((cell, i) => `${1704067200 + i},${100 + i},${cell}\n`).join("")}`,
    options,
  );

test("every Nth bar counts from the first", async () => {
  expect((await eventsOf(closes(1, 2, 3, 4, 5, 6, 7), { method: "every_nth", step: 3 })).bars).toEqual([
    0, 3, 6,
  ]);
});

describe("CUSUM", () => {
  test("a threshold alone is a fixed log return, which must be exceeded", async () => {
    const { bars, resolved } = await eventsOf(closes(1, 2, 2.1, 3, 1.4), {
      method: "cusum",
      threshold: Math.LN2,
    });
    expect(resolved.unit).toBe("log_return");
    expect(bars).toEqual([2, 4]);
  });

  test("when a falling threshold leaves both sums above it, the fall goes first and the rise waits", async () => {
    const { kernels } = await closes(1).tape("");
    const events = kernels.cusumEvents(Float64Array.of(1, 4, 2, 2, 2), Float64Array.of(9, 9, 0.1, 0.1, 0.1));
    expect([...events]).toEqual([2, 3]);
  });

  const walk = tradeWalk(3, 6000);

  test.each([undefined, "log_return"])(
    "an automatic threshold in %s picks about one bar in five",
    async (unit) => {
      const { bars, resolved } = await eventsOf(openTrades(walk), { method: "cusum", unit }, pairs);
      expect(resolved.unit).toBe(unit ?? "volatility");
      expect(bars.length / 3000).toBeGreaterThan(0.12);
      expect(bars.length / 3000).toBeLessThan(0.28);
    },
  );

  test("with a moving threshold, later ticks change no earlier event", async () => {
    const wild = walk.map((trade, i) =>
      i < 3001 ? trade : { ...trade, price: trade.price * (1 + (i % 3)) },
    );
    const { bars: early } = await eventsOf(openTrades(walk.slice(0, 3001)), { method: "cusum" }, pairs);
    const { bars: all } = await eventsOf(openTrades(wild), { method: "cusum" }, pairs);
    expect(early.length).toBeGreaterThan(100);
    expect(all.filter((bar) => bar < 1500)).toEqual(early);
  });

  test("flat prices give no event, and say so", async () => {
    const flat = closes(...Array.from({ length: 50 }, () => 5));
    expect(await eventsOf(flat, { method: "cusum" })).toMatchObject({
      bars: [],
      said: expect.stringMatching(/no event/),
    });
  });
});

test("a signal's first value, a gap in it and a change of size are no changes", async () => {
  const data = await tradesWith("view", ["", 1, 2, "", 1, -1, 0, 0, -3, "", 1]);
  const events = { method: "signal_change", signal: "column", signal_column: "view" };
  expect((await eventsOf(data, events)).bars).toEqual([5, 8, 10]);
  expect((await eventsOf(data, { ...events, include_flat: true })).bars).toEqual([5, 6, 8, 10]);
});

describe("a column", () => {
  const column = (name, holds?) => ({ method: "column", column: name, holds });

  test("marks a bar if any of its rows is known and not zero", async () => {
    const data = await tradesWith("news", [1, 0, 0, "", "", -2, 0, 0]);
    expect(await eventsOf(data, column("news"), pairs)).toMatchObject({
      bars: [0, 2],
      resolved: { holds: "marks" },
    });
    expect((await eventsOf(data, column("close"), pairs)).bars).toEqual([0, 1, 2, 3]);
    await expect(eventsOf(data, column("news", "times"), pairs)).rejects.toMatchObject({
      key: "events.holds",
    });
  });

  test.each([
    ["2024-01-01 01:00:02.5", "2024-01-01T00:00:07Z"],
    ["1704067202.5", "1704067207000"],
    ["1704067202500000", "1704067207000000000"],
  ])("gives the times %s and %s, both from the first bar", async (...times) => {
    const data = await tradesWith("event_time", [...times, "", "", "", "", "", "", "", ""], {
      time_zone: "Europe/Berlin",
    });
    expect(await eventsOf(data, column("event_time"), pairs)).toMatchObject({ bars: [1, 3], said: "" });
  });

  test("never makes an event before the row that tells of it", async () => {
    const late = await tradesWith("event_time", ["", "", "", "", "", 1704067201]);
    expect(await eventsOf(late, column("event_time"), pairs)).toMatchObject({
      bars: [2],
      said: expect.stringMatching(/moved/),
    });

    // A bar's own stamp is its open, which is also the close of the bar before.
    const stamps = ["00:00", "00:01", "00:02"].map((clock) => `2024-01-01 ${clock}`);
    const rows = stamps.map((stamp, i) => `${stamp},2,3,1,2,${i === 1 ? stamp : ""}\n`);
    const candles = await imported(`time,open,high,low,close,event_time\n${rows.join("")}`);
    expect(await eventsOf(candles, column("event_time"))).toMatchObject({ bars: [1], said: "" });
  });

  test("with dates in an unsettled order is left empty, and reported", async () => {
    const { report } = await open("time,price,event_time\n1704067200,1,01/02/2024\n1704067201,1,\n");
    expect(messagesOf(report)).toMatch(/1 cell of the extra columns/);
  });
});

describe("a list of times", () => {
  const candles = openCandles(Array.from({ length: 5 }, () => ({ open: 2, high: 3, low: 1, close: 2 })));
  const list = (...times) => ({ method: "times", times: times.map(formatIso) });

  test("a time goes to the first bar that closes at or after it", async () => {
    expect((await eventsOf(candles, list(300n * SECOND, 120n * SECOND + 1n, 60n * SECOND))).bars).toEqual([
      0, 2, 4,
    ]);
  });

  test("times outside the data and times that share a bar are counted, in the summary too", async () => {
    const events = list(-1n, 0n, SECOND, SECOND, 300n * SECOND + 1n);
    const { summary } = await runRecipe(runOf(candles, { events }), job);
    expect(summary.counts.events).toBe(1);
    expect(summary.notices.map(({ message }) => message).join()).toMatch(
      /5 event times, 2 fell outside.*2 shared a bar/,
    );
  });

  test("times that are all bars' opens get a warning of look-ahead", async () => {
    expect((await eventsOf(candles, list(60n * SECOND, 120n * SECOND))).said).toMatch(/looks ahead/);
    expect((await eventsOf(candles, list(60n * SECOND, 121n * SECOND))).said).toBe("");
  });

  test("an empty list asks for a file", async () => {
    await expect(eventsOf(candles, { method: "times" })).rejects.toMatchObject({ key: "events.times" });
  });

  test("a recipe can list them, with any offset", async () => {
    const { events } = recipeFromYaml("events: { method: times, times: [1970-01-01T01:02+01:00] }").recipe;
    expect((await eventsOf(candles, events)).bars).toEqual([1]);
  });

  test.each(["2024-01-05", "2024-01-05T09:30:00", "2024-02-30T00:00Z", "9999-01-01T00:00Z", "05/01/2024", 7])(
    "a recipe cannot hold %s",
    (times) =>
      expect(() => readRecipe({ events: { method: "times", times } })).toThrow(/events.times must be/),
  );

  test("the longest list survives a link, and one more is refused", () => {
    const random = uniforms(1);
    const time = () => BigInt(Math.floor(random() * 1.7e9)) * SECOND + BigInt(Math.floor(random() * 1e9));
    const times = writeTimeList(BigInt64Array.from({ length: MOST_TIMES }, time));
    const recipe = readRecipe({ events: { method: "times", times } });
    expect(decodeLink(encodeLink({ source: { sample: "signal" }, view: "labels", recipe })).recipe).toEqual(
      recipe,
    );
    expect(() => readRecipe({ events: { method: "times", times: `${times} ${formatIso(0n)}` } })).toThrow(
      /20,000/,
    );
  });
});
