import { expect, test } from "vitest";
import { peerDatasets } from "../../bench/peers/datasets.ts";
import { concatenate, indices } from "../../src/core/columns.ts";
import { datasetStage } from "../../src/engine/dataset/dataset-stage.ts";
import { percentilesOf } from "../../src/engine/dataset/dataset-summary.ts";
import { principalComponents } from "../../src/engine/preprocessing/components.ts";
import { fitFeatures } from "../../src/engine/preprocessing/fit-features.ts";
import { Role } from "../../src/methods/validation/purge.ts";
import { planOf } from "../../src/recipe/preprocessing.ts";
import { readRecipe } from "../../src/recipe/recipe.ts";
import { kernels } from "../support/kernels.ts";
import { openTrades, runOf, tradesAt } from "../support/market.ts";
import { sum } from "../support/reference/statistics.ts";
import { expectAsRecorded, recorded } from "./support.ts";

const [ml4t, sklearn] = [recorded("ml4t-preprocessing"), recorded("sklearn-preprocessing")];
const pymlfinance = recorded("pymlfinance-orthogonal");

const [TRAIN, ROWS] = [51, 75];
const x = peerDatasets.continuous.features.map((values) => Float64Array.from(values.slice(0, ROWS)));
const frame = {
  signed: x[2].with(60, -5000),
  positive: x[3].map((value) => value + 1),
  constant: new Float64Array(ROWS).fill(3),
};
const keys = Object.keys(frame);
const names = keys.map((key) => `column_${key}`);

/** The test rows, after fitting on the training rows. */
function tested(preprocessing) {
  const recipe = readRecipe({
    features: keys.map((name) => ({ name: "column", params: { name } })),
    preprocessing,
  });
  const problem = { names, features: Object.values(frame), preprocessing: planOf(recipe.preprocessing) };
  const { features } = fitFeatures(kernels, problem, new Uint8Array(ROWS).fill(Role.Test, TRAIN));
  return Object.fromEntries(keys.map((key, i) => [key, [...features[i].slice(TRAIN)]]));
}
const onAll = (transform) => ({ transforms: Object.fromEntries(names.map((name) => [name, transform])) });

test.each(
  Object.entries({
    standard: { method: "standard" },
    "standard ddof 0, uncentred": { method: "standard", with_mean: false, ddof: 0 },
    "standard unscaled, one column": { method: "standard", with_std: false, columns: ["column_signed"] },
    min_max: { method: "min_max" },
    "min_max -1 to 2": { method: "min_max", range_min: -1, range_max: 2 },
    robust: { method: "robust" },
    "robust 10 to 95, uncentred": {
      method: "robust",
      with_centering: false,
      lower_percentile: 10,
      upper_percentile: 95,
    },
    "robust unscaled": { method: "robust", with_scaling: false },
    standardize: onAll("standardise"),
    normalize: onAll("normalise"),
    winsorize: onAll("winsorise"),
    "winsorize 10 to 80": onAll({ method: "winsorise", lower_percentile: 10, upper_percentile: 80 }),
  }),
)("%s matches ml4t-engineer", (name, preprocessing) => expectAsRecorded(tested(preprocessing), ml4t[name]));

test.each([
  { method: "standard", ddof: 0 },
  { method: "min_max", range_min: -1, range_max: 2 },
  { method: "robust", interpolation: "linear" },
])("$method can match scikit-learn", (scaler) => expectAsRecorded(tested(scaler), sklearn[scaler.method]));

test("the logarithm matches ml4t-engineer's, but holds at its floor where that is NaN", () => {
  expect(ml4t.log.signed[60 - TRAIN]).toBeNull();
  const signed = ml4t.log.signed.map((value) => value ?? Math.log(1e-10));
  expectAsRecorded(tested(onAll("log")), { ...ml4t.log, signed });
});

