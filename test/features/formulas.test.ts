import { expect, test } from "vitest";
import { featureStage } from "../../src/engine/features/feature-stage.ts";
import { features } from "../../src/methods/features/index.ts";
import { defaultsOf, methodById } from "../../src/methods/method.ts";
import { SECOND, openTrades, runOf } from "../support/market.ts";
import { referenceBars } from "../support/reference/bars.ts";
import { FORMULAS } from "../support/reference/features.ts";
import { expectValues } from "../support/rows.ts";

const BARS = { method: "tick", threshold: 3 } as const;

/** Enough for 80 bars: irregular, with every size above zero. */
const TRADES = Array.from({ length: 240 }, (_, i) => ({
  time: BigInt(5 * i + ((i * i) % 5)) * SECOND,
  price: Math.round(100 + 20 * Math.sin(i / 17) + 6 * Math.sin(i * i)) / 10,
  size: (1 + ((i * i + i) % 23)) / 10,
  side: Math.sin(i ** 3) > 0 ? 1 : -1,
}));

const FLAT = TRADES.map((trade) => ({ ...trade, price: 1.1 }));
const MOSTLY_ZERO_SIZES = TRADES.map((trade, i) => ({ ...trade, size: i < 30 ? trade.size : 0 }));

/** The defaults, then each whole-number parameter at its least, and at 7. */
function settingsOf({ params }) {
  const defaults = defaultsOf(params);
  const varied = Object.entries(params).flatMap(([name, param]) =>
    param.kind === "integer" ? [param.range[0], 7].map((value) => ({ ...defaults, [name]: value })) : [],
  );
  return [defaults, ...varied];
}

test.each(Object.keys(FORMULAS))("%s equals its formula", async (id) => {
  const feature = methodById(features, id);
  for (const trades of [TRADES, FLAT, MOSTLY_ZERO_SIZES]) {
    const run = runOf(openTrades(trades), { bars: BARS });
    const histories = referenceBars(trades, BARS).map((_, bar, bars) => bars.slice(0, bar + 1));
    for (const params of settingsOf(feature)) {
      const expected = histories.map((history) => FORMULAS[id](history, params as Record<string, number>));
      expectValues((await featureStage(run, "", { name: id, params }))[0][1], expected);
    }
  }
});

test("a feature that the data cannot feed says what is missing", async () => {
  const run = runOf(openTrades([{ time: 0n, price: 1 }]), { features: ["relative_volume"] });
  await expect(featureStage(run, "", run.recipe.features[0])).rejects.toThrow(/relative_volume needs a size/);
});
