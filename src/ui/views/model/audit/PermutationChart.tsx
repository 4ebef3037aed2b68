import type { EChartsOption } from "echarts";
import type { ReactElement } from "react";
import type { Histogram } from "../../../../core/histogram.ts";
import { Chart } from "../../../charts/Chart.tsx";
import { COLUMNS, SMALL_GRID, bottomAxis } from "../../../charts/parts.ts";
import { formatNumber, formatTenths } from "../../../format.ts";
import { usePalette } from "../../../state/theme.ts";

/** What the permutations earned, and a line at what the model did. */
export function PermutationChart({ flipped, z }: { flipped: Histogram; z: number }): ReactElement {
  const palette = usePalette();
  const counts = flipped.counts[0] ?? [];
  const top = 1.05 * Math.max(1, ...counts);
  const option: EChartsOption = {
    grid: { ...SMALL_GRID, top: 22 },
    xAxis: {
      ...bottomAxis(palette, formatNumber),
      splitNumber: 6,
      min: Math.floor(Math.min(-4, z - 1)),
      max: Math.ceil(Math.max(4, z + 1)),
    },
    yAxis: { type: "value", show: false, max: top },
    series: [
      {
        id: "chance",
        ...COLUMNS,
        itemStyle: { color: palette.flat, opacity: 0.6 },
        data: counts.map((count, bin) => [flipped.start + (bin + 0.5) * flipped.binWidth, count]),
      },
      {
        id: "model",
        type: "line",
        silent: true,
        color: palette.accent,
        symbol: "circle",
        data: [
          { value: [z, 0], symbolSize: 0 },
          {
            value: [z, top],
            label: { show: true, formatter: "This model", color: palette.accent, fontSize: 11.5 },
          },
        ],
      },
    ],
  };
  return <Chart option={option} label={`The model is ${formatTenths(z)} deviations from chance`} />;
}
