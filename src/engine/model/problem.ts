import { at, lastOf } from "../../core/columns.ts";
import type { LabelKind, LabelSet } from "../../methods/labels/labeler.ts";
import { planOf } from "../../recipe/preprocessing.ts";
import { barsStage } from "../bars/bars-stage.ts";
import { DATASET_SECTIONS, datasetStage } from "../dataset/dataset-stage.ts";
import { stage } from "../graph/stage.ts";
import { labelsStage } from "../labels/labels-stage.ts";
import type { Preparable } from "../preprocessing/fit-features.ts";

/** All that a fold needs of the dataset, as plain data that can go to another worker. */
export interface Problem {
  names: readonly string[];
  features: readonly Float64Array[];
  /** Fitted by each fold, for the features that it names. */
  preprocessing?: Preparable["preprocessing"];
  kind: LabelKind;
  label: Float64Array;
  /** The label that each class stands for, in ascending order. Empty for a continuous target. */
  classLabels: readonly number[];
  /** When given, each fold labels the rows anew, at these quantiles of its training rows' returns. */
  relabel?: { returns: Float64Array; quantiles: NonNullable<LabelSet["quantiles"]> };
  weight: Float64Array;
  /** For fitting only: scores and the baseline keep the weights as given. */
  balancesClasses: boolean;
  firstBar: Int32Array;
  lastBar: Int32Array;
}

export type Classes = Pick<Problem, "kind" | "classLabels">;

/** Each label's place among `classLabels`; 0 for a continuous target. */
export function classesOf({ classLabels }: Classes, label: Float64Array): Uint8Array {
  return Uint8Array.from(label, (value) => Math.max(0, classLabels.indexOf(value)));
}

export const problemStage = stage("problem", DATASET_SECTIONS, async (run): Promise<Problem> => {
  const { dataset, names } = await datasetStage(run);
  const { kind, quantiles } = await labelsStage(run, at(run.data.symbols, 0));
  const offsets = [0];
  for (const symbol of run.data.symbols)
    offsets.push(lastOf(offsets) + (await barsStage(run, symbol)).bars.close.length);
  const apart = (bar: number, row: number): number => bar + at(offsets, at(dataset.symbol, row));
  const seen =
    kind === "continuous" ? [] : [-1, 0, 1].filter((label) => quantiles ?? dataset.label.includes(label));
  return {
    names,
    features: dataset.features,
    preprocessing: planOf(run.recipe.preprocessing),
    kind,
    label: dataset.label,
    classLabels: seen,
    relabel: quantiles && { returns: dataset.exitReturn, quantiles },
    weight: dataset.weight,
    balancesClasses: run.recipe.weights.class_balance === true,
    firstBar: dataset.bar.map(apart),
    lastBar: dataset.exitBar.map(apart),
  };
});
