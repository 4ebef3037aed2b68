import type { EChartsOption } from "echarts";
import type { ReactElement } from "react";
import { at } from "../../../core/columns.ts";
import type { QueryAnswer } from "../../../engine/views/queries.ts";
import { Chart } from "../../charts/Chart.tsx";
import { LINE, periodAxis, sideAxis, textTooltip } from "../../charts/parts.ts";
import { formatCompact, formatCount, formatMilliseconds } from "../../format.ts";
import { usePalette } from "../../state/theme.ts";

function formatLevel(price: number): string {
  return price.toLocaleString("en-US", { maximumSignificantDigits: 8 });
}

export function ActivityChart({ periods }: Pick<QueryAnswer<"activity">, "periods">): ReactElement {
  const palette = usePalette();
  const axis = { ...periodAxis(palette, periods, 12), containShape: false };
  const sides = { left: 14, right: 68, outerBoundsMode: "none" } as const;
  const option: EChartsOption = {
    grid: [
      { ...sides, top: 10, bottom: "38%" },
      { ...sides, top: "68%", bottom: 26 },
    ],
    xAxis: [
      { ...axis, show: false },
      { ...axis, gridIndex: 1 },
    ],
    yAxis: [
      { ...sideAxis(palette, formatLevel), position: "right", scale: true },
      {
        ...sideAxis(palette, formatCompact),
        position: "right",
        gridIndex: 1,
        splitNumber: 2,
        minInterval: 1,
      },
    ],
    tooltip: textTooltip((i) => {
      const { time, rows, price } = at(periods, i);
      return [
        formatMilliseconds(time),
        `Rows: ${formatCount(rows)}`,
        ...(price === null ? [] : [`Last price: ${formatLevel(price)}`]),
      ];
    }),
    series: [
      {
        id: "price",
        ...LINE,
        connectNulls: true,
        lineStyle: { color: palette.accent, width: 1.5 },
        data: periods.map(({ price }, i) => [i, price]),
      },
      {
        id: "rows",
        type: "bar",
        xAxisIndex: 1,
        yAxisIndex: 1,
        barWidth: "80%",
        silent: true,
        itemStyle: { color: palette.candle, opacity: 0.6 },
        data: periods.map(({ rows }, i) => [i, rows]),
      },
    ],
  };
  return <Chart option={option} label="Price and number of rows over time" />;
}
