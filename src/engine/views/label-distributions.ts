import type { Labels } from "#kernel-exports";
import { at } from "../../core/columns.ts";
import { type Histogram, histogram } from "../../core/histogram.ts";
import { toMilliseconds } from "../../core/time.ts";
import { barsStage } from "../bars/bars-stage.ts";
import { stage } from "../graph/stage.ts";
import { LABEL_SECTIONS, labelsStage } from "../labels/labels-stage.ts";
import { WEIGHT_SECTIONS } from "../weights/weights-stage.ts";
import { shownLabels } from "./table-window.ts";

/** Gain, loss and neutral: the first three Outcome codes. */
export const CLASS_COUNT = 3;

const PERIODS = 30;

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