test("the square root matches ml4t-engineer's, but keeps the sign", () => {
  const signed = ml4t.sqrt.signed.map((value, i) => value! * Math.sign(frame.signed[TRAIN + i]));
  expect(signed).not.toEqual(ml4t.sqrt.signed);
  expectAsRecorded(tested(onAll("square_root")), { ...ml4t.sqrt, signed });
});

test("the difference matches ml4t-engineer's where test rows follow training rows", async () => {
  const { dataset } = await datasetStage(
    runOf(openTrades(tradesAt([...frame.positive, 1])), {
      bars: { method: "tick", threshold: 1 },
      labels: { method: "fixed_horizon", horizon: 1 },
      features: ["column"],
      preprocessing: { transforms: { column_close: "difference" } },
    }),
  );
  const positive = [...dataset.features[0].slice(dataset.bar.indexOf(TRAIN))];
  expectAsRecorded({ positive }, { positive: ml4t.diff.positive });
});

test("feature and label percentiles match ml4t-engineer", () => {
  const label = Float64Array.from(peerDatasets.continuous.label);
  expect({
    signed: percentilesOf(frame.signed, indices(TRAIN), [0, 1, 10, 25, 50, 75, 90, 99, 100]),
    label: percentilesOf(label, indices(TRAIN), [10, 20, 30, 40, 50, 60, 70, 80, 90]),
  }).toEqual(ml4t.percentiles);
});

const size = (feature: number) => [1, 0.001, 500][feature % 3];
const summed = x.map((values, last) =>
  values.map(
    (_, row) => size(last) * x.slice(0, last + 1).reduce((total, each, i) => total + each[row] / size(i), 0),
  ),
);
const components = principalComponents(kernels, summed, indices(TRAIN), 1);

test("principal components match scikit-learn, signs included", () => {
  const ours = { explained: components.map(({ explained }) => explained) };
  components.forEach(({ loadings, values }, i) =>
    Object.assign(ours, { [`loadings ${i}`]: loadings, [`values ${i}`]: values.slice(TRAIN) }),
  );
  expectAsRecorded(ours, sklearn.pca);
  expect(principalComponents(kernels, summed, indices(TRAIN), 0.95)).toHaveLength(
    sklearn["pca to 95%"].explained.length,
  );
});

test("pymlfinance gives the same components only if its input is standardised first", () => {
  const { explained, first } = pymlfinance.standardised;
  explained.forEach((share, i) => expect(components[i].explained).toBeCloseTo(share!, 8));
  const sign = Math.sign(first[0]! * components[0].values[0]);
  first.forEach((value, row) => expect(components[0].values[row]).toBeCloseTo(sign * value!, 6));

  const training = summed.map((values) => values.slice(0, TRAIN));
  const centred = training.map((values) =>
    kernels.rescale(values, { ...kernels.standardScale(values, 1), spread: 1 }),
  );
  const { variances } = kernels.principalAxes(concatenate(centred), centred.length);
  const unscaledShare = variances[0] / sum(variances);
  expect(pymlfinance.raw.explained[0]).toBeCloseTo(unscaledShare, 8);
  expect(components[0].explained).not.toBeCloseTo(unscaledShare, 2);
});

test.each(Object.entries(recorded("scipy-tau")))(
  "both taus match SciPy, and tau-b pymlfinance: case %s",
  (i, theirs) => {
    const [a, b] = [Float64Array.from(theirs.x), Float64Array.from(theirs.y)];
    expect(kernels.hyperbolicTau(a, b)).toBeCloseTo(theirs.hyperbolic[0]!, 12);
    expect(kernels.kendallTau(a, b)).toBeCloseTo(theirs.plain[0]!, 12);
    expect(kernels.kendallTau(a, b)).toBeCloseTo(pymlfinance.tau.plain[i], 12);
    expect(kernels.hyperbolicTau(a, b)).not.toBeCloseTo(pymlfinance.tau.weighted[i], 2);
  },
);
