import type { MetricChoice } from "../../methods/metrics/index.ts";
import { datasetSummary } from "../dataset/dataset-summary.ts";
import { snippet } from "../dataset/snippet.ts";
import { stationarity } from "../features/stationarity.ts";
import type { Run } from "../graph/stage.ts";
import { featureClusters } from "../importance/clusters.ts";
import { outcomeByQuantile } from "../importance/outcomes.ts";
import { changedCandles, labelChanges } from "../judging/changes.ts";
import { judgement } from "../judging/judgement.ts";
import { metricStage } from "../metrics/metric-stage.ts";
import { pinnedRecipe } from "../pinned-recipe.ts";
import { stateFile } from "../preprocessing/fitted-state.ts";
import { planSearch, searchDefaults } from "../search/plan-search.ts";
import { sqlSchema } from "../sql/user-query.ts";
import { sweepCell } from "../sweep/cell.ts";
import { labelsHash } from "../tables/labels-hash.ts";
import type { TableFormat } from "../tables/table-file.ts";
import { activity } from "./activity.ts";
import { barComparison } from "./bar-comparison.ts";
import { barDistributions, barsSummary } from "./bars-summary.ts";
import { featureByLabel, featureReport, featuresSummary } from "./feature-summary.ts";
import { firstQueries } from "./first-queries.ts";
import { foldTimeline } from "./fold-timeline.ts";
import { profileOf } from "./profiles.ts";
import { drawComparison, weightsSummary } from "./weights-summary.ts";

/**
 * All that the page can ask about one symbol. Each answer is small enough to draw. A stage over all symbols is
 * wrapped, since the symbol would otherwise become part of its key.
 */
export const queries = {
  ...firstQueries,
  activity,
  barsSummary,
  barComparison,
  barDistributions,
  judgement,
  labelChanges,
  changedCandles,
  sweepCell,
  weightsSummary,
  drawComparison,
  featuresSummary,
  featureReport,
  featureByLabel,
  datasetSummary,
  stateFile,
  snippet: (run: Run, _symbol: string, format: TableFormat) => snippet(run, format),
  featureClusters,
  outcomeByQuantile: (run: Run, _symbol: string, features: readonly string[]) =>
    outcomeByQuantile(run, features),
  foldTimeline: (run: Run) => foldTimeline(run),
  searchDefaults,
  planSearch,
  profileOf,
  stationarity,
  checkMetric: (run: Run, symbol: string, choice: MetricChoice) =>
    metricStage(run, symbol, choice).then(() => true),
  sqlSchema,
  pinnedRecipe,
  labelsHash: (run: Run) => labelsHash(run),
} satisfies Record<string, (run: Run, symbol: string, request: never) => Promise<unknown>>;

/** The third parameter of a question or a study, if it has one. */
export type RequestOf<F extends (...args: never[]) => unknown> =
  Parameters<F> extends [unknown, unknown, infer Request] ? Request : undefined;

type Queries = typeof queries;
export type QueryName = keyof Queries;
export type QueryRequest<N extends QueryName> = RequestOf<Queries[N]>;
export type QueryAnswer<N extends QueryName> = Awaited<ReturnType<Queries[N]>>;
