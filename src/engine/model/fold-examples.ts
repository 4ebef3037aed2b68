// A fold's training and test rows. Whatever is fitted here sees the training rows alone.
import { gather } from "../../core/columns.ts";
import type { Kernels } from "../../core/kernels/kernels.ts";
import { quantile, sortedKnown } from "../../core/statistics.ts";
import type { Examples } from "../../methods/models/model.ts";
import { Role, rowsWithRole } from "../../methods/validation/purge.ts";
import { fitFeatures } from "../preprocessing/fit-features.ts";
import { type Problem, classesOf } from "./problem.ts";

export interface FoldExamples {
  training: Examples;
  test: Examples;
}

/** Every row's label, as this fold sees it. */
export function foldLabels(
  kernels: Kernels,
  { label, relabel }: Problem,
  trainingRows: Int32Array,
): Float64Array {
  if (!relabel) return label;
  const known = sortedKnown(gather(relabel.returns, trainingRows));
  const [lower, upper] = relabel.quantiles;
  return kernels.sidesBeyond(relabel.returns, quantile(known, lower), quantile(known, upper));
}

function whyUnscorable({ training, test }: FoldExamples): string | undefined {
  const labelsIn = ({ label, weight }: Examples): number =>
    new Set(label.filter((_, row) => weight[row] !== 0)).size;
  const [trained, tested] = [labelsIn(training), labelsIn(test)];
  if (test.label.length === 0) return "There are no test rows. Use fewer folds.";
  if (training.label.length === 0)
    return "The purge and embargo leave no training rows. Shorten the horizon or the embargo.";
  if (trained === 0 || tested === 0)
    return "All its training or test rows have a weight of 0. Raise weights.time_decay, or change weights.method.";
  if (trained === 1) return "Every training row has the same label. Change the barriers or use more data.";
  if (tested === 1) return "Every test row has the same label. Change the barriers or use fewer folds.";
  return undefined;
}

export function foldExamples(
  kernels: Kernels,
  problem: Problem,
  roles: Uint8Array,
): FoldExamples | { message: string } {
  const [trainingRows, testRows] = [rowsWithRole(roles, Role.Train), rowsWithRole(roles, Role.Test)];
  const labels = foldLabels(kernels, problem, trainingRows);
  const { features } = fitFeatures(kernels, problem, roles);
  function examplesAt(rows: Int32Array): Examples {
    const label = gather(labels, rows);
    return {
      features: features.map((values) => gather(values, rows)),
      label,
      classes: classesOf(problem, label),
      classCount: problem.classLabels.length,
      weight: gather(problem.weight, rows),
      firstBar: gather(problem.firstBar, rows),
      lastBar: gather(problem.lastBar, rows),
    };
  }
  const examples = { training: examplesAt(trainingRows), test: examplesAt(testRows) };
  const message = whyUnscorable(examples);
  return message ? { message } : examples;
}
