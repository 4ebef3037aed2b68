import { at } from "../../core/columns.ts";
import { type Table, type TableColumn, columnMaker, textColumn } from "../../core/table.ts";
import type { FeatureClusters } from "./clusters.ts";
import type { MeasuredImportance } from "./feature-importance.ts";
import type { Outcomes } from "./outcomes.ts";

/** One row a feature, then the noise. The members of a cluster each carry its values. */
export function measureTable({ method, measured, floor }: MeasuredImportance): Table {
  const rows = [...measured, floor].flatMap((each, cluster) =>
    each.features.map((name) => ({ ...each, name, cluster })),
  );
  const column = columnMaker(rows);
  return [
    textColumn(
      "feature",
      rows.map(({ name }) => name),
    ),
    ...(method === "clustered_mda" ? [column("cluster", "integer", (row) => row.cluster)] : []),
    column("mean", "number", (row) => row.mean),
    column("std", "number", (row) => row.spread),
    ...floor.perFold.map((_, fold) => column(`fold_${fold}`, "number", (row) => at(row.perFold, fold))),
  ];
}

export function correlationTable({ names, correlation, clusters }: FeatureClusters): Table {
  const cluster = clusters.flatMap((members, each) => members.map(() => each));
  return [
    textColumn("feature", names),
    { name: "cluster", kind: "integer", values: Float64Array.from(cluster) },
    ...names.map((name, i): TableColumn => ({
      name,
      kind: "number",
      values: correlation.slice(i * names.length, (i + 1) * names.length),
    })),
  ];
}

/** One row a cell. The columns of the second feature are empty where there is none. */
export function outcomesTable(all: readonly Outcomes[]): Table {
  const rows = all.flatMap(({ cells, features, quantiles }) =>
    cells.map((cell) => ({
      ...cell,
      features,
      ranges: cell.place.map((i, side) => at(at(quantiles, side), i)),
    })),
  );
  const column = columnMaker(rows);
  const texts = [...new Set(all.flatMap(({ features }) => features))];
  return [
    ...["", "_2"].flatMap((suffix, side): TableColumn[] => [
      {
        name: `feature${suffix}`,
        kind: "text",
        values: Int32Array.from(rows, ({ features }) => texts.indexOf(features[side] ?? "")),
        texts,
      },
      column(`quantile${suffix}`, "integer", ({ place }) => place[side] ?? NaN),
      column(`lowest${suffix}`, "number", ({ ranges }) => ranges[side]?.lowest ?? NaN),
      column(`highest${suffix}`, "number", ({ ranges }) => ranges[side]?.highest ?? NaN),
    ]),
    column("count", "integer", (row) => row.count),
    column("hit_rate", "number", (row) => row.hitRate),
    column("expectancy", "return", (row) => row.expectancy),
  ];
}
