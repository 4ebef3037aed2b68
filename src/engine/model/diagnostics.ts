// How the out-of-fold predictions stand against what happened.
import { at, gather, indices, numbers } from "../../core/columns.ts";
import type { Kernels } from "../../core/kernels/kernels.ts";
import { sum } from "../../core/statistics.ts";
import type { Job } from "../jobs/job.ts";
import { type ModelRun, crossValidate, setupOf } from "./cross-validate.ts";
import { type Path, outOfFold } from "./out-of-fold.ts";
import { type Problem, classesOf } from "./problem.ts";
import { type Scores, type Truth, scoresOf } from "./scores.ts";

const CALIBRATION_BINS = 10;

export interface CalibrationPoint {
  predicted: number;
  observed: number;
  rows: number;
}

export interface Diagnostics {
  classLabels: readonly number[];
  /** The share of the weight with each true class (rows) and likeliest class (columns). */
  confusion: number[][];
  /** A curve for each class, or one for a continuous target. */
  calibration: CalibrationPoint[][];
  /** Each path's rows scored as one. Empty unless there are several. */
  paths: Scores[];
}

function truthOf(problem: Problem, { rows, label }: Path): Truth {
  return {
    label,
    classes: classesOf(problem, label),
    classCount: problem.classLabels.length,
    weight: gather(problem.weight, rows),
  };
}

/** Weighted means over bins of equally many rows, by prediction. */
function calibrationCurve(
  kernels: Kernels,
  predicted: Float64Array,
  observed: Float64Array,
  weight: Float64Array,
): CalibrationPoint[] {
  const order = indices(predicted.length).sort((a, b) => at(predicted, a) - at(predicted, b) || a - b);
  const edge = (bin: number): number => Math.floor((bin * order.length) / CALIBRATION_BINS);
  return Array.from({ length: CALIBRATION_BINS }, (_, bin) => {
    const rows = order.subarray(edge(bin), edge(bin + 1));
    const mean = (values: Float64Array): number =>
      kernels.weightedMean(gather(values, rows), gather(weight, rows));
    return { predicted: mean(predicted), observed: mean(observed), rows: rows.length };
  }).filter((point) => !Number.isNaN(point.observed));
}

export async function modelDiagnostics(run: ModelRun, job: Job): Promise<Diagnostics> {
  const setup = await setupOf(run);
  const { problem } = setup;
  const { classLabels } = problem;
  const paths = outOfFold(setup, await crossValidate(run, job)).filter(({ rows }) => rows.length > 0);
  const [first] = paths;
  if (!first) return { classLabels, confusion: [], calibration: [], paths: [] };

  const kernels = await run.data.kernels();
  const truth = truthOf(problem, first);
  const { classCount, weight, label } = truth;
  const cells = classCount > 0 ? kernels.confusionMatrix(truth, first.predictions) : new Float64Array();
  const total = sum(cells);
  const ofClass = (value: number, k: number): CalibrationPoint[] => {
    const predicted = numbers(label.length, (row) => at(first.predictions, row * classCount + k));
    return calibrationCurve(
      kernels,
      predicted,
      label.map((each) => Number(each === value)),
      weight,
    );
  };
  return {
    classLabels,
    confusion: classLabels.map((_, k) =>
      Array.from(cells.subarray(k * classCount, (k + 1) * classCount), (cell) => cell / total),
    ),
    calibration:
      classCount > 0
        ? classLabels.map(ofClass)
        : [calibrationCurve(kernels, first.predictions, label, weight)],
    paths:
      paths.length > 1
        ? paths.map((path) => scoresOf(kernels, problem, truthOf(problem, path), path.predictions))
        : [],
  };
}
