import { expect, test } from "vitest";
import { kernels } from "../support/kernels.ts";

// Bailey and López de Prado (2014): an annual Sharpe ratio of 2.5 over 1,250 days, and trials of variance ½.
test.each([
  [100, -3, 10, 0.9004],
  [46, -3, 10, 0.9505],
  [88, 0, 3, 0.9505],
])("the paper's deflated Sharpe ratio after %i trials", (trials, skewness, kurtosis, expected) => {
  const record = { periods: 1250, sharpe: 2.5 / Math.sqrt(250), skewness, kurtosis };
  expect(kernels.probabilisticSharpe(record, kernels.expectedBestSharpe(trials, 0.5 / 250))).toBeCloseTo(
    expected,
    4,
  );
});

test("the paper's threshold, and none for a single trial", () => {
  expect(kernels.expectedBestSharpe(100, 0.5 / 250)).toBeCloseTo(0.1132, 4);
  expect(kernels.expectedBestSharpe(1, 0.5 / 250)).toBe(0);
});

test("a track record has the moments of a Bernoulli variable, and no Sharpe ratio without variation", () => {
  const { sharpe, skewness, kurtosis } = kernels.trackRecord(Float64Array.of(0, 0, 1, 0, 0));
  expect(sharpe).toBeCloseTo(Math.sqrt(0.2), 14);
  expect(skewness).toBeCloseTo(1.5, 14);
  expect(kurtosis).toBeCloseTo(3.25, 14);
  for (const returns of [[], [0.1], [0.1, 0.1, 0.1]])
    expect(kernels.sharpeRatio(Float64Array.from(returns))).toBe(0);
});

test("random flips give the p-value of all flips", () => {
  const returns = [3, -1, 4, 1, -5, 9, 2, -6, 5, 3, 5, -2];
  const total = (signs) => returns.reduce((sum, value, i) => sum + ((signs >> i) & 1 ? -value : value), 0);
  const exact =
    Array.from({ length: 4096 }, (_, signs) => total(signs)).filter((sum) => sum >= total(0)).length / 4096;
  expect(kernels.flipTest(Float64Array.from(returns), 20_000, 1).p).toBeCloseTo(exact, 2);
  const { p } = kernels.flipTest(new Float64Array(40).fill(1), 99, 1);
  expect(p).toBeGreaterThan(2 ** -40);
  expect(p).toBeLessThan(1e-8);
  expect(kernels.flipTest(new Float64Array(3), 99, 1).p).toBe(1);
});
