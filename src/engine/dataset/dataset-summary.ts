import { at, gather } from "../../core/columns.ts";
import { QUANTILE_RULES } from "../../core/statistics.ts";
import { Role, rowsWithRole } from "../../methods/validation/purge.ts";
import type { Run } from "../graph/stage.ts";
import { foldLabels } from "../model/fold-examples.ts";
import { fitFeatures } from "../preprocessing/fit-features.ts";
import { problemWithState } from "../preprocessing/fitted-state.ts";
import { foldsStage } from "../validation/folds-stage.ts";
import { type RowCounts, datasetStage } from "./dataset-stage.ts";

interface SummaryRequest {
  fold: number;
  percents: readonly number[];
  /** After the transforms and the scaler. */
  isPrepared: boolean;
}

export interface DatasetSummary {
  rows: RowCounts;
  /** The fold asked for, or the last if there are fewer. */
  fold: number;
  foldCount: number;
  trainingRows: number;
  percents: readonly number[];
  features: { name: string; missing: number; percentiles: number[] }[];
  label: number[];
  labelReturn: number[];
}

export function percentilesOf(values: Float64Array, rows: Int32Array, percents: readonly number[]): number[] {
  const sorted = gather(values, rows).sort();
  return percents.map((percent) => QUANTILE_RULES.nearest(sorted, percent / 100));
}

/** The rows kept and lost, and percentiles over one fold's training rows. */
export async function datasetSummary(
  run: Run,
  _symbol: string,
  { fold: asked, percents, isPrepared }: SummaryRequest,
): Promise<DatasetSummary> {
  const { dataset, rows, missing } = await datasetStage(run);
  const { folds } = await foldsStage(run);
  const [problem, kernels] = [await problemWithState(run), await run.data.kernels()];
  const fold = Math.min(asked, folds.length - 1);
  const training = rowsWithRole(at(folds, fold), Role.Train);
  const { features } = isPrepared ? fitFeatures(kernels, problem, at(folds, fold)) : problem;
  return {
    rows,
    fold,
    foldCount: folds.length,
    trainingRows: training.length,
    percents,
    features: problem.names.map((name, i) => ({
      name,
      missing: at(missing, i),
      percentiles: percentilesOf(at(features, i), training, percents),
    })),
    label: percentilesOf(foldLabels(kernels, problem, training), training, percents),
    labelReturn: percentilesOf(dataset.exitReturn, training, percents),
  };
}
