import { expect, test } from "vitest";
import { peerBars } from "../../bench/peers/bars.ts";
import { kernels } from "../support/kernels.ts";
import { mean } from "../support/reference/statistics.ts";

/** Long, at a high price, with a flat stretch and a gap. Exact statistics come from whole cents. */
const { close, benchmark } = peerBars(20_000, 100_000);
close.fill(100_000.07, 15_000, 15_100)[17_000] = NaN;

function centred(values: Float64Array, last: number, period: number) {
  const moves = Array.from(values.subarray(last - period + 1, last + 1), (value) => value - values[last]);
  const middle = mean(moves);
  return moves.map((move) => move - middle);
}

test.each([1, 2, 7, 50])("windows of %i equal their definitions late in a long series", (period) => {
  const [spread, shape] = [kernels.rollingSpread(close, period), kernels.rollingShape(close, period)];
  const [joint, line] = [
    kernels.rollingJointSpread(close, benchmark, period),
    kernels.rollingLine(close, period),
  ];
  const [highest, lowest] = [kernels.rollingMax(close, period), kernels.rollingMin(close, period)];
  for (const last of [period - 1, 15_099, 16_999, 17_000 + period - 1, 17_000 + period, 19_998, 19_999]) {
    const [x, y] = [centred(close, last, period), centred(benchmark, last, period)];
    const window = close.subarray(last - period + 1, last + 1);
    const moment = (power: number) => mean(x.map((value) => value ** power));
    const time = x.map((_, i) => i - (period - 1) / 2);
    const pairs = [
      [spread.lead, x.at(-1)],
      [spread.variance, moment(2)],
      [line.variance, moment(2)],
      [shape.third, moment(3)],
      [shape.fourth, moment(4)],
      [joint.covariance, mean(x.map((value, i) => value * y[i]))],
      [joint.varianceY, mean(y.map((value) => value ** 2))],
      [
        line.slope,
        period > 1 ? mean(x.map((value, i) => value * time[i])) / mean(time.map((t) => t * t)) : 0,
      ],
      [highest, Math.max(...window)],
      [lowest, Math.min(...window)],
    ];
    for (const [ours, expected] of pairs)
      expect(ours[last]).toEqual(Number.isNaN(expected) ? NaN : expect.closeTo(expected, 11));
  }
  expect([spread.variance[15_099], spread.mean[15_099], spread.mean[period - 2] ?? NaN]).toEqual([
    0,
    100_000.07,
    NaN,
  ]);
});

test("later values change no bit of a sum over ranks", () => {
  const x = Float64Array.from({ length: 600 }, (_, i) => Math.sin(i * i) / 100);
  const overRanks = (values: Float64Array) => [
    kernels.trimmedMean(values, 20, 2),
    kernels.meanDeviation(values, 150),
    kernels.paretoTail(values, 50, 5, 0, true).index,
  ];
  const whole = overRanks(x);
  expect(whole.map((values) => Number.isFinite(values[200]))).toEqual([true, true, true]);
  for (let known = 160; known < x.length; known += 7)
    expect(overRanks(x.slice(0, known))).toEqual(whole.map((values) => values.slice(0, known)));
});
