import type { CustomSeriesOption, CustomSeriesRenderItem, EChartsOption } from "echarts";
import { at, lastOf } from "../../../../core/columns.ts";
import type { Measured } from "../../../../engine/importance/feature-importance.ts";
import { type FeatureKind, kindOf } from "../../../../engine/samples/feature-kinds.ts";
import { bottomAxis, categoryAxis, foldDots, textTooltip } from "../../../charts/parts.ts";
import { formatNumber } from "../../../format.ts";
import type { Palette } from "../../../state/theme.ts";

export const KIND_TONES: Record<FeatureKind, keyof Palette> = {
  informative: "gain",
  redundant: "loss",
  noise: "flat",
};

const MOST_LISTED = 12;
const WIDEST_NAME = 190;
const LETTER_WIDTH = 7;

interface Ranked {
  ranked: readonly Measured[];
  /** Those that are scrolled into view. */
  shown: readonly Measured[];
  floor?: Measured;
  showsKinds: boolean;
}

export function nameOf({ features }: Measured): string {
  return at(features, 0) + (features.length > 1 ? ` +${features.length - 1}` : "");
}

function reach({ mean, spread }: Measured): [low: number, high: number] {
  return [mean - (spread || 0), mean + (spread || 0)];
}

function floorBand(palette: Palette, floor: Measured): CustomSeriesOption {
  const renderItem: CustomSeriesRenderItem = ({ coordSys }, api) => {
    const { y, height } = coordSys as unknown as { y: number; height: number };
    const [low = 0, high = 0, x = 0] = [...reach(floor), floor.mean].map((value) => api.coord([value, 0])[0]);
    const band = { x: low, y, width: high - low, height };
    const line = { x1: x, y1: y, x2: x, y2: y + height };
    return {
      type: "group",
      children: [
        { type: "rect", shape: band, style: { fill: palette.muted, opacity: 0.18 } },
        { type: "line", shape: line, style: { stroke: palette.text, lineDash: [4, 3] } },
      ],
    };
  };
  return {
    id: "floor",
    type: "custom",
    z: 3,
    silent: true,
    tooltip: { show: false },
    renderItem,
    data: [[floor.mean, 0]],
  };
}

/** A bar for the mean over folds, a whisker for one deviation to each side, and a dot for each fold. */
export function rankingOption(palette: Palette, { ranked, shown, floor, showsKinds }: Ranked): EChartsOption {
  const kind = ({ features }: Measured): FeatureKind | undefined =>
    showsKinds ? kindOf(features) : undefined;
  const colourOf = (each: Measured): string => {
    const known = each === floor ? "noise" : kind(each);
    return palette[known ? KIND_TONES[known] : "accent"];
  };
  const whisker: CustomSeriesRenderItem = ({ dataIndex }, api) => {
    const [x1 = 0, y = 0] = api.coord([api.value(0), dataIndex]);
    const [x2 = 0] = api.coord([api.value(1), dataIndex]);
    return { type: "line", shape: { x1, y1: y, x2, y2: y }, style: { stroke: palette.text, lineWidth: 1 } };
  };
  // These two are of all rows, so that the chart holds still while they scroll.
  const namesWidth = Math.min(
    WIDEST_NAME,
    LETTER_WIDTH * Math.max(...ranked.map((each) => nameOf(each).length)),
  );
  const extent = Float64Array.from(ranked.flatMap((each) => [...reach(each), ...each.perFold]))
    .filter(Number.isFinite)
    .sort();
  return {
    grid: { left: namesWidth + 20, right: 20, top: 8, bottom: 26, outerBoundsMode: "none" },
    xAxis: {
      ...bottomAxis(palette, formatNumber),
      min: Math.min(0, 1.04 * at(extent, 0)),
      max: Math.max(0, 1.04 * lastOf(extent)),
      splitNumber: 5,
      splitLine: { lineStyle: { color: palette.grid } },
    },
    yAxis: {
      ...categoryAxis(palette, shown.map(nameOf)),
      inverse: true,
      axisLabel: {
        color: palette.text,
        fontSize: 11.5,
        interval: 0,
        width: namesWidth,
        overflow: "truncate",
      },
    },
    tooltip: textTooltip((i) => {
      const each = at(shown, i);
      const { features, mean, spread } = each;
      return [
        ...features.slice(0, MOST_LISTED),
        ...(features.length > MOST_LISTED ? [`and ${features.length - MOST_LISTED} more`] : []),
        formatNumber(mean) + (Number.isNaN(spread) ? "" : ` ± ${formatNumber(spread)}`),
        `Rank ${ranked.indexOf(each) + 1} of ${ranked.length}`,
      ];
    }),
    series: [
      {
        id: "mean",
        type: "bar",
        barMaxWidth: 18,
        silent: true,
        data: shown.map((each) => ({
          value: each.mean,
          itemStyle: { color: colourOf(each), opacity: 0.75 },
        })),
      },
      {
        id: "spread",
        type: "custom",
        z: 3,
        silent: true,
        encode: { x: [0, 1], y: 2 },
        renderItem: whisker,
        data: shown.map((each, i) => [...reach(each), i]),
      },
      foldDots(
        palette,
        shown.flatMap(({ perFold }, i) => perFold.map((value) => [value, i])),
      ),
      ...(floor ? [floorBand(palette, floor)] : []),
    ],
  };
}
