import type { EChartsOption } from "echarts";
import { type ReactElement, memo } from "react";
import { at } from "../../../../core/columns.ts";
import { toMilliseconds } from "../../../../core/time.ts";
import type { Backtest } from "../../../../engine/bets/backtest.ts";
import { Chart } from "../../../charts/Chart.tsx";
import { LINE, SMALL_GRID, periodAxis, sideAxis, textTooltip } from "../../../charts/parts.ts";
import { formatPercent, formatReturn, formatTime } from "../../../format.ts";
import { usePalette } from "../../../state/theme.ts";

export const STRATEGIES = ["primary", "sized"] as const;
export type StrategyNames = Record<(typeof STRATEGIES)[number], string>;

export const EquityChart = memo(function EquityChart({
  backtest,
  names,
}: {
  backtest: Backtest;
  names: StrategyNames;
}): ReactElement {
  const palette = usePalette();
  const periods = Array.from(backtest.periodEnds, (end) => ({ time: toMilliseconds(end) }));
  const looks = {
    primary: { color: palette.flat, width: 1.1 },
    sized: { color: palette.accent, width: 2 },
  };
  const option: EChartsOption = {
    grid: SMALL_GRID,
    xAxis: periodAxis(palette, periods),
    yAxis: { ...sideAxis(palette, formatPercent), splitNumber: 5 },
    tooltip: textTooltip((period) => [
      formatTime(at(backtest.periodEnds, period)),
      ...STRATEGIES.map((id) => `${names[id]}: ${formatReturn(at(backtest[id].equity, period))}`),
    ]),
    series: STRATEGIES.map((id) => ({
      id,
      ...LINE,
      color: looks[id].color,
      lineStyle: looks[id],
      data: Array.from(backtest[id].equity, (value, period) => [period, value]),
    })),
  };
  return <Chart option={option} label={`Net equity: ${names.primary} and ${names.sized}`} />;
});
