import type { EChartsOption, SeriesOption } from "echarts";
import { type ReactElement, memo } from "react";
import type { EventPath } from "../../../engine/views/event-path.ts";
import type { Recipe } from "../../../recipe/recipe.ts";
import { Chart } from "../../charts/Chart.tsx";
import { LINE, SMALL_GRID, bottomAxis, sideAxis } from "../../charts/parts.ts";
import { Card, Empty } from "../../controls/Card.tsx";
import { Facts } from "../../controls/Facts.tsx";
import { OutcomeName } from "../../controls/OutcomeName.tsx";
import {
  formatCompact,
  formatCount,
  formatNumber,
  formatPrice,
  formatReturn,
  formatSeconds,
  formatTime,
} from "../../format.ts";
import { CLASSES, symbolOf } from "../../outcomes.ts";
import { useStore } from "../../state/store.ts";
import { usePalette } from "../../state/theme.ts";
import { useQuery } from "../../state/use-query.ts";

const PathChart = memo(function PathChart({
  path,
  decimals,
}: {
  path: EventPath;
  decimals: number;
}): ReactElement {
  const palette = usePalette();
  const { event, points, steps, trail } = path;
  const last = points.at(-1) ?? [0, event.entryPrice];
  const end = Math.max(1, last[0]);
  const levels = [event.takeProfit, event.entryPrice, event.stopLoss].filter(Number.isFinite);
  const prices = [...levels, ...(event.fit ?? []), ...points.map(([, price]) => price)];
  const [low, high] = [Math.min(...prices), Math.max(...prices)];
  const line = (id: string, data: number[][], color: string, type: "solid" | "dashed"): SeriesOption => ({
    id,
    ...LINE,
    step: steps === "ticks" && "end",
    lineStyle: { color, type, width: 1.2 },
    data,
  });
  const level = (id: string, price: number, color: string): SeriesOption =>
    line(
      id,
      [0, end].map((step) => [step, price]),
      color,
      "dashed",
    );
  const style = CLASSES[event.outcome];
  const axis = sideAxis(palette, (price) => formatPrice(price, decimals));
  const option: EChartsOption = {
    grid: SMALL_GRID,
    xAxis: {
      ...bottomAxis(palette, (step) => (step === 0 ? steps : formatCompact(step))),
      max: end,
      minInterval: 1,
    },
    yAxis: {
      ...axis,
      min: low - (high - low) / 16,
      max: high + (high - low) / 16,
      splitLine: { show: false },
      axisLabel: { ...axis.axisLabel, customValues: levels },
    },
    series: [
      level("take-profit", event.takeProfit, palette.gain),
      level("entry", event.entryPrice, palette.line),
      trail
        ? line("stop-loss", trail, palette.loss, "solid")
        : level("stop-loss", event.stopLoss, palette.loss),
      line("fit", event.fit?.map((price, i) => [i * end, price]) ?? [], palette.text, "solid"),
      line("path", points, palette.accent, "solid"),
      {
        id: "exit",
        type: "scatter",
        symbol: style && symbolOf(style),
        symbolSize: 10,
        silent: true,
        itemStyle: { color: palette[style?.tone ?? "muted"], opacity: 1 },
        data: style ? [last] : [],
      },
    ],
  };
  return <Chart option={option} label={`The path of ${formatCount(last[0])} ${steps} from entry to exit`} />;
});

export function SelectedEvent({ recipe, decimals }: { recipe?: Recipe; decimals: number }): ReactElement {
  const bar = useStore((state) => state.selectedBar);
  const { answer: path } = useQuery("eventPath", recipe, bar ?? -1);
  if (!path) {
    return (
      <Card title="Selected event">
        <Empty>Click a candle or a row that has an event, to see its path.</Empty>
      </Card>
    );
  }
  const { event } = path;
  const facts: [string, string][] = [
    ["Time", formatTime(event.time)],
    ["Entry", formatPrice(event.entryPrice, decimals)],
  ];
  if (event.exitBar >= 0) {
    const held = formatSeconds(Number(event.exitTime - event.time) / 1e9);
    facts.push(
      ["Label", formatNumber(event.label)],
      ["Exit", `${formatPrice(event.exitPrice, decimals)} (${formatReturn(event.exitReturn)})`],
      ["Held", `${held} · ${formatCount(path.points.at(-1)?.[0] ?? 0)} ${path.steps}`],
    );
  }
  return (
    <Card title={`Event at bar ${formatCount(event.bar)}`} aside={<OutcomeName outcome={event.outcome} />}>
      <PathChart path={path} decimals={decimals} />
      <Facts facts={facts} />
    </Card>
  );
}
