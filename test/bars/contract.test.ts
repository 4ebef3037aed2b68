// What every declared sampler must hold to. A new sampler is checked here without a line being added.
import { describe, expect, test } from "vitest";
import { samplers } from "../../src/methods/bars/index.ts";
import { sampler } from "../../src/methods/bars/sampler.ts";
import { applyChoice, defaultsOf } from "../../src/methods/method.ts";
import { readRecipe } from "../../src/recipe/recipe.ts";
import { SECOND, type Trade, openTrades } from "../support/market.ts";
import { sum } from "../support/reference/statistics.ts";

let price = 100;
const TRADES: Trade[] = Array.from({ length: 1500 }, (_, i) => ({
  time: BigInt(i - (i % 3 === 1 ? 1 : 0)) * 100n * SECOND,
  price: (price = Math.round(100 * price + 9 * Math.sin(i * i)) / 100),
  size: 1 + ((i * i + i) % 23),
  side: Math.sin(i ** 3) + 0.5 * Math.sin(i / 40) > 0 ? 1 : -1,
}));

async function run(method, trades: Trade[], choice) {
  const tape = await openTrades(trades).tape("");
  return applyChoice("bars", [method], choice, tape, ["ticks", "volume", "positive_prices"]);
}

/** The defaults, and each other option of each choice or flag. */
function settingsOf({ id, params }) {
  const defaults = { method: id, ...defaultsOf(params), ...("tick_window" in params && { tick_window: 50 }) };
  const varied = Object.entries(params).flatMap(([name, param]) => {
    const values =
      param.kind === "choice" ? Object.keys(param.options) : param.kind === "flag" ? [true, false] : [];
    return values.filter((value) => value !== param.default).map((value) => ({ ...defaults, [name]: value }));
  });
  return [defaults, ...varied];
}

const finishedRows = ({ bars, diagnostics, finished }, count = finished) =>
  JSON.stringify(
    Object.values({ ...bars, ...diagnostics }).map((column) => Array.from(column.slice(0, count), String)),
  );

async function breaches(method) {
  const broken = new Set<string>();
  for (const setting of settingsOf(method)) {
    const { output: whole, resolution } = await run(method, TRADES, setting);
    if (whole.finished < 10) broken.add("makes bars");
    if (finishedRows((await run(method, TRADES, setting)).output) !== finishedRows(whole))
      broken.add("repeatable");
    for (const count of [0, 1, 2, 3, 97, 500, 501, 1203, TRADES.length]) {
      const { output } = await run(method, TRADES.slice(0, count), resolution.resolved);
      const used = output.bars.ends.at(-1) ?? 0;
      const conserved = sum(output.bars.volume) === sum(TRADES.slice(0, used).map(({ size }) => size));
      if (!conserved || (setting.keep_unfinished && used !== count)) broken.add("conserves volume");
      if (finishedRows(output) !== finishedRows(whole, output.finished)) broken.add("causal");
    }
    for (const count of [0, 1, 2]) await run(method, TRADES.slice(0, count), setting);
  }
  return [...broken];
}

describe.each(samplers)("$id", (method) => {
  test("conserves volume, is causal and repeatable, and takes tiny inputs", async () => {
    expect(await breaches(method)).toEqual([]);
  });

  test("refuses each bad parameter by name", () => {
    for (const name of [...Object.keys(method.params), "no_such_key"]) {
      expect(() => readRecipe({ bars: { method: method.id, [name]: -1 } })).toThrow(`bars.${name}`);
    }
  });
});

test.each(samplers.filter(({ params }) => "bars_per_day" in params))(
  "$id finds its size for 40 bars a day",
  async (method) => {
    // The tape has two dates.
    const { output } = await run(method, TRADES, { ...settingsOf(method)[0], bars_per_day: 40 });
    expect(Math.abs(output.finished / 80 - 1)).toBeLessThan(0.2);
  },
);

test("the contract catches a sampler that peeks at the whole file's volume", async () => {
  const peeking = sampler({
    id: "peeking",
    title: "",
    help: "",
    needs: [],
    params: {},
    size: { guess: () => 1, values: () => ({}), isClose: true },
    cut: ({ kernels, ticks, facts }) => ({
      ends: kernels.cutByVolume(ticks.size, (facts.totalVolume ?? 1) / 30),
    }),
  });
  expect(await breaches(peeking)).toEqual(["causal"]);
});
