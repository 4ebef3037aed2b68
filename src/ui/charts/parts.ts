// The pieces of an ECharts option that give every chart the same look.
import type {
  GridComponentOption,
  ScatterSeriesOption,
  TooltipComponentOption,
  XAXisComponentOption,
  YAXisComponentOption,
} from "echarts";
import type { Palette } from "../state/theme.ts";
import { timeLabels } from "./time-labels.ts";

export const FONT = "Inter, system-ui, sans-serif";

type ValueAxis<Axis> = Extract<Axis, { type?: "value" }>;
type CategoryAxis = { type: "category"; data: string[] } & Record<
  "axisTick" | "axisLine" | "axisLabel",
  object
>;
type Format = (value: number) => string;

export const SMALL_GRID: GridComponentOption = {
  left: 10,
  right: 14,
  top: 8,
  bottom: 6,
  outerBoundsMode: "same",
  outerBoundsContain: "axisLabel",
};

export function axisLabel(palette: Palette): { color: string; fontSize: number; hideOverlap: boolean } {
  return { color: palette.muted, fontSize: 10.5, hideOverlap: true };
}

export function bottomAxis(palette: Palette, formatter: Format): ValueAxis<XAXisComponentOption> {
  return {
    type: "value",
    splitNumber: 3,
    axisLine: { show: true, onZero: false, lineStyle: { color: palette.line } },
    axisTick: { show: false },
    axisLabel: { ...axisLabel(palette), formatter, showMinLabel: false, showMaxLabel: false },
    splitLine: { show: false },
  };
}

/** One column for each period, labelled by when it starts. */
export function periodAxis(
  palette: Palette,
  periods: readonly { time: number }[],
  mostLabels = 4,
): ValueAxis<XAXisComponentOption> {
  const labels = timeLabels(
    periods.map(({ time }) => time),
    mostLabels,
  );
  const axis = bottomAxis(palette, (period) => labels.get(period) ?? "");
  const shown = { customValues: [...labels.keys()], showMinLabel: true, showMaxLabel: true };
  return { ...axis, min: -0.5, max: periods.length - 0.5, axisLabel: { ...axis.axisLabel, ...shown } };
}

export function sideAxis(palette: Palette, formatter: Format): ValueAxis<YAXisComponentOption> {
  return {
    type: "value",
    splitNumber: 3,
    axisLine: { show: false },
    axisTick: { show: false },
    axisLabel: { ...axisLabel(palette), formatter },
    splitLine: { lineStyle: { color: palette.grid } },
  };
}

/** Shows `linesAt(index)` for the data point under the pointer, as text and never as HTML. */
export function textTooltip(linesAt: (index: number) => string[]): TooltipComponentOption {
  return {
    trigger: "axis",
    appendTo: "body",
    className: "popup chart-tooltip",
    transitionDuration: 0,
    axisPointer: { type: "line" },
    formatter: (points) => {
      const index = (Array.isArray(points) ? points[0] : points)?.dataIndex ?? 0;
      return Object.assign(document.createElement("div"), { textContent: linesAt(index).join("\n") });
    },
  };
}

export function categoryAxis(palette: Palette, names: string[]): CategoryAxis {
  return {
    type: "category",
    data: names,
    axisTick: { show: false },
    axisLine: { lineStyle: { color: palette.line } },
    axisLabel: axisLabel(palette),
  };
}

/** What a series starts from, to be drawn as columns or as a plain line. */
export const COLUMNS = { type: "bar", barWidth: "86%", silent: true } as const;
export const LINE = { type: "line", showSymbol: false, silent: true } as const;

/** A dot for each fold, over the bars of their means. */
export function foldDots(palette: Palette, data: number[][]): ScatterSeriesOption {
  return {
    id: "folds",
    type: "scatter",
    z: 4,
    symbolSize: 4,
    silent: true,
    itemStyle: { color: palette.text, opacity: 0.55 },
    data,
  };
}
