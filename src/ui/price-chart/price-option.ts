import type { EChartsOption, SeriesOption, YAXisComponentOption } from "echarts";
import { at } from "../../core/columns.ts";
import type { Line, Viewport } from "../../engine/views/viewport.ts";
import { LINE, axisLabel, bottomAxis, sideAxis } from "../charts/parts.ts";
import { timeLabels } from "../charts/time-labels.ts";
import { formatCompact, formatNumber, formatPrice } from "../format.ts";
import type { Palette } from "../state/theme.ts";
import { candleSeries, largestVolume, middleOf } from "./candle-series.ts";
import type { Geometry } from "./geometry.ts";
import { boxSeries, outcomeStrip } from "./label-series.ts";

const PANES = ["price", "outcomes", "lines", "volume"] as const;
const PIXELS_A_TIME_LABEL = 90;
const HALF_A_TIME_LABEL = 18;
/** A price label this near a barrier's tag would lie half under it. */
const TAG_REACH = 14;

export const LINE_TONES = ["accent", "candle", "gain", "loss"] as const;

function lineSeries(
  { candles }: Viewport,
  lines: Line[] = [],
  pane: number,
  palette: Palette,
): SeriesOption[] {
  return lines.map(({ name, values }, line) => ({
    id: `${pane} ${name}`,
    ...LINE,
    xAxisIndex: pane,
    yAxisIndex: pane,
    lineStyle: { color: palette[LINE_TONES[line] ?? "muted"], width: line === 0 ? 1.5 : 1 },
    data: candles.map((candle, i) => [middleOf(candle), at(values, i)]),
  }));
}

function valueAxes(
  { prices, price, yOf }: Geometry,
  view: Viewport,
  decimals: number,
  palette: Palette,
): Record<(typeof PANES)[number], YAXisComponentOption> {
  const axis = (format: (value: number) => string): ReturnType<typeof sideAxis> => {
    const base = sideAxis(palette, format);
    return {
      ...base,
      position: "right",
      axisLabel: { ...base.axisLabel, showMinLabel: false, showMaxLabel: false },
    };
  };
  const selected = view.labels?.selected;
  const tagged = selected ? [selected.takeProfit, selected.stopLoss].map(yOf) : [];
  const hasRoom = (y: number): boolean =>
    y >= 7 && y <= price.height - 5 && !tagged.some((tag) => Math.abs(tag - y) < TAG_REACH);
  return {
    price: {
      ...axis((value) => (hasRoom(yOf(value)) ? formatPrice(value, decimals) : "")),
      min: prices[0],
      max: prices[1],
      minInterval: 10 ** -decimals,
      splitNumber: Math.max(2, Math.round(price.height / 60)),
    },
    outcomes: { show: false, min: 0, max: 1 },
    lines: {
      ...axis((value) => (Math.abs(value) < 1e5 ? formatNumber(value) : formatCompact(value))),
      scale: true,
    },
    volume: {
      ...axis(formatCompact),
      splitNumber: 1,
      min: 0,
      max: largestVolume(view) || 1,
      splitLine: { show: false },
    },
  };
}

export function priceOption(
  view: Viewport,
  geometry: Geometry,
  decimals: number,
  palette: Palette,
): EChartsOption {
  const { candles, range, labels } = view;
  const panes = PANES.filter((name) => geometry[name].height > 0);
  const axes = valueAxes(geometry, view, decimals, palette);
  const times = timeLabels(
    candles.map(({ closeTime }) => closeTime),
    geometry.width / PIXELS_A_TIME_LABEL,
  );
  const labelAt = new Map([...times].map(([i, text]) => [middleOf(at(candles, i)), text]));

  return {
    grid: panes.map((name) => ({
      ...geometry[name],
      left: 0,
      right: geometry.axisWidth,
      outerBoundsMode: "none",
    })),
    xAxis: panes.map((_, gridIndex) => ({
      ...bottomAxis(palette, String),
      gridIndex,
      min: range.from,
      max: range.to,
      containShape: false,
      axisLabel: {
        ...axisLabel(palette),
        show: gridIndex === panes.length - 1,
        customValues: [...labelAt.keys()].filter((bar) => geometry.xOf(bar) > HALF_A_TIME_LABEL),
        formatter: (position: number) => labelAt.get(position) ?? "",
      },
    })),
    yAxis: panes.map((name, gridIndex) => ({ ...axes[name], gridIndex })),
    series: [
      ...candleSeries(view, geometry, palette, panes.indexOf("volume")),
      ...(labels
        ? [
            ...boxSeries(labels, geometry, palette),
            outcomeStrip(view, labels, geometry, palette, panes.indexOf("outcomes")),
          ]
        : []),
      ...lineSeries(view, view.guides, 0, palette),
      ...lineSeries(view, view.lines, panes.indexOf("lines"), palette),
    ],
  };
}
