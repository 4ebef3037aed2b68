import fc from "fast-check";
import { expect, test } from "vitest";
import { indices } from "../../src/core/columns.ts";
import { evaluateFold } from "../../src/engine/model/evaluate-fold.ts";
import { foldExamples } from "../../src/engine/model/fold-examples.ts";
import { principalComponents } from "../../src/engine/preprocessing/components.ts";
import { fitFeatures, foldKey } from "../../src/engine/preprocessing/fit-features.ts";
import { orthogonalFold } from "../../src/engine/preprocessing/orthogonal-fold.ts";
import { defaultsOf, methodById } from "../../src/methods/method.ts";
import { scalers } from "../../src/methods/preprocessing/scalers.ts";
import { transforms } from "../../src/methods/preprocessing/transforms.ts";
import { Role } from "../../src/methods/validation/purge.ts";
import { readRecipe } from "../../src/recipe/recipe.ts";
import { problemOf } from "../model/support.ts";
import { kernels } from "../support/kernels.ts";
import { uniforms } from "../support/random.ts";

const choiceOf = (steps, method, values = {}) => ({
  method,
  ...defaultsOf(methodById(steps, method).params),
  ...values,
});
const forest = readRecipe({ model: { trees: 8, min_leaf: 2, max_features: 9 } }).model;

function randomColumns(seed: number, count: number, rows: number) {
  const random = uniforms(seed);
  return Array.from({ length: count }, () => Array.from({ length: rows }, () => 8 * random() - 4));
}

test("changing rows that are not trained on changes nothing fitted", () => {
  const ROWS = 40;
  const anyOf = (steps) => fc.constantFrom(...steps.map(({ id }) => choiceOf(steps, id)));
  const plans = fc.record({
    scaler: anyOf(scalers),
    transforms: fc.record({ x0: anyOf(transforms), x1: anyOf(transforms), x2: anyOf(transforms) }),
  });
  const others = fc.array(fc.constantFrom(...Object.values(Role)), {
    minLength: ROWS - 12,
    maxLength: ROWS - 12,
  });
  fc.assert(
    fc.property(
      plans,
      others,
      fc.integer({ min: 1, max: 1000 }),
      fc.boolean(),
      (preprocessing, rest, seed, relabels) => {
        const roles = Uint8Array.from([...Array(6).fill(Role.Train), ...rest, ...Array(6).fill(Role.Test)]);
        const [own, foreign] = [randomColumns(seed, 4, ROWS), randomColumns(seed + 1, 4, ROWS)];
        const changed = own.map((values, i) =>
          values.map((x, row) => (roles[row] === Role.Train ? x : 1000 * foreign[i][row])),
        );
        const [before, after] = [own, changed].map(([returns, ...features]) => {
          const sided = Float64Array.from(returns, (x, row) => Math.abs(x) * (row % 2 ? 1 : -1));
          const relabel = relabels ? { returns: sided, quantiles: [0.3, 0.7] } : undefined;
          const problem = problemOf({
            features,
            label: [...sided].map(Math.sign),
            classLabels: [-1, 0, 1],
            relabel,
            preprocessing,
          });
          const task = { problem, roles, model: forest, seed, fold: 0, share: 1 };
          const { training, test } = foldExamples(kernels, problem, roles);
          const { components } = orthogonalFold(kernels, task, () => {});
          const fitted = {
            training,
            state: fitFeatures(kernels, problem, roles).state,
            mdi: evaluateFold(kernels, task, () => {}).mdi,
            components: components?.map(({ explained, loadings, mdi }) => [explained, loadings, mdi]),
          };
          return { fitted, test };
        });
        // A fold whose test rows have one label fits nothing.
        fc.pre(before.test !== undefined && after.test !== undefined);
        expect(after.fitted).toEqual(before.fitted);
        expect(after.test.features).not.toEqual(before.test.features);
      },
    ),
    { numRuns: 60, seed: 1 },
  );
});

const fourRows = Uint8Array.of(Role.Train, Role.Train, Role.Train, Role.Test);
const prepared = (preprocessing, roles = fourRows) =>
  fitFeatures(
    kernels,
    {
      names: ["b", "extra"],
      features: [Float64Array.of(0, 2, 9, -7), Float64Array.of(1, 2, 3, 5)],
      preprocessing,
    },
    roles,
  ).features.map((values) => [...values]);

test("a transform comes before the scaler, and both go by name", () => {
  const chosen = {
    absent: choiceOf(transforms, "log"),
    b: choiceOf(transforms, "clip", { lower: -2, upper: 4 }),
  };
  expect(prepared({ scaler: choiceOf(scalers, "min_max"), transforms: chosen })).toEqual([
    [0, 0.5, 1, -0.5],
    [0, 0.5, 1, 2],
  ]);
});

test("given state applies to its own fold and features, and others fit their own", () => {
  const given = new Map([[foldKey(fourRows), { b: { scaler: { centre: 1, spread: 2 } } }]]);
  const plan = { scaler: choiceOf(scalers, "min_max"), transforms: {}, given };
  expect(prepared(plan)).toEqual([
    [-0.5, 0.5, 4, -4],
    [0, 0.5, 1, 2],
  ]);
  expect(prepared(plan, fourRows.with(2, Role.Purged))[0]).toEqual([0, 1, 4.5, -3.5]);
});

test("too few rows for a deviation leave the spread at 1", () => {
  expect(prepared({ scaler: choiceOf(scalers, "standard", { ddof: 3 }), transforms: {} })[1]).toEqual([
    -1, 0, 1, 3,
  ]);
});

test("features that repeat each other or never vary add no component", () => {
  const [a, b] = randomColumns(3, 2, 50).map((values) => Float64Array.from(values));
  const flat = a.map(() => 7);
  expect(
    principalComponents(kernels, [a, b, a.map((x, i) => x - 3 * b[i]), flat], indices(40), 1),
  ).toHaveLength(2);
  expect(principalComponents(kernels, [flat], indices(40), 1)).toEqual([]);
});

test("tau is high when the label follows the largest component, and low when it follows the smallest", () => {
  const [common, second, gap] = randomColumns(5, 3, 400);
  const features = [1, -1].map((side) => common.map((x, i) => x + 0.1 * side * gap[i]));
  const roles = new Uint8Array(400).fill(Role.Test, 300);
  const follow = (driver) => {
    const problem = problemOf({
      features: [...features, second],
      label: driver.map((x, i) => Math.sign(x + 0.4 * second[i])),
    });
    return orthogonalFold(kernels, { problem, roles, model: forest, seed: 1, fold: 0, share: 1 }, () => {})
      .tau;
  };
  const both = (tau) => ({ hyperbolic: expect.closeTo(tau), plain: expect.closeTo(tau) });
  expect(follow(common)).toEqual({ mdi: both(1), mda: both(1) });
  expect(follow(gap)).toEqual({ mdi: both(-1), mda: both(-1) });
});
