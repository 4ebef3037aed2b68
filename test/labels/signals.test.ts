// The signals and their meta-labels, against their definitions in exact whole numbers.
import fc from "fast-check";
import { expect, test } from "vitest";
import { sampled } from "../../src/engine/bars/bars-stage.ts";
import { defaultsOf } from "../../src/methods/method.ts";
import { signalLines, signalOf, signalParams } from "../../src/methods/signals.ts";
import { openTrades, runOf } from "../support/market.ts";
import { referenceBars } from "../support/reference/bars.ts";
import { FORMULAS } from "../support/reference/features.ts";
import { referenceLabel } from "../support/reference/labels.ts";
import { mean, sum } from "../support/reference/statistics.ts";
import { expectValues } from "../support/rows.ts";
import { seeded } from "../support/tapes.ts";
import { AS_IS, type CentTape, centTapes, column, labelEachTick, whole } from "./support.ts";

const pick = fc.constantFrom;

async function signals(rows: CentTape, values: object) {
  const input = await sampled(runOf(openTrades(rows), { bars: AS_IS }), "");
  const all = { ...defaultsOf(signalParams), ...values };
  return { sides: signalOf(input, all), lines: signalLines(input, all) };
}

const lastCents = (rows: CentTape, bar: number, count: number) =>
  bar + 1 < count ? [NaN] : rows.slice(bar + 1 - count, bar + 1).map(({ cents }) => cents);

test("the crossover is the sign of the fast average less the slow one", async () => {
  const property = fc.asyncProperty(centTapes, whole(1, 6), whole(2, 15), async (rows, fast, slow) => {
    const { sides, lines } = await signals(rows, { fast_period: fast, slow_period: slow });
    expectValues(
      sides,
      rows.map((_, bar) =>
        Math.sign(slow * sum(lastCents(rows, bar, fast)) - fast * sum(lastCents(rows, bar, slow))),
      ),
    );
    expectValues(
      lines.slow,
      rows.map((_, bar) => mean(lastCents(rows, bar, slow)) / 100),
    );
  });
  await fc.assert(property, seeded(100));
});

test("the band signal leans against a close on or beyond a band", async () => {
  const property = fc.asyncProperty(
    centTapes,
    pick(2, 4, 5, 10, 20),
    pick(0.5, 1, 2),
    async (rows, n, width) => {
      const { sides, lines } = await signals(rows, { signal: "band", band_period: n, band_width: width });
      const windows = rows.map(({ cents }, bar) => {
        const offsets = lastCents(rows, bar, n).map((each) => each - cents);
        return {
          below: sum(offsets),
          spread: n * sum(offsets.map((each) => each * each)) - sum(offsets) ** 2,
        };
      });
      expectValues(
        sides,
        windows.map(({ below, spread }) => Math.sign(below) * Number(below ** 2 >= width ** 2 * spread)),
      );
      expectValues(
        lines.upper,
        windows.map(
          ({ below, spread }, bar) => rows[bar].price + (below + width * Math.sqrt(spread)) / n / 100,
        ),
      );
    },
  );
  await fc.assert(property, seeded(100));
});

test("the RSI signal leans against an index on or beyond its level", async () => {
  const property = fc.asyncProperty(
    centTapes,
    whole(2, 10),
    pick(0, 25, 30, 40),
    async (rows, period, level) => {
      const { sides } = await signals(rows, { signal: "rsi", rsi_period: period, rsi_level: level });
      const closes = rows.map(({ cents }) => ({ close: cents }));
      const index = rows.map((_, bar) => FORMULAS.rsi(closes.slice(0, bar + 1), { period }));
      expectValues(
        sides,
        index.map((rsi) =>
          Number.isNaN(rsi) ? NaN : Number(rsi - level <= 1e-6) - Number(100 - rsi - level <= 1e-6),
        ),
      );
    },
  );
  await fc.assert(property, seeded(100));
});

test("a meta-label says whether the signal's trade paid after costs", async () => {
  const property = fc.asyncProperty(
    centTapes,
    pick(0, 0.37),
    pick(0, 0.000_13),
    async (rows, fee, min_return) => {
      const signal = { fast_period: 2, slow_period: 5 };
      const trade = {
        unit: "price",
        take_profit: 0.04,
        stop_loss: 0.03,
        horizon: 4,
        path: "ticks",
        fee,
      } as const;
      const { sides } = await signals(rows, signal);
      const bars = referenceBars(rows, AS_IS).map((bar, i) => ({ ...bar, lean: sides[i] }));
      const expected = bars.map((_, bar) =>
        referenceLabel(bars, bar, { ...trade, side: "column", side_column: "lean" }),
      );
      const actual = await labelEachTick(rows, { method: "meta", ...signal, ...trade, min_return });
      expect(column(actual, "barrier_hit")).toEqual(column(expected, "barrier_hit"));
      expectValues(
        column(actual, "label"),
        column(expected, "net_return").map((net) => (Number.isNaN(net) ? NaN : Number(net > min_return))),
      );
    },
  );
  await fc.assert(property, seeded(50));
});
