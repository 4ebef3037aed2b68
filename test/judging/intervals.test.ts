import { expect, test } from "vitest";
import type { Figure, KnownFigure } from "../../src/engine/judging/figure.ts";
import { kernels } from "../support/kernels.ts";
import { openCloses } from "../support/market.ts";
import { priceWalk } from "../support/random.ts";
import { judge } from "./support.ts";

const WALKS = 300;
const BARRIERS = { unit: "price", path: "close" };

const covers = (each: Figure, truth: number) => {
  const { low, high } = (each as KnownFigure).interval!;
  return low <= truth && truth <= high;
};

/** The hit rate of separate trades on a walk, by simulation. */
function trueHitRate(gain: number, loss: number, horizon: number) {
  const prices = priceWalk(999, 100_000 * horizon + 1);
  let [hits, touches] = [0, 0];
  for (let entry = 0; entry + horizon < prices.length; entry += horizon) {
    const moves = prices.slice(entry + 1, entry + horizon + 1).map((price) => price - prices[entry]);
    const touch = moves.find((move) => move >= gain || move <= -loss);
    touches += Number(touch !== undefined);
    hits += Number(touch !== undefined && touch > 0);
  }
  return hits / touches;
}

test.each([
  ["even barriers", 1500, { ...BARRIERS, take_profit: 4, stop_loss: 4, horizon: 20 }, () => 0.5],
  ["few stretches", 400, { ...BARRIERS, take_profit: 5, stop_loss: 5, horizon: 40 }, () => 0.5],
  [
    "rare hits",
    1500,
    { ...BARRIERS, take_profit: 8, stop_loss: 2, horizon: 20 },
    () => trueHitRate(8, 2, 20),
  ],
  ["a fixed horizon", 1500, { method: "fixed_horizon", horizon: 30 }, () => 0.5],
  ["trend scanning", 1500, { method: "trend_scanning", max_window: 40 }, () => 0.5],
])(
  "with %s, the intervals cover the truth, and one that ignores overlap does not",
  async (_name, bars, labels, truthOf) => {
    const truth = truthOf();
    const covered = { hitRate: 0, naive: 0, expectancy: 0 };
    for (let seed = 1; seed <= WALKS; seed++) {
      const { hitRate, outcomes, expectancy } = await judge(openCloses(priceWalk(seed, bars)), labels);
      const { value } = hitRate as KnownFigure;
      const error = Math.sqrt((value * (1 - value)) / (outcomes[0].count + outcomes[1].count));
      covered.hitRate += Number(covers(hitRate, truth)) / WALKS;
      covered.naive += Number(Math.abs(value - truth) <= 1.96 * error) / WALKS;
      // A trend scan picks its side with hindsight, so it has no expectancy.
      const isRight = labels.method === "trend_scanning" ? "reason" in expectancy : covers(expectancy, 0);
      covered.expectancy += Number(isRight) / WALKS;
    }
    // 95%, give or take three standard errors of a share of 300.
    expect(covered.hitRate).toBeGreaterThan(0.912);
    expect(covered.hitRate).toBeLessThan(0.988);
    expect(covered.expectancy).toBeGreaterThan(0.912);
    expect(covered.naive).toBeLessThan(0.7);
  },
);

const apart = (count: number) =>
  [
    Int32Array.from({ length: count }, (_, i) => 2 * i),
    Int32Array.from({ length: count }, (_, i) => 2 * i + 2),
  ] as const;

test("without overlap, the interval of a mean is Student's", () => {
  // Student's sleep data, the differences: R's t.test gives 0.7001142 to 2.4598858.
  const values = Float64Array.of(1.2, 2.4, 1.3, 1.3, 0, 1, 1.8, 0.8, 4.6, 1.4);
  const { low, high, effective } = kernels.estimateMean(values, ...apart(10));
  expect(low).toBeCloseTo(0.7001142, 4);
  expect(high).toBeCloseTo(2.4598858, 4);
  expect(effective).toBeCloseTo(10, 9);
});

test("labels that all agree still leave doubt, and those that all overlap give no interval", () => {
  const ones = new Float64Array(50).fill(1);
  const [first, last] = apart(50);
  expect(kernels.estimateShare(ones, first, last).low).toBeCloseTo(50 / (50 + 2.0096 ** 2), 4);
  expect(kernels.estimateShare(ones, first, last.fill(200))).toMatchObject({ mean: 1, low: NaN, high: NaN });
});
