import { at } from "../../core/columns.ts";
import { Role, rowsWithRole } from "../../methods/validation/purge.ts";
import { type Setup, scored } from "./cross-validate.ts";
import type { FoldEvaluation } from "./evaluate-fold.ts";

/** One history of out-of-fold predictions: the rows that have one, in order, as their folds labelled them. */
export interface Path {
  rows: Int32Array;
  label: Float64Array;
  predictions: Float64Array;
}

/** The nth time that a row is tested belongs to the nth path. Only combinatorial folds give more than one. */
export function outOfFold(
  { problem, folds }: Pick<Setup, "problem" | "folds">,
  evaluations: readonly FoldEvaluation[],
): Path[] {
  const [count, width] = [problem.label.length, Math.max(1, problem.classLabels.length)];
  const timesTested = new Int32Array(count);
  const paths: Omit<Path, "rows">[] = [];
  folds.forEach((roles, fold) => {
    const result = scored(at(evaluations, fold));
    rowsWithRole(roles, Role.Test).forEach((row, i) => {
      const nth = at(timesTested, row);
      timesTested[row] = nth + 1;
      const path = (paths[nth] ??= {
        label: new Float64Array(count).fill(NaN),
        predictions: new Float64Array(count * width),
      });
      if (!result) return;
      path.label[row] = at(result.label, i);
      path.predictions.set(result.predictions.subarray(i * width, (i + 1) * width), row * width);
    });
  });
  return paths.map(({ label, predictions }) => {
    const isTested = (row: number): boolean => !Number.isNaN(label[row]);
    return {
      rows: timesTested.map((_, row) => row).filter(isTested),
      label: label.filter((_, row) => isTested(row)),
      predictions: predictions.filter((_, i) => isTested(Math.floor(i / width))),
    };
  });
}
