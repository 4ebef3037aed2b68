import { describe, expect, test } from "vitest";
import { peerDatasets } from "../../bench/peers/datasets.ts";
import { clustersOf, hierarchyOf } from "../../src/engine/importance/clusters.ts";
import { MEASURES } from "../../src/engine/importance/measures.ts";
import { outcomesOf } from "../../src/engine/importance/outcomes.ts";
import { overFolds } from "../../src/engine/model/over-folds.ts";
import { Role } from "../../src/methods/validation/purge.ts";
import { problemOf } from "../model/support.ts";
import { job } from "../support/jobs.ts";
import { kernels } from "../support/kernels.ts";
import { expectAsRecorded, recorded } from "./support.ts";

const theirs = recorded("importance");
const problem = problemOf({ ...peerDatasets.linear, weight: undefined });
const x = problem.features;

describe("clusters", () => {
  const z = x.map((values, j) => values.map((value) => (value - j) / [1, 0.001, 500][j % 3]));
  const features = [0, 1, 2, 3].flatMap((j) => [
    z[j],
    z[j].map((value, i) => -value + 0.3 * (j + 1) * z[j + 4][i]),
    z[j].map((value, i) => Math.floor(value + 0.6 * z[j + 1][i])),
  ]);
  const { correlation, linkage, automaticCut } = hierarchyOf(kernels, features);
  const { clusters, silhouette, ...tree } = theirs.clusters;
  const cuts = silhouette.map((_, i) => (6 + i) / 20);

  test("the correlations and the heights are SciPy's", () => {
    expectAsRecorded({ correlation, heights: linkage.likeness.map((value) => 1 - value) }, tree);
  });

  test("every cut gives SciPy's clusters", () => {
    cuts.forEach((cut, i) => {
      const expected = clusters.slice(12 * i, 12 * (i + 1));
      const ours = clustersOf(kernels, linkage, cut);
      expect(ours).toHaveLength(new Set(expected).size);
      expect(ours.flat().sort((a, b) => a - b)).toEqual([...features.keys()]);
      for (const members of ours) expect(new Set(members.map((feature) => expected[feature])).size).toBe(1);
    });
  });

  test("the automatic cut has scikit-learn's best silhouette", () => {
    const ours = cuts.map((cut) => kernels.meanSilhouette(correlation, kernels.clustersAt(linkage, cut)));
    expectAsRecorded({ silhouette: ours }, { silhouette: silhouette.map((value) => value ?? 0) });
    expect(automaticCut).toBe(cuts[silhouette.indexOf(Math.max(...silhouette))]);
  });
});

const LINEAR = { method: "logistic", c: 0.01, standardise: true };
const FOREST = {
  method: "random_forest",
  trees: 100,
  max_depth: 5,
  min_leaf: 80,
  max_features: 3,
  bags: "plain",
};

// Shuffles and forests are drawn with other generators, so those agree only to their sampling error.
test.each([
  ["sfi", LINEAR, 1e-7],
  ["mda", LINEAR, 0.02],
  ["mdi", FOREST, 0.02],
])("%s agrees with scikit-learn and pymlfinance", async (method, model, tolerance) => {
  const folds = [0, 1, 2, 3, 4].map((fold) =>
    new Uint8Array(4000).fill(Role.Test, 800 * fold, 800 * (fold + 1)),
  );
  const values = await MEASURES[method](
    { problem, folds, model, seed: 1 },
    x.map((_, j) => [j]),
    job,
  );
  const errors = theirs.measures[method].map((value, j) => Math.abs(overFolds(values[j]).mean - value));
  expect(Math.max(...errors)).toBeLessThan(tolerance);
});

test("outcomes by a pair's quantiles are those of pandas' qcut", () => {
  const net = x[2].map((value, i) => value / 50_000 + x[0][i] / 100);
  const { cells } = outcomesOf(kernels, [x[0], x[3].map(Math.floor)], net, 7);
  expect(cells).toHaveLength(theirs.outcomes.count.length);
  const ours = Object.keys(theirs.outcomes).map((name) => [name, cells.map((cell) => cell[name])]);
  expectAsRecorded(Object.fromEntries(ours), theirs.outcomes);
});
