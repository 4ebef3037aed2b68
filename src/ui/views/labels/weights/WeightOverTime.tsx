import type { EChartsOption } from "echarts";
import { type ReactElement, memo } from "react";
import { at } from "../../../../core/columns.ts";
import type { WeightPeriod } from "../../../../engine/views/weights-summary.ts";
import { Chart } from "../../../charts/Chart.tsx";
import { COLUMNS, SMALL_GRID, periodAxis, sideAxis, textTooltip } from "../../../charts/parts.ts";
import { Empty } from "../../../controls/Card.tsx";
import { formatMilliseconds, formatNumber } from "../../../format.ts";
import { usePalette } from "../../../state/theme.ts";

export const WeightOverTime = memo(function WeightOverTime({
  periods,
}: {
  periods: WeightPeriod[];
}): ReactElement {
  const palette = usePalette();
  if (periods.length === 0) return <Empty>No values</Empty>;
  const option: EChartsOption = {
    grid: SMALL_GRID,
    xAxis: periodAxis(palette, periods),
    yAxis: sideAxis(palette, formatNumber),
    tooltip: textTooltip((i) => [
      `From ${formatMilliseconds(at(periods, i).time)}`,
      `Mean weight: ${formatNumber(at(periods, i).mean)}`,
    ]),
    series: [
      {
        id: "weight",
        ...COLUMNS,
        barMaxWidth: 24,
        itemStyle: { color: palette.accent, opacity: 0.85 },
        data: periods.map(({ mean }, i) => [i, mean]),
      },
    ],
  };
  return <Chart option={option} label="Weight over time" />;
});
