import { expect, test } from "vitest";
import { kernels } from "../support/kernels.ts";
import { uniforms } from "../support/random.ts";
import { mean } from "../support/reference/statistics.ts";

function sharpe(returns) {
  const centre = mean(returns);
  const deviation = Math.sqrt(mean(returns.map((value) => (value - centre) ** 2)));
  return deviation > 0 ? centre / deviation : 0;
}

const choices = (items, size) =>
  size === 0
    ? [[]]
    : items.flatMap((item, i) => choices(items.slice(i + 1), size - 1).map((rest) => [item, ...rest]));

/** The method step by step: join the blocks, rank the best trial, and take the logit of its relative rank. */
function slowPbo(trials, blocks) {
  const size = Math.floor(trials[0].length / blocks);
  const all = Array.from({ length: blocks }, (_, block) => block);
  const performance = (chosen) =>
    trials.map((returns) =>
      sharpe(
        chosen.flatMap((block) => returns.slice(-size * blocks).slice(block * size, (block + 1) * size)),
      ),
    );
  const logits = choices(all, blocks / 2).map((chosen) => {
    const [inside, outside] = [
      performance(chosen),
      performance(all.filter((block) => !chosen.includes(block))),
    ];
    const outcome = outside[inside.indexOf(Math.max(...inside))];
    const sorted = outside.toSorted((a, b) => a - b);
    const relativeRank =
      (1 + (sorted.indexOf(outcome) + sorted.lastIndexOf(outcome)) / 2) / (trials.length + 1);
    return Math.log(relativeRank / (1 - relativeRank));
  });
  return mean(logits.map((logit) => (logit < 0 ? 1 : logit === 0 ? 0.5 : 0)));
}

function noise(seed, trials, periods) {
  const random = uniforms(seed);
  return Array.from({ length: trials }, () => Array.from({ length: periods }, () => random() - 0.5));
}

const pbo = (trials, blocks) =>
  kernels.overfitProbability(Float64Array.from(trials.flat()), trials.length, blocks);

test.each([
  [2, 8, 4],
  [7, 103, 8],
  [12, 95, 10],
  [4, 37, 16],
])("%i trials of %i periods in %i blocks match the slow reference", (trials, periods, blocks) => {
  const returns = noise(trials, trials, periods);
  expect(pbo(returns, blocks)).toBe(slowPbo(returns, blocks));
});

test("repeated trials, and one that never bets, match the slow reference", () => {
  const [a, b, c] = noise(3, 3, 64);
  const returns = [a, b, a, a.map(() => 0), c, b];
  expect(pbo(returns, 8)).toBe(slowPbo(returns, 8));
});

test("it averages a half on noise, and is low when one trial is truly better", () => {
  const searches = Array.from({ length: 100 }, (_, seed) => noise(seed + 1, 11, 400));
  expect(Math.abs(mean(searches.map((trials) => pbo(trials, 8))) - 0.5)).toBeLessThan(0.06);
  const lifted = searches.map((trials) =>
    trials.with(
      4,
      trials[4].map((value) => value + 0.09),
    ),
  );
  expect(mean(lifted.map((trials) => pbo(trials, 8)))).toBeLessThan(0.02);
});

test("one trial, or under two periods a block, gives none", () => {
  expect([pbo(noise(1, 1, 100), 16), pbo(noise(1, 5, 31), 16), pbo([[], []], 16)]).toEqual([NaN, NaN, NaN]);
});
