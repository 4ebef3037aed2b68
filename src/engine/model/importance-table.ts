import { type Table, columnMaker, textColumn } from "../../core/table.ts";
import type { ModelResult } from "./model-result.ts";

/** One row a feature, in the recipe's order. */
export function importanceTable({ features, folds }: Pick<ModelResult, "features" | "folds">): Table {
  const column = columnMaker(features);
  const measures = ["mda", "mdi"] as const;
  const texts = features.map(({ name }) => name);
  return [
    textColumn("feature", texts),
    ...measures.flatMap((measure) => [
      column(measure, "number", (feature) => feature[measure].mean),
      column(`${measure}_std`, "number", (feature) => feature[measure].spread),
    ]),
    ...measures.flatMap((measure) =>
      folds.map(({ fold }) =>
        column(`${measure}_fold_${fold}`, "number", (feature) => feature[measure].perFold[fold] ?? NaN),
      ),
    ),
  ];
}
