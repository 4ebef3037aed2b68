// What happened to the events in each quantile of a feature, or of two. It describes all rows, and tests nothing.
import { at, firstIndexWhere, gather, indices, numbers } from "../../core/columns.ts";
import type { Kernels } from "../../core/kernels/kernels.ts";
import { quantile } from "../../core/statistics.ts";
import { readName } from "../../recipe/checks.ts";
import { datasetStage } from "../dataset/dataset-stage.ts";
import type { Run } from "../graph/stage.ts";

export interface Quantile {
  lowest: number;
  highest: number;
}

export interface OutcomeCell {
  /** Its place among the quantiles of each feature. */
  place: number[];
  count: number;
  /** The share of the events whose net return is above zero. */
  hitRate: number;
  /** The mean net return. */
  expectancy: number;
}

export interface Outcomes {
  features: readonly string[];
  /** For each feature, those that hold any event, ascending. */
  quantiles: Quantile[][];
  /** The first feature's quantile changes slowest. */
  cells: OutcomeCell[];
  overall: OutcomeCell;
}

/** A value on an edge goes below it, so equal values stay together. */
function quantilesOf(values: Float64Array, count: number): Quantile[] {
  const sorted = values.toSorted();
  const ends = Array.from({ length: count }, (_, i) => {
    const edge = quantile(sorted, (i + 1) / count);
    return firstIndexWhere(sorted.length, (row) => at(sorted, row) > edge);
  });
  return ends.flatMap((end, i) => {
    const start = ends[i - 1] ?? 0;
    return end > start ? [{ lowest: at(sorted, start), highest: at(sorted, end - 1) }] : [];
  });
}

export function outcomesOf(
  kernels: Kernels,
  columns: readonly Float64Array[],
  netReturn: Float64Array,
  count: number,
): Omit<Outcomes, "features"> {
  const quantiles = columns.map((values) => quantilesOf(values, count));
  function describe(place: number[], rows: Int32Array): OutcomeCell {
    const returns = gather(netReturn, rows);
    const hitRate = returns.filter((value) => value > 0).length / rows.length;
    const expectancy = kernels.weightedMean(
      returns,
      numbers(rows.length, () => 1),
    );
    return { place, count: rows.length, hitRate, expectancy };
  }
  function divide(place: number[], rows: Int32Array): OutcomeCell[] {
    const values = columns[place.length];
    if (!values) return [describe(place, rows)];
    return at(quantiles, place.length).flatMap(({ lowest, highest }, i) =>
      divide(
        [...place, i],
        rows.filter((row) => at(values, row) >= lowest && at(values, row) <= highest),
      ),
    );
  }
  const known = indices(netReturn.length).filter((row) => Number.isFinite(netReturn[row]));
  return { quantiles, cells: divide([], known), overall: describe([], known) };
}

export async function outcomeByQuantile(run: Run, features: readonly string[]): Promise<Outcomes> {
  const { dataset, names } = await datasetStage(run);
  const columns = features.map((name) =>
    at(dataset.features, names.indexOf(readName(name, names, "importance.outcomes"))),
  );
  const { quantiles } = run.recipe.importance;
  return { features, ...outcomesOf(await run.data.kernels(), columns, dataset.netReturn, quantiles) };
}
