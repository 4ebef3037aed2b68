import { type Table, type TableColumn, columnMaker, textColumn } from "../../core/table.ts";
import type { Trial } from "./search-result.ts";

/** One row a trial, with a column for each searched parameter. */
export function trialsTable(trials: readonly Trial[]): Table {
  function parameter(name: string): TableColumn {
    const values = trials.map((trial) => trial.values[name]);
    return values.every((value) => typeof value === "number")
      ? { name, kind: "number", values: Float64Array.from(values) }
      : textColumn(name, values.map(String));
  }
  const column = columnMaker(trials);
  return [
    column("trial", "integer", ({ trial }) => trial),
    ...Object.keys(trials[0]?.values ?? {}).map(parameter),
    column("score", "number", ({ score }) => score),
    column("score_std", "number", ({ spread }) => spread),
    column("sharpe", "number", ({ sharpe }) => sharpe),
  ];
}
