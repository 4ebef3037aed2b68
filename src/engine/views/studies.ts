import { audit } from "../audit/audit.ts";
import { backtest } from "../bets/backtest.ts";
import { lookAheadCheck } from "../features/look-ahead.ts";
import type { Run } from "../graph/stage.ts";
import { featureImportance } from "../importance/feature-importance.ts";
import type { Job } from "../jobs/job.ts";
import { modelDiagnostics } from "../model/diagnostics.ts";
import { trainModel } from "../model/train-model.ts";
import { orthogonalStudy } from "../preprocessing/orthogonal-study.ts";
import { search } from "../search/search.ts";
import type { RequestOf } from "./queries.ts";

/** The long work that the page can ask for, over all symbols. Each reports progress and can be cancelled. */
export const studies = {
  lookAheadCheck,
  trainModel,
  orthogonalStudy,
  featureImportance,
  modelDiagnostics,
  search,
  backtest,
  audit,
} satisfies Record<string, (run: Run, job: Job, request: never) => Promise<unknown>>;

type Studies = typeof studies;
export type StudyName = keyof Studies;
export type StudyRequest<N extends StudyName> = RequestOf<Studies[N]>;
export type StudyAnswer<N extends StudyName> = Awaited<ReturnType<Studies[N]>>;
