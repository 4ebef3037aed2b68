import type { EChartsOption } from "echarts";
import type { ReactElement } from "react";
import { at } from "../../../core/columns.ts";
import type { OrderTrial } from "../../../engine/features/stationarity.ts";
import type { FeatureChoice } from "../../../methods/features/choice.ts";
import type { Recipe } from "../../../recipe/recipe.ts";
import { Chart } from "../../charts/Chart.tsx";
import { LINE, SMALL_GRID, bottomAxis, sideAxis, textTooltip } from "../../charts/parts.ts";
import { Card, Empty } from "../../controls/Card.tsx";
import { Swatch } from "../../controls/marks.tsx";
import { formatCount, formatNumber, formatScore } from "../../format.ts";
import { usePalette } from "../../state/theme.ts";
import { useQuery } from "../../state/use-query.ts";

function TrialsChart({ trials }: { trials: OrderTrial[] }): ReactElement {
  const palette = usePalette();
  const lines = [
    ["statistic", palette.accent, "solid"],
    ["critical", palette.accent, "dashed"],
    ["memory", palette.candle, "solid"],
  ] as const;
  const option: EChartsOption = {
    grid: SMALL_GRID,
    xAxis: { ...bottomAxis(palette, (d) => `d = ${formatNumber(d)}`), min: 0, max: 1, interval: 0.25 },
    yAxis: [
      sideAxis(palette, formatNumber),
      { ...sideAxis(palette, formatNumber), min: 0, max: 1, splitLine: { show: false } },
    ],
    tooltip: textTooltip((i) => {
      const { d, statistic, critical, memory } = at(trials, i);
      return [
        `d = ${d}`,
        `ADF ${formatNumber(statistic)}; passes below ${formatNumber(critical)}`,
        `Memory ${formatScore(memory)}`,
      ];
    }),
    series: lines.map(([id, color, type]) => ({
      id,
      ...LINE,
      yAxisIndex: Number(id === "memory"),
      lineStyle: { color, type, width: type === "solid" ? 1.6 : 1 },
      data: trials.map((trial) => [trial.d, trial[id]]),
    })),
  };
  return <Chart option={option} label="Stationarity and memory by order of differencing" />;
}

interface StationarityProps {
  recipe: Recipe;
  feature: FeatureChoice;
  onAdopt: (d: number) => void;
}

export function Stationarity({ recipe, feature, onAdopt }: StationarityProps): ReactElement {
  const { answer, error } = useQuery("stationarity", recipe, feature);
  const { smallest, trials = [] } = answer ?? {};
  const legend = Object.entries({ accent: "ADF", candle: "memory" }).map(([tone, name]) => (
    <span key={name}>
      <Swatch tone={tone} /> {name}
    </span>
  ));
  return (
    <Card
      title="Stationarity"
      help="The series passes as stationary where its ADF statistic (left scale) lies below the dashed 5% line. Memory (right scale) is its correlation with the source."
      aside={legend}
      grow={1.5}
    >
      {error && <Empty>{error.message}</Empty>}
      {answer && !error && (
        <>
          <p className="card-note">
            {smallest === undefined ? (
              "No order passes"
            ) : (
              <button type="button" className="link" onClick={() => onAdopt(smallest)}>
                Use d = {smallest}, the smallest that passes
              </button>
            )}{" "}
            on {formatCount(answer.bars)} bars{" "}
            {answer.isHeldOut ? "before the first test." : "of the first half, which these folds also test."}
            {trials.some(({ memory }) => Number.isNaN(memory)) &&
              " Some orders need more bars: raise the least weight."}
          </p>
          <TrialsChart trials={trials} />
        </>
      )}
    </Card>
  );
}
