import type { ReactElement } from "react";
import { at } from "../../../../core/columns.ts";
import { sumOf } from "../../../../core/statistics.ts";
import type { OrthogonalFold } from "../../../../engine/preprocessing/orthogonal-fold.ts";
import { formatNumber, formatScore, formatShare } from "../../../format.ts";
import { SimpleTable } from "../../../table/SimpleTable.tsx";
import { figure } from "../../../table/figure.tsx";

const SHOWN_LOADINGS = 3;

function largestLoadings(loadings: Float64Array, names: readonly string[]): ReactElement[] {
  return Array.from(loadings, (loading, i) => ({ loading, name: at(names, i) }))
    .sort((a, b) => Math.abs(b.loading) - Math.abs(a.loading))
    .slice(0, SHOWN_LOADINGS)
    .map(({ loading, name }) => (
      <span key={name} className="loading">
        <span className="muted">{figure(loading, formatScore, name)}</span> {name}
      </span>
    ));
}

export function ComponentTable({
  fold,
  names,
}: {
  fold: OrthogonalFold;
  names: readonly string[];
}): ReactElement {
  const { components } = fold;
  const rows = components.map(({ explained, loadings, mdi, mda }, i) => [
    `PC${i + 1}`,
    figure(explained, formatShare),
    figure(
      sumOf(components.slice(0, i + 1), (each) => each.explained),
      formatShare,
    ),
    figure(mdi, formatScore),
    figure(mda, formatNumber),
    largestLoadings(loadings, names),
  ]);
  const header = ["Component", "Variance", "Cumulative", "MDI", "MDA", "Largest loadings"];
  return <SimpleTable label="Components" header={header} rows={rows} />;
}
