import fc from "fast-check";
import { expect, test } from "vitest";
import { overFolds } from "../../src/engine/model/over-folds.ts";
import { priorPredictions, scoresOf } from "../../src/engine/model/scores.ts";
import { kernels } from "../support/kernels.ts";
import { expectValues } from "../support/rows.ts";

const sum = (items, valueOf) => items.reduce((total, item) => total + valueOf(item), 0);
const weightOf = (rows) => sum(rows, (row) => row.weight);

function slowScores(rows) {
  const guess = (row) => row.p.indexOf(Math.max(...row.p));
  const f1s = [...new Set(rows.flatMap((row) => [row.actual, guess(row)]))].map((k) => {
    const hits = weightOf(rows.filter((row) => row.actual === k && guess(row) === k));
    const precision = hits / weightOf(rows.filter((row) => guess(row) === k));
    const recall = hits / weightOf(rows.filter((row) => row.actual === k));
    return hits === 0 ? 0 : (2 * precision * recall) / (precision + recall);
  });
  const odds = ({ p }) => (p[0] + p[2] > 0 ? p[2] / (p[0] + p[2]) : 0.5);
  const [stops, profits] = [0, 2].map((k) => rows.filter((row) => row.actual === k));
  const won = sum(profits, (a) =>
    sum(stops, (b) => (a.weight * b.weight * (Math.sign(odds(a) - odds(b)) + 1)) / 2),
  );
  return [
    weightOf(rows.filter((row) => guess(row) === row.actual)) / weightOf(rows),
    sum(f1s, Number) / f1s.length,
    sum(rows, (row) => row.weight * Math.log(Math.max(row.p[row.actual], 1e-15))) / weightOf(rows),
    won / (weightOf(stops) * weightOf(profits)),
  ];
}

test("scores equal their definitions, with ties, zero probabilities and absent classes", () => {
  const p = fc
    .tuple(fc.nat(4), fc.nat(4), fc.nat(4))
    .filter((votes) => sum(votes, Number) > 0)
    .map((votes) => votes.map((vote) => vote / sum(votes, Number)));
  const row = fc.record({ actual: fc.nat(2), weight: fc.nat(40).map((n) => (n + 1) / 7), p });
  const property = fc.property(fc.array(row, { minLength: 1, maxLength: 50, size: "max" }), (rows) => {
    const truth = {
      classes: Uint8Array.from(rows, ({ actual }) => actual),
      weight: Float64Array.from(rows, ({ weight }) => weight),
      classCount: 3,
    };
    const scores = scoresOf(
      kernels,
      { classLabels: [-1, 0, 1] },
      truth,
      Float64Array.from(rows.flatMap((each) => each.p)),
    );
    expectValues([scores.accuracy, scores.f1, scores.neg_log_loss, scores.auc], slowScores(rows));
  });
  fc.assert(property, { seed: 1, numRuns: 400 });
});

test("the baseline predicts the weighted class shares", () => {
  const training = { classes: Uint8Array.of(0, 0, 1), weight: Float64Array.of(0.5, 0.5, 3), classCount: 2 };
  expect([...priorPredictions(kernels, training, 2)]).toEqual([0.25, 0.75, 0.25, 0.75]);
});

test("mean and spread leave out folds without a value", () => {
  expect(overFolds([1, NaN, 3, 5])).toMatchObject({ mean: 3, spread: 2 });
  expect(overFolds([1, NaN])).toMatchObject({ mean: 1, spread: NaN });
});
