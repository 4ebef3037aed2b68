import type { CustomSeriesRenderItem, EChartsOption } from "echarts";
import { type ReactElement, memo } from "react";
import { at } from "../../../../core/columns.ts";
import { sumOf } from "../../../../core/statistics.ts";
import type { Stretch } from "../../../../engine/views/fold-timeline.ts";
import { Role } from "../../../../methods/validation/purge.ts";
import { Chart } from "../../../charts/Chart.tsx";
import { SMALL_GRID, axisLabel, categoryAxis, textTooltip } from "../../../charts/parts.ts";
import { Swatch } from "../../../controls/marks.tsx";
import { formatCount } from "../../../format.ts";
import { usePalette } from "../../../state/theme.ts";

/** Each role has its own height too, so that colour is not all that tells them apart. */
const ROLES = [
  { role: Role.Train, title: "Train", tone: "flat", height: 0.3 },
  { role: Role.Test, title: "Test", tone: "accent", height: 0.62 },
  { role: Role.Embargoed, title: "Embargoed", tone: "text", height: 0.46 },
  { role: Role.Purged, title: "Purged", tone: "loss", height: 0.8 },
] as const;

const TALLEST_ROW = 44;

export function RoleLegend(): ReactElement[] {
  return ROLES.map(({ title, tone, height }) => (
    <span key={title}>
      <Swatch tone={tone} height={14 * height} /> {title}
    </span>
  ));
}

export const Timeline = memo(function Timeline({ folds }: { folds: Stretch[][] }): ReactElement {
  const palette = usePalette();
  const rowsOf = (fold: number, role: number): number =>
    sumOf(at(folds, fold), (each) => (each.role === role ? each.rows : 0));
  const drawFold: CustomSeriesRenderItem = ({ dataIndex: fold }, api) => {
    const [, rowHeight = 0] = (api.size?.([0, 1]) ?? []) as number[];
    const children = ROLES.flatMap(({ role, tone, height: share }) =>
      at(folds, fold)
        .filter((stretch) => stretch.role === role)
        .map(({ from, to }) => {
          const [[left = 0, middle = 0], [right = 0]] = [api.coord([from, fold]), api.coord([to, fold])];
          const [width, height] = [Math.max(2, right - left), Math.min(TALLEST_ROW, rowHeight) * share];
          const shape = { x: (left + right - width) / 2, y: middle - height / 2, width, height };
          return { type: "rect" as const, shape, style: { fill: palette[tone] } };
        }),
    );
    return { type: "group", children };
  };
  const option: EChartsOption = {
    grid: { ...SMALL_GRID, left: 12 },
    xAxis: {
      type: "time",
      axisLine: { lineStyle: { color: palette.line } },
      axisLabel: { ...axisLabel(palette), formatter: { day: "{d} {MMM}", month: "{MMM} {yyyy}" } },
      splitLine: { show: true, lineStyle: { color: palette.grid } },
    },
    yAxis: {
      ...categoryAxis(
        palette,
        folds.map((_, fold) => `Fold ${fold}`),
      ),
      inverse: true,
      axisLine: { show: false },
    },
    tooltip: textTooltip((fold) => [
      `Fold ${fold}`,
      ...ROLES.map(({ role, title }) => `${title}: ${formatCount(rowsOf(fold, role))}`),
    ]),
    series: [
      {
        // A custom series keeps its old shapes when merged, so other folds are another series.
        id: JSON.stringify(folds.map((stretches) => stretches.length)),
        type: "custom",
        silent: true,
        encode: { x: [0, 1], y: 2 },
        renderItem: drawFold,
        data: folds.map((stretches, fold) => [stretches[0]?.from ?? NaN, stretches.at(-1)?.to ?? NaN, fold]),
      },
    ],
  };
  return <Chart option={option} label={`The roles of the rows in ${folds.length} folds`} />;
});
