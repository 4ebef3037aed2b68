import { describe, expect, test } from "vitest";
import { peerDatasets } from "../../bench/peers/datasets.ts";
import { evaluateFold } from "../../src/engine/model/evaluate-fold.ts";
import { scoresOf } from "../../src/engine/model/scores.ts";
import { Role } from "../../src/methods/validation/purge.ts";
import { problemOf } from "../model/support.ts";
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
