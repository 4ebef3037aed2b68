import { test } from "vitest";
import { indices } from "../../src/core/columns.ts";
import { betSizes } from "../../src/engine/bets/sizes.ts";
import { sizers } from "../../src/methods/bets/index.ts";
import { methodById } from "../../src/methods/method.ts";
import { readRecipe } from "../../src/recipe/recipe.ts";
import { kernels } from "../support/kernels.ts";
import { expectAsRecorded, recorded } from "./support.ts";

test.each([
  ["ml4t-bets", "linear", { method: "linear" }],
  ["ml4t-bets", "sigmoid 1", { method: "sigmoid", scale: 1 }],
  ["ml4t-bets", "sigmoid 20", { method: "sigmoid", scale: 20 }],
  ["ml4t-bets", "discrete 0.6", { method: "discrete", threshold: 0.6 }],
  ["pymlfinance-bets", "sigmoid", { method: "linear" }],
  ["scipy-bets", "afml", { method: "afml" }],
  ["scipy-bets", "afml 0.15", { method: "afml", step: 0.15 }],
])("%s: %s", (fixture, name, bets) => {
  const { p, size } = recorded(fixture)[name];
  const odds = { kernels, probability: Float64Array.from(p) };
  const ours = methodById(sizers, bets.method).run(odds, readRecipe({ bets }).bets);
  expectAsRecorded({ size: [...ours] }, { size });
});

test.each(["linear", "sigmoid", "discrete"])(
  "a meta-model is applied as ml4t-engineer does: %s",
  (method) => {
    const { p, signal, size } = recorded("ml4t-bets")[`applied ${method}`];
    const path = {
      rows: indices(p.length),
      predictions: Float64Array.from(p.flatMap((each) => [1 - each, each])),
    };
    const recipe = readRecipe({ labels: { method: "meta" }, bets: { method } });
    const ours = betSizes(kernels, recipe, { kind: "binary", classLabels: [0, 1] }, path);
    expectAsRecorded({ size: Array.from(ours, (each, i) => each * Math.sign(signal[i])) }, { size });
  },
);
