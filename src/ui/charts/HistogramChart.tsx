import type { EChartsOption } from "echarts";
import { type ReactElement, memo } from "react";
import { at } from "../../core/columns.ts";
import type { Histogram } from "../../core/histogram.ts";
import { Empty } from "../controls/Card.tsx";
import { formatCompact, formatCount } from "../format.ts";
import { CLASSES, useClasses } from "../outcomes.ts";
import { usePalette } from "../state/theme.ts";
import { Chart } from "./Chart.tsx";
import { COLUMNS, SMALL_GRID, bottomAxis, sideAxis, textTooltip } from "./parts.ts";

interface HistogramChartProps {
  label: string;
  /** With three groups, they are the classes. */
  histogram?: Histogram;
  format: (value: number) => string;
  /** Round distances between the axis's labels, where decimal ones would read badly. */
  steps?: readonly number[];
}

export const HistogramChart = memo(function HistogramChart({
  label,
  histogram,
  format,
  steps,
}: HistogramChartProps): ReactElement | null {
  const palette = usePalette();
  const classes = useClasses();
  if (!histogram) return null;
  const { start, binWidth, counts, outside } = histogram;
  if (counts.length === 0) return <Empty>No values</Empty>;
  const groups =
    counts.length === CLASSES.length ? classes : [{ title: "Count", tone: "accent" as const, outcome: 0 }];
  const middle = (bin: number): number => start + (bin + 0.5) * binWidth;

  const end = start + at(counts, 0).length * binWidth;
  const step = steps?.find((candidate) => candidate >= (end - start) / 4);
  const axis = bottomAxis(palette, format);
  const customValues =
    step === undefined ? undefined : [0, 1, 2, 3, 4].map((i) => (Math.ceil(start / step) + i) * step);

  const option: EChartsOption = {
    grid: SMALL_GRID,
    xAxis: {
      ...axis,
      min: start,
      max: end,
      minInterval: Number.isInteger(binWidth) ? 1 : 0,
      axisLabel: { ...axis.axisLabel, customValues },
    },
    yAxis: { ...sideAxis(palette, formatCompact), minInterval: 1 },
    tooltip: textTooltip((bin) => [
      `Around ${format(middle(bin))}`,
      ...groups.map(({ title, outcome }) => `${title}: ${formatCount(at(at(counts, outcome), bin))}`),
      ...(outside > 0 ? [`Far tails, not drawn: ${formatCount(outside)}`] : []),
    ]),
    series: groups.map(({ tone, outcome }) => ({
      id: tone,
      ...COLUMNS,
      stack: "all",
      barMaxWidth: 24,
      itemStyle: { color: palette[tone], opacity: 0.85 },
      data: at(counts, outcome).map((count, bin) => [middle(bin), count]),
    })),
  };
  return <Chart option={option} label={label} />;
});
