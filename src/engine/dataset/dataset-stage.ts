import { at, concatenate, gather, indices, numbers } from "../../core/columns.ts";
import type { Notice } from "../../core/errors.ts";
import type { Column } from "../../core/kernels/shapes.ts";
import { sumOf } from "../../core/statistics.ts";
import { counted } from "../../core/text.ts";
import { featureColumns } from "../../methods/features/choice.ts";
import { DIFFERENCE } from "../../methods/preprocessing/transforms.ts";
import { barsStage } from "../bars/bars-stage.ts";
import { allFeatures } from "../features/feature-stage.ts";
import { admittedFeatures } from "../features/look-ahead.ts";
import { type Run, stage } from "../graph/stage.ts";
import { labelsStage } from "../labels/labels-stage.ts";
import { WEIGHT_SECTIONS, weightsStage } from "../weights/weights-stage.ts";

export const DATASET_SECTIONS = [...WEIGHT_SECTIONS, "features", "preprocessing"] as const;
type DatasetSections = (typeof DATASET_SECTIONS)[number];

/** Every event is counted under exactly one of `kept`, `unlabelled` and `missingFeature`. */
export interface RowCounts {
  events: number;
  kept: number;
  unlabelled: number;
  missingFeature: number;
  /** Those of `missingFeature` that lack only the earlier value for a difference. */
  lostToDifference: number;
}

export interface Rows {
  /** An index into the data's symbols. */
  symbol: Int32Array;
  bar: Int32Array;
  eventTime: BigInt64Array;
  labelTime: BigInt64Array;
  /** The close of the last bar that the label looked at. */
  endTime: BigInt64Array;
  label: Float64Array;
  /** +1 long, −1 short. The returns are in that side's favour. */
  side: Int8Array;
  exitReturn: Float64Array;
  netReturn: Float64Array;
  exitBar: Int32Array;
  /** Before any class balance. */
  weight: Float64Array;
  features: Float64Array[];
}

function completeRows(features: readonly Float64Array[], count: number): Int32Array {
  return indices(count).filter((row) => features.every((values) => Number.isFinite(values[row])));
}

/** Differences are between bars, so that they depend on neither the events nor the folds. */
async function featuresAt(
  run: Run<DatasetSections>,
  symbol: string,
  bar: Int32Array,
): Promise<{ features: Float64Array[]; lostToDifference: number }> {
  const kernels = await run.data.kernels();
  const levels: Float64Array[] = [];
  const features: Float64Array[] = [];
  for (const [name, values] of await allFeatures(run, symbol, (await admittedFeatures(run)).admitted)) {
    const level = gather(values, bar);
    const earlier = (row: number): number => values[at(bar, row) - 1] ?? NaN;
    const isDifferenced = run.recipe.preprocessing.transforms[name]?.method === DIFFERENCE;
    levels.push(level);
    features.push(isDifferenced ? kernels.difference(level, numbers(bar.length, earlier)) : level);
  }
  const complete = (columns: Float64Array[]): number => completeRows(columns, bar.length).length;
  const differs = features.some((values, i) => values !== levels[i]);
  return { features, lostToDifference: differs ? complete(levels) - complete(features) : 0 };
}

async function labelledRows(
  run: Run<DatasetSections>,
  symbol: string,
  code: number,
): Promise<Rows & Pick<RowCounts, "lostToDifference">> {
  const { closeTime } = (await barsStage(run, symbol)).bars;
  const { labels, netReturn, quantiles } = await labelsStage(run, symbol);
  const { unbalanced } = await weightsStage(run, symbol);
  const events = indices(labels.label.length).filter((event) => !Number.isNaN(labels.label[event]));
  const bar = gather(labels.eventBar, events);
  return {
    symbol: new Int32Array(bar.length).fill(code),
    bar,
    eventTime: gather(closeTime, bar),
    labelTime: gather(labels.exitTime, events),
    // Each fold fits quantiles anew, so what the first fit looked at does not count.
    endTime: gather(closeTime, gather(quantiles ? labels.exitBar : labels.lastBar, events)),
    side: gather(labels.side, events),
    exitReturn: gather(labels.exitReturn, events),
    netReturn: gather(netReturn, events),
    exitBar: gather(labels.exitBar, events),
    label: gather(labels.label, events),
    weight: gather(unbalanced, events),
    ...(await featuresAt(run, symbol, bar)),
  };
}

/** The rows that have every feature, by event time; ties stay in order of symbol, then bar. */
function completeRowsByTime(parts: readonly Rows[]): Rows {
  const joined = <C extends Column>(of: (part: Rows) => C): C => concatenate(parts.map(of));
  const time = joined((part) => part.eventTime);
  const features = at(parts, 0).features.map((_, i) => joined((part) => at(part.features, i)));
  const order = completeRows(features, time.length);
  if (parts.length > 1) order.sort((a, b) => Number(at(time, a) - at(time, b)) || a - b);
  const names = Object.keys(at(parts, 0)).filter((name) => name !== "features") as Exclude<
    keyof Rows,
    "features"
  >[];
  const columns = names.map((name) => [
    name,
    gather(
      joined<Column>((part) => part[name]),
      order,
    ),
  ]);
  return {
    ...Object.fromEntries(columns),
    features: features.map((values) => gather(values, order)),
  } as Rows;
}

/** Losing more than this share of the labelled events is more than a warm-up should cost. */
const COSTLY_SHARE = 0.2;

function missingNotices(missing: readonly number[], names: readonly string[], rows: RowCounts): Notice[] {
  if (rows.missingFeature === 0) return [];
  const most = Math.max(...missing);
  const message =
    `${counted(rows.missingFeature, "labelled event")} left out of the dataset for a missing feature value. ` +
    `${at(names, missing.indexOf(most))} lacks the most: ${counted(most, "value")}.`;
  const costly = rows.missingFeature > COSTLY_SHARE * (rows.kept + rows.missingFeature);
  return [{ level: costly ? "warning" : "info", message }];
}

/** Each labelled event of every symbol, with the features as they were known at its bar's close. */
export const datasetStage = stage("dataset", DATASET_SECTIONS, async (run) => {
  const parts: Rows[] = [];
  let [events, labelled, lostToDifference] = [0, 0, 0];
  for (const [code, symbol] of run.data.symbols.entries()) {
    const { lostToDifference: lost, ...part } = await labelledRows(run, symbol, code);
    parts.push(part);
    lostToDifference += lost;
    events += (await labelsStage(run, symbol)).counts.events;
    labelled += at(parts, code).bar.length;
  }
  const dataset = completeRowsByTime(parts);
  const kept = dataset.bar.length;
  const rows: RowCounts = {
    events,
    kept,
    unlabelled: events - labelled,
    missingFeature: labelled - kept,
    lostToDifference,
  };
  const { admitted, notices } = await admittedFeatures(run);
  const names = admitted.flatMap(featureColumns);
  const missing = names.map((_, i) =>
    sumOf(parts, (part) => at(part.features, i).filter((x) => !Number.isFinite(x)).length),
  );
  return { dataset, names, rows, missing, notices: [...notices, ...missingNotices(missing, names, rows)] };
});
