import type { EChartsOption } from "echarts";
import type { ReactElement } from "react";
import { at } from "../../../../core/columns.ts";
import { Chart } from "../../../charts/Chart.tsx";
import { SMALL_GRID, categoryAxis, foldDots, sideAxis, textTooltip } from "../../../charts/parts.ts";
import { usePalette } from "../../../state/theme.ts";

interface ComponentChartProps {
  label: string;
  /** For each component of the shown fold. */
  values: readonly number[];
  /** The same for every fold. */
  folds: readonly (readonly number[])[];
  format: (value: number) => string;
}

/** A bar for the shown fold, and a dot for each fold. */
export function ComponentChart({ label, values, folds, format }: ComponentChartProps): ReactElement {
  const palette = usePalette();
  const names = Array.from(
    { length: Math.max(...folds.map(({ length }) => length)) },
    (_, i) => `PC${i + 1}`,
  );
  const option: EChartsOption = {
    grid: SMALL_GRID,
    xAxis: categoryAxis(palette, names),
    yAxis: sideAxis(palette, format),
    tooltip: textTooltip((i) => [at(names, i), format(values[i] ?? NaN)]),
    series: [
      {
        id: "shown",
        type: "bar",
        barMaxWidth: 22,
        itemStyle: { color: palette.accent, opacity: 0.75 },
        data: names.map((_, i) => values[i] ?? NaN),
      },
      foldDots(
        palette,
        folds.flatMap((fold) => fold.map((value, i) => [i, value])),
      ),
    ],
  };
  return <Chart option={option} label={label} />;
}
