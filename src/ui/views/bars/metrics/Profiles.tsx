import type { EChartsOption } from "echarts";
import { type ReactElement, memo } from "react";
import type { Profile } from "#kernel-exports";
import { at } from "../../../../core/columns.ts";
import type { Recipe } from "../../../../recipe/recipe.ts";
import { Chart } from "../../../charts/Chart.tsx";
import { SMALL_GRID, axisLabel, bottomAxis, categoryAxis, textTooltip } from "../../../charts/parts.ts";
import { Card, Empty } from "../../../controls/Card.tsx";
import { formatCompact, formatCount, formatNumber, formatPrice } from "../../../format.ts";
import { useStore } from "../../../state/store.ts";
import { usePalette } from "../../../state/theme.ts";
import { useQuery } from "../../../state/use-query.ts";

const HELP =
  "Volume at each price: buys on the left, then sells. Levels outside the value area are faded, and the point of control is named.";

interface ProfileChartProps {
  profile: Profile;
  decimals: number;
  label: string;
}

const ProfileChart = memo(function ProfileChart({
  profile,
  decimals,
  label,
}: ProfileChartProps): ReactElement {
  const palette = usePalette();
  const { edges, volume, buys, sells, control, valueLow, valueHigh } = profile;
  const levels = Array.from(volume, (_, bin) =>
    formatPrice((at(edges, bin) + at(edges, bin + 1)) / 2, decimals),
  );
  const unsided = volume.map((total, bin) => Math.max(0, total - at(buys, bin) - at(sells, bin)));
  const isNamed = (bin: number): boolean =>
    bin === control || (Math.abs(bin - control) > 1 && (bin === 0 || bin === levels.length - 1));
  const option: EChartsOption = {
    grid: SMALL_GRID,
    xAxis: bottomAxis(palette, formatCompact),
    yAxis: {
      ...categoryAxis(palette, levels),
      axisLabel: {
        ...axisLabel(palette),
        interval: isNamed,
        formatter: (level: string) => (level === levels[control] ? `POC ${level}` : level),
      },
    },
    tooltip: textTooltip((bin) => [
      at(levels, bin),
      `Buys: ${formatNumber(at(buys, bin))}`,
      `Sells: ${formatNumber(at(sells, bin))}`,
    ]),
    series: (
      [
        ["gain", buys],
        ["loss", sells],
        ["flat", unsided],
      ] as const
    ).map(([tone, values]) => ({
      id: tone,
      type: "bar",
      stack: "all",
      barWidth: "84%",
      silent: true,
      data: Array.from(values, (value, bin) => ({
        value,
        itemStyle: { color: palette[tone], opacity: bin >= valueLow && bin <= valueHigh ? 0.9 : 0.35 },
      })),
    })),
  };
  return <Chart option={option} label={`${label}: the point of control is ${levels[control]}`} />;
});

export function Profiles({ recipe, decimals }: { recipe?: Recipe; decimals: number }): ReactElement {
  const zoom = useStore((state) => state.zoom);
  const bar = useStore((state) => state.selectedBar);
  const { answer: inView } = useQuery("profileOf", recipe, { zoom });
  const { answer: ofBar } = useQuery("profileOf", recipe, { bar: bar ?? -1 });
  return (
    <div className="cards column side">
      <Card title="Profile of the bars in view" help={HELP}>
        {inView && <ProfileChart profile={inView} decimals={decimals} label="Profile in view" />}
      </Card>
      <Card title={bar === undefined ? "Profile of one bar" : `Profile of bar ${formatCount(bar)}`}>
        {ofBar ? (
          <ProfileChart profile={ofBar} decimals={decimals} label="Profile of the bar" />
        ) : (
          <Empty>Click a candle or a row.</Empty>
        )}
      </Card>
    </div>
  );
}
