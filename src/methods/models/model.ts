import { concatenate, gather } from "../../core/columns.ts";
import type { Kernels } from "../../core/kernels/kernels.ts";
import type { Column } from "../../core/kernels/shapes.ts";
import type { OnProgress } from "../../core/progress.ts";
import { methodsOf } from "../method.ts";
import type { Space } from "../search/space.ts";

/** Rows to learn from or to test on. */
export interface Examples {
  features: readonly Float64Array[];
  label: Float64Array;
  /** Each row's class, from 0 to `classCount` − 1. */
  classes: Uint8Array;
  /** 0 when the label is continuous. */
  classCount: number;
  weight: Float64Array;
  /** The bars that each row's trade spans. Every symbol has a range of numbers to itself. */
  firstBar: Int32Array;
  lastBar: Int32Array;
}

/** The values of `features` are taken from the rows `order` instead of each row's own. */
export interface Shuffle {
  features: readonly number[];
  order: Int32Array;
}

/** Class probabilities row after row, or else each row's predicted label. */
export type Predict = (shuffle?: Shuffle) => Float64Array;

export interface Fitted {
  /** Prepares the rows once for any number of predictions. */
  predictorFor: (features: readonly Float64Array[]) => Predict;
  /** Each feature's share of the impurity removed in training, for models that have such a thing. */
  impurityShares?: Float64Array;
}

export interface FitContext {
  kernels: Kernels;
  seed: number;
  onProgress: OnProgress;
}

/** All that automatic parameters may depend on: no value of any row. */
export interface DatasetSize {
  rows: number;
  features: number;
}

interface Searchable {
  /** What a search tries unless the recipe says otherwise. */
  searchSpace: (size: DatasetSize) => Space;
}

/** A model gives the function that fits it. That function never sees a test row. */
export const model = methodsOf<
  DatasetSize,
  (training: Examples, context: FitContext) => Fitted,
  Searchable
>();

export function shuffled<C extends Column>(columns: readonly C[], shuffle?: Shuffle): C {
  return concatenate(
    columns.map((values, i) => (shuffle?.features.includes(i) ? gather(values, shuffle.order) : values)),
  );
}
