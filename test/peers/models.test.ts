import { describe, expect, test } from "vitest";
import { peerDatasets } from "../../bench/peers/datasets.ts";
import { evaluateFold } from "../../src/engine/model/evaluate-fold.ts";
import { scoresOf } from "../../src/engine/model/scores.ts";
import { majorityAccuracy } from "../../src/methods/models/bags.ts";
import { Role, rowsWithRole } from "../../src/methods/validation/purge.ts";
import { problemOf, splitBy } from "../model/support.ts";
import { kernels } from "../support/kernels.ts";
import { expectValues } from "../support/rows.ts";
import { recorded } from "./support.ts";

describe.each(Object.entries(recorded("sklearn-models")))("scikit-learn on %s", (name, theirs) => {
  const problem = problemOf(peerDatasets[name]);
  const rows = problem.label.length;
  const fit = (model, from, to) => {
    const roles = new Uint8Array(rows).fill(Role.Test, from, to);
    return evaluateFold(kernels, { problem, roles, model, seed: 1, fold: from }, () => {});
  };

  test("the forest's out-of-fold score is within a point, or higher through its bins", () => {
    const model = {
      method: "random_forest",
      trees: 100,
      max_depth: 8,
      min_leaf: 10,
      max_features: 3,
      bags: "plain",
    };
    const folds = [0, 1, 2, 3, 4].map(
      (fold) => fit(model, (fold * rows) / 5, ((fold + 1) * rows) / 5).scores,
    );
    const ours = folds.reduce((sum, { accuracy, r2 }) => sum + (accuracy ?? r2) / 5, 0);
    const [onValues, onBins] = theirs.forest;
    expect(Math.abs(ours - onBins)).toBeLessThan(0.01);
    // Where the signal is a product of features, bins help both forests by more than a point.
    if (["interacting", "continuous"].includes(name))
      expect(Math.min(ours, onBins)).toBeGreaterThan(onValues + 0.01);
    else expect(Math.abs(ours - onValues)).toBeLessThan(0.01);
  });

  test("the linear model predicts the same", () => {
    const { predictions } = fit({ method: "logistic", c: 0.01, standardise: true }, 3200, rows);
    const size = Math.max(...theirs.linear.map(Math.abs));
    theirs.linear.forEach((value, i) => expect(Math.abs(predictions[i] - value) / size).toBeLessThan(1e-6));
  });

  test("the scores are the same", () => {
    const [label, weight] = [problem.label, problem.weight].map((values) => values.slice(3200, 3240));
    const classes = Uint8Array.from(label, (value) => problem.classLabels.indexOf(value));
    const truth = { label, weight, classes, classCount: problem.classLabels.length };
    const predictions = Float64Array.from(theirs.linear);
    const scores = scoresOf(kernels, problem, truth, predictions);
    if (name === "continuous") {
      const tied = {
        ...truth,
        label: label.map((value) => Math.round(1000 * value)),
        weight: weight.fill(1),
      };
      const { rank_correlation } = scoresOf(kernels, problem, tied, predictions);
      expectValues([scores.r2, rank_correlation], [...theirs.r2, ...theirs.spearman]);
    } else {
      expectValues(
        Object.values(scores),
        Object.keys(scores).flatMap((score) => theirs[score]),
      );
      expectValues(kernels.confusionMatrix(truth, predictions), theirs.confusion);
    }
  });
});

describe("folds", () => {
  const start = BigInt64Array.from({ length: 103 }, (_, row) => BigInt(2 * row));
  const spans = { start, end: start.map((time, row) => time + BigInt(1 + ((row * 7) % 11))) };
  const having = (folds, ...wanted) =>
    folds.map((roles) => wanted.flatMap((role) => [...rowsWithRole(roles, role)]));
  const theirs = recorded("pymlfinance-folds");

  test("purged K-fold equals pymlfinance's", () => {
    const folds = splitBy(spans, { method: "purged_kfold", embargo: 0 });
    expect(having(folds, Role.Test)).toEqual(Object.values(theirs["test 0"]));
    expect(having(folds, Role.Train)).toEqual(Object.values(theirs["train 0"]));
  });

  test("pymlfinance spends its embargo on rows that are purged anyway", () => {
    const [roles] = splitBy(spans, { method: "purged_kfold", embargo: 0.07 });
    const purged = rowsWithRole(roles, Role.Purged).length;
    expect(purged).toBeGreaterThan(0);
    expect([...rowsWithRole(roles, Role.Train)]).toEqual(theirs["train 0.07"]["0"].slice(purged));
  });

  test("the chronological split cuts where ml4t-engineer's does, which purges nothing", () => {
    const folds = splitBy(spans, { method: "train_test", embargo: 0 });
    const { train, test: tested } = recorded("ml4t-folds").split;
    expect(having(folds, Role.Test)).toEqual([tested]);
    expect(new Set(having(folds, Role.Train, Role.Purged)[0])).toEqual(new Set(train));
    expect(having(folds, Role.Purged)[0].length).toBeGreaterThan(0);
  });

  test("a majority's accuracy equals pymlfinance's", () => {
    const { voters, ...byChance } = theirs.majority;
    for (const [p, values] of Object.entries(byChance))
      expectValues(
        voters.map((count) => majorityAccuracy(count, Number(p))),
        values,
      );
  });
});
