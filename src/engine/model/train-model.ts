import { at } from "../../core/columns.ts";
import type { Notice } from "../../core/errors.ts";
import { hashOf } from "../../core/hash.ts";
import { hashableParts } from "../../core/table.ts";
import { counted } from "../../core/text.ts";
import { NO_TIME } from "../../core/time.ts";
import { Role, rowsWithRole } from "../../methods/validation/purge.ts";
import { datasetStage } from "../dataset/dataset-stage.ts";
import { datasetTable } from "../dataset/dataset-table.ts";
import { featureNotices } from "../features/feature-warnings.ts";
import { stage } from "../graph/stage.ts";
import type { Job } from "../jobs/job.ts";
import { preprocessingNotices } from "../preprocessing/fitted-state.ts";
import { labelsHash } from "../tables/labels-hash.ts";
import { foldsStage } from "../validation/folds-stage.ts";
import { weightsStage } from "../weights/weights-stage.ts";
import { MODEL_SECTIONS, type ModelRun, crossValidate, scored, setupOf } from "./cross-validate.ts";
import type { FoldEvaluation } from "./evaluate-fold.ts";
import { importanceTable } from "./importance-table.ts";
import type { FoldResult, ModelResult } from "./model-result.ts";
import { meanScores, overFolds } from "./over-folds.ts";
import { scoreNames } from "./scores.ts";

function describeFold(
  fold: number,
  roles: Uint8Array,
  time: BigInt64Array,
  result: FoldEvaluation,
): FoldResult {
  const test = rowsWithRole(roles, Role.Test);
  return {
    fold,
    train: rowsWithRole(roles, Role.Train).length,
    test: test.length,
    purged: rowsWithRole(roles, Role.Purged).length,
    embargoed: rowsWithRole(roles, Role.Embargoed).length,
    firstTime: time[test[0] ?? -1] ?? NO_TIME,
    lastTime: time[test.at(-1) ?? -1] ?? NO_TIME,
    ...("message" in result ? result : { scores: result.scores, baseline: result.baseline }),
  };
}

function foldNotices({ fold, message, scores }: FoldResult): Notice[] {
  if (message) return [{ level: "warning", message: `Fold ${fold} has no score. ${message}` }];
  if (!Number.isNaN(scores?.auc)) return [];
  return [
    {
      level: "info",
      message: `Fold ${fold} has no AUC: its test rows lack one of the two classes that it compares.`,
    },
  ];
}

/** Below this, scores on pure noise range widely enough to pass for skill. */
const FEWEST_INDEPENDENT = 300;

export async function scarcityNotices(run: ModelRun): Promise<Notice[]> {
  let independent = 0;
  for (const symbol of run.data.symbols) independent += (await weightsStage(run, symbol)).independent;
  if (independent >= FEWEST_INDEPENDENT) return [];
  const message = `The labels amount to about ${counted(Math.round(independent), "independent event")}. With so few, a good score is often luck: use more data, or shorten a long horizon.`;
  return [{ level: "warning", message, isPressing: true }];
}

async function resultHash(
  run: ModelRun,
  result: Pick<ModelResult, "kind" | "features" | "folds">,
): Promise<string> {
  const scores = result.folds
    .flatMap((fold) => [fold.scores, fold.baseline])
    .flatMap((each) => scoreNames(result.kind).map((name) => each?.[name] ?? NaN));
  return hashOf([
    await labelsHash(run),
    ...hashableParts(await datasetTable(run)),
    ...hashableParts(importanceTable(result)),
    Float64Array.from(scores),
  ]);
}

async function summarise(run: ModelRun, job: Job): Promise<ModelResult> {
  const setup = await setupOf(run);
  const { dataset, names, rows, notices } = await datasetStage(run);
  const results = await crossValidate(run, job);
  const { kind } = setup.problem;
  const folds = setup.folds.map((roles, fold) =>
    describeFold(fold, roles, dataset.eventTime, at(results, fold)),
  );
  const features = names.map((name, i) => ({
    name,
    mdi: overFolds(results.map((result) => scored(result)?.mdi?.[i] ?? NaN)),
    mda: overFolds(results.map((result) => scored(result)?.mda[i] ?? NaN)),
  }));
  return {
    hash: await resultHash(run, { kind, features, folds }),
    kind,
    features,
    folds,
    scores: meanScores(
      kind,
      folds.map((fold) => fold.scores),
    ),
    baseline: meanScores(
      kind,
      folds.map((fold) => fold.baseline),
    ),
    rows,
    resolutions: { validation: (await foldsStage(run)).resolution, model: setup.resolution },
    notices: [
      ...(await preprocessingNotices(run)),
      ...(await featureNotices(run)),
      ...notices,
      ...folds.flatMap(foldNotices),
      ...(await scarcityNotices(run)),
    ],
  };
}

/** Cross-validates the recipe's model. The job is no part of the cache's key. */
export function trainModel(run: ModelRun, job: Job): Promise<ModelResult> {
  return stage("model", MODEL_SECTIONS, (same) => summarise(same, job))(run);
}
