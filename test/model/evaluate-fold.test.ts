import fc from "fast-check";
import { expect, test } from "vitest";
import { evaluateFold } from "../../src/engine/model/evaluate-fold.ts";
import { bagsOf } from "../../src/methods/models/bags.ts";
import { Role } from "../../src/methods/validation/purge.ts";
import { kernels } from "../support/kernels.ts";
import { uniforms } from "../support/random.ts";
import { sum } from "../support/reference/statistics.ts";
import { problemOf } from "./support.ts";

const FOREST = {
  method: "random_forest",
  trees: 30,
  max_depth: 5,
  min_leaf: 20,
  max_features: 2,
  bags: "plain",
};
const evaluate = (task) => evaluateFold(kernels, task, () => {});

function driftingTask() {
  const random = uniforms(5);
  const drifting = () => {
    let level = 0;
    return Array.from({ length: 4000 }, () => (level = 0.99 * level + random() - 0.5));
  };
  const features = [drifting(), drifting(), Array.from({ length: 4000 }, random)];
  const label = features[1].map((level) => (level + 6 * (random() - 0.5) > 0 ? 1 : -1));
  const roles = new Uint8Array(4000).fill(Role.Test, 3000).fill(Role.Purged, 2900, 3000);
  return {
    problem: problemOf({ features, label }),
    roles,
    model: FOREST,
    seed: 1,
    fold: 0,
    shuffles: [[0], [1], [2]],
  };
}

test("an informative feature with autocorrelation 0.99 ranks first by permutation", () => {
  const { mda } = evaluate(driftingTask());
  expect(mda[1]).toBeGreaterThan(0.1);
  expect(Math.max(mda[0], mda[2])).toBeLessThan(0.02);
});

test("changing rows outside training changes nothing that is fitted", () => {
  const models = fc.constantFrom(
    ...["plain", "uniqueness", "sequential"].map((bags) => ({ ...FOREST, trees: 3, min_leaf: 3, bags })),
    { method: "logistic", c: 1, standardise: true },
  );
  const targets = fc.constantFrom("classes", "continuous", "quantiles");
  const property = fc.property(
    models,
    targets,
    fc.boolean(),
    fc.integer({ min: 1, max: 999 }),
    (model, target, balancesClasses, seed) => {
      const roles = new Uint8Array(200).fill(Role.Test, 80, 120).fill(Role.Purged, 120, 130);
      // Row 80 is a probe: what the model says of it shows what was fitted.
      const build = (spoil) => {
        const [random, other] = [uniforms(seed), uniforms(seed + spoil)];
        const column = () =>
          Array.from(
            roles,
            (role, row) => [random(), other() * (1 + spoil)][Number(role !== Role.Train && row !== 80)] - 0.5,
          );
        const returns = Float64Array.from(column());
        const problem = problemOf({
          features: [column(), column()],
          label: [...returns].map((value) => (target === "continuous" ? value : Math.sign(value))),
          weight: column().map(Math.abs),
          lastBar: Int32Array.from(column(), (value, row) => row + Math.round(9 * Math.abs(value))),
          balancesClasses,
          ...(target === "quantiles" && {
            classLabels: [-1, 0, 1],
            relabel: { returns, quantiles: [0.3, 0.7] },
          }),
        });
        return evaluate({ problem, roles, model, seed, fold: 0 });
      };
      const fitted = ({ predictions, label, mdi }) => [
        predictions.slice(0, predictions.length / 40),
        label[0],
        mdi,
      ];
      const [before, after] = [build(0), build(3)];
      expect(fitted(after)).toEqual(fitted(before));
      expect(after.scores).not.toEqual(before.scores);
    },
  );
  fc.assert(property, { seed: 1, numRuns: 120 });
});

test("quantile labels are cut at the training rows' quantiles", () => {
  const returns = Float64Array.of(1, 2, 3, 4, 5, 6, 7, 8, 9, 2.9, 3, 7, 7.1, 500);
  const relabel = { returns, quantiles: [0.25, 0.75] };
  const problem = problemOf({
    features: [returns],
    label: [...returns].fill(0),
    classLabels: [-1, 0, 1],
    relabel,
  });
  const roles = new Uint8Array(14).fill(Role.Test, 9);
  expect([...evaluate({ problem, roles, model: FOREST, seed: 1, fold: 0 }).label]).toEqual([-1, 0, 0, 1, 1]);
});

test("a bag sized by uniqueness has one draw for each independent event, and a sequential one spreads wider", () => {
  // A hundred events share one span, and a hundred have one each.
  const bars = Int32Array.from({ length: 200 }, (_, row) => Math.max(0, row - 99));
  const draws = (bags) => bagsOf(kernels, { firstBar: bars, lastBar: bars }, { bags }, 1).draw(0);
  expect(["plain", "uniqueness", "sequential"].map((bags) => sum(draws(bags)))).toEqual([200, 101, 200]);
  expect(sum(draws("sequential").slice(0, 100))).toBeLessThan(sum(draws("plain").slice(0, 100)) / 3);
});

test("classes are balanced on the training rows alone, and scored without the balance", () => {
  const skewed = (balancesClasses) => {
    const task = driftingTask();
    Object.assign(task.problem, {
      balancesClasses,
      weight: task.problem.label.map((label) => 2.5 + 1.5 * label),
    });
    return task;
  };
  const byHand = skewed(false);
  const { label, weight } = byHand.problem;
  const totals = [-1, 1].map((value) =>
    weight.reduce((total, each, row) => total + (row < 2900 && label[row] === value ? each : 0), 0),
  );
  for (let row = 0; row < 2900; row++)
    weight[row] = (weight[row] * (totals[0] + totals[1])) / 2 / totals[Number(label[row] > 0)];

  const [balanced, plain] = [evaluate(skewed(true)), evaluate(skewed(false))];
  expect(balanced.scores).toEqual(evaluate(byHand).scores);
  expect(balanced.scores).not.toEqual(plain.scores);
  expect(balanced.baseline).toEqual(plain.baseline);
});

test.each([
  [/weights.time_decay/, (task) => task.problem.weight.fill(0, 3000)],
  [/no test rows/, (task) => task.roles.fill(Role.Train)],
  [/no training rows/, (task) => task.roles.fill(Role.Purged, 0, 3000)],
  [/Every training row/, (task) => task.problem.label.fill(1, 0, 3000)],
  [/Every test row/, (task) => task.problem.label.fill(1, 3000)],
])("a fold gets the message %s and no score", (message, spoil) => {
  const task = driftingTask();
  spoil(task);
  expect(evaluate(task)).toEqual({ message: expect.stringMatching(message) });
});
