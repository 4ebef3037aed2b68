import { at, gather } from "../../core/columns.ts";
import { type Notice, inputFault } from "../../core/errors.ts";
import type { Histogram } from "../../core/histogram.ts";
import { quantile, sortedKnown } from "../../core/statistics.ts";
import type { FeatureChoice } from "../../methods/features/choice.ts";
import { featureStage } from "../features/feature-stage.ts";
import {
  type WarnedColumn,
  type WarningRun,
  featureWarnings,
  warningNotices,
} from "../features/feature-warnings.ts";
import type { Run } from "../graph/stage.ts";
import { type LabelSections, labelsStage } from "../labels/labels-stage.ts";
import { type BarsSummary, barsSummary } from "./bars-summary.ts";
import { byOutcome } from "./label-distributions.ts";

interface ValueFacts {
  missing: number;
  low: number;
  median: number;
  high: number;
}

/** They last as long as the cached column does. */
const factsByColumn = new WeakMap<Float64Array, ValueFacts>();

function factsOf(values: Float64Array): ValueFacts {
  let facts = factsByColumn.get(values);
  if (!facts) {
    const sorted = sortedKnown(values);
    const [low = NaN, median = NaN, high = NaN] = [0.05, 0.5, 0.95].map((share) => quantile(sorted, share));
    factsByColumn.set(values, (facts = { missing: values.length - sorted.length, low, median, high }));
  }
  return facts;
}

export interface FeatureReport {
  columns: (WarnedColumn & ValueFacts)[];
  /** Why it has no columns. */
  error?: string;
}

/** Of any feature, in the recipe or not. A fault of the user's is part of the answer. */
export async function featureReport(
  run: WarningRun,
  symbol: string,
  choice: FeatureChoice,
): Promise<FeatureReport> {
  try {
    const columns = await featureStage(run, symbol, choice);
    const warned = await featureWarnings(run, [symbol], choice);
    return { columns: columns.map(([, values], i) => ({ ...at(warned, i), ...factsOf(values) })) };
  } catch (error) {
    return { columns: [], error: inputFault(error).message };
  }
}

export interface FeaturesSummary {
  bars: BarsSummary;
  /** In the recipe's order. */
  features: FeatureReport[];
  notices: Notice[];
}

export async function featuresSummary(run: WarningRun, symbol: string): Promise<FeaturesSummary> {
  const bars = await barsSummary(run, symbol);
  const features: FeatureReport[] = [];
  for (const choice of run.recipe.features) features.push(await featureReport(run, symbol, choice));
  const notices = [...bars.notices, ...warningNotices(features.flatMap(({ columns }) => columns))];
  return { bars, features, notices };
}

/** A feature, and which of its columns. */
export interface FeatureOutput {
  feature: FeatureChoice;
  output: number;
}

export async function featureByLabel(
  run: Run<LabelSections | "features">,
  symbol: string,
  { feature, output }: FeatureOutput,
): Promise<Histogram> {
  const [, values] = at(await featureStage(run, symbol, feature), output);
  const { labels } = await labelsStage(run, symbol);
  return byOutcome(gather(values, labels.eventBar), labels);
}
