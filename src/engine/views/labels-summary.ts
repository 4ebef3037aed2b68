import type { Labels } from "#kernel-exports";
import { at } from "../../core/columns.ts";
import { sumOf } from "../../core/statistics.ts";
import { toMilliseconds } from "../../core/time.ts";
import { finestPath } from "../../methods/labels/barriers.ts";
import type { ParamValue } from "../../methods/params.ts";
import { barsStage } from "../bars/bars-stage.ts";
import { stage } from "../graph/stage.ts";
import { countBySign } from "../judging/rates.ts";
import { labelWarnings } from "../judging/warnings.ts";
import { LABEL_SECTIONS, eventsStage, labelsStage } from "../labels/labels-stage.ts";
import { WEIGHT_SECTIONS, weightsStage } from "../weights/weights-stage.ts";
import { barsSummary } from "./bars-summary.ts";
import { type Histogram, histogram } from "./histogram.ts";
import { shownLabels } from "./table-window.ts";

/** Gain, loss and neutral: the first three Outcome codes. */
export const CLASS_COUNT = 3;
const PERIODS = 30;

export const labelsSummary = stage("labels summary", WEIGHT_SECTIONS, async (run, symbol: string) => {
  const bars = await barsSummary(run, symbol);
  const events = await eventsStage(run, symbol);
  const { labels, kind, counts, resolution, notices } = await labelsStage(run, symbol);
  const weights = await weightsStage(run, symbol);
  return {
    bars,
    counts,
    kind,
    byLabel: kind === "continuous" ? undefined : countBySign(labels),
    meanUniqueness: weights.independent / counts.labelled,
    resolutions: { events: events.resolution, labels: resolution, weights: weights.resolution },
    notices: [
      ...bars.notices,
      ...events.notices,
      ...notices,
      ...weights.notices,
      ...(await labelWarnings(run, symbol)),
    ],
  };
});

export type LabelsSummary = Awaited<ReturnType<typeof labelsSummary>>;

export interface BalancePeriod {
  time: number;
  counts: number[];
}

function balanceOverTime({ outcome, eventBar }: Labels, closeTime: BigInt64Array): BalancePeriod[] {
  const periods = Math.min(PERIODS, outcome.length);
  return Array.from({ length: periods }, (_, period) => {
    const from = Math.floor((period * outcome.length) / periods);
    const counts = Array.from({ length: CLASS_COUNT }, () => 0);
    for (const code of outcome.subarray(from, Math.floor(((period + 1) * outcome.length) / periods))) {
      if (code < CLASS_COUNT) counts[code] = at(counts, code) + 1;
    }
    return { time: toMilliseconds(at(closeTime, at(eventBar, from))), counts };
  });
}

export const labelDistributions = stage(
  "label distributions",
  LABEL_SECTIONS,
  async (run, symbol: string) => {
    const { bars } = await barsStage(run, symbol);
    const { labels } = await labelsStage(run, symbol);
    return {
      balance: balanceOverTime(labels, bars.closeTime),
      returns: byOutcome(labels.exitReturn, labels),
    };
  },
);

export function byOutcome(values: Float64Array, { outcome }: Labels): Histogram {
  return histogram(values, { groups: CLASS_COUNT, groupOf: (event) => at(outcome, event) });
}

const PLOTTED_KINDS = ["return", "number", "quantity"];

/** One column of the labels table by outcome, and the others that are worth plotting. */
export const labelColumn = stage(
  "label column",
  WEIGHT_SECTIONS,
  async (run, symbol: string, name: string) => {
    const plotted = (await shownLabels(run, symbol)).filter(
      (column) => PLOTTED_KINDS.includes(column.kind) || column.name === "label_bars",
    );
    const column = plotted.find((each) => each.name === name) ?? at(plotted, 0);
    const { labels } = await labelsStage(run, symbol);
    return {
      names: plotted.map((each) => each.name),
      name: column.name,
      kind: column.kind,
      histogram: byOutcome(column.values as Float64Array, labels),
    };
  },
);

/** How many labels the coarser paths get wrong, against the finest path that the data allows. */
export const pathComparison = stage("path comparison", LABEL_SECTIONS, async (run, symbol: string) => {
  const { resolved } = (await labelsStage(run, symbol)).resolution;
  const labelsOn = async (path: ParamValue): Promise<Float64Array> => {
    const labels = path === resolved.path ? run.recipe.labels : { ...resolved, path };
    return (await labelsStage({ ...run, recipe: { ...run.recipe, labels } }, symbol)).labels.label;
  };
  const finest = finestPath((await run.data.tape(symbol)).met);
  const truth = await labelsOn(finest);
  const coarser = [];
  for (const path of { ticks: ["high_low", "close"], high_low: ["close"], close: [] }[finest]) {
    const labels = await labelsOn(path);
    const differing = sumOf(truth, (label, i) =>
      Number(!Number.isNaN(label) && Math.sign(label) !== Math.sign(at(labels, i))),
    );
    coarser.push({ path, differing });
  }
  return { finest, coarser, labelled: sumOf(truth, (label) => Number(!Number.isNaN(label))) };
});
