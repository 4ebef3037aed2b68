import type { EChartsOption } from "echarts";
import type { ReactElement } from "react";
import { at } from "../../../../core/columns.ts";
import type { Trial } from "../../../../engine/search/search-result.ts";
import { methodById } from "../../../../methods/method.ts";
import { models } from "../../../../methods/models/index.ts";
import { Chart } from "../../../charts/Chart.tsx";
import { LINE, SMALL_GRID, bottomAxis, sideAxis, textTooltip } from "../../../charts/parts.ts";
import { formatCount, formatNumber, formatScore } from "../../../format.ts";
import type { KeptSearch } from "../../../state/store.ts";
import { usePalette } from "../../../state/theme.ts";
import { SimpleTable } from "../../../table/SimpleTable.tsx";
import { figure } from "../../../table/figure.tsx";

interface TrialsProps {
  search: KeptSearch;
  scoreTitle: string;
}

/** The title and the value of each parameter that the trial sets. */
export function settingsOf({ recipe }: KeptSearch, { values }: Trial): [title: string, value: string][] {
  const { params } = methodById(models, recipe.model.method);
  return Object.entries(values).map(([name, value]) => [
    params[name]?.title ?? name,
    typeof value === "number" ? formatNumber(value) : String(value),
  ]);
}

/** Best first, so that the leader stays in sight while trials arrive. */
export function TrialsTable({ search, scoreTitle }: TrialsProps): ReactElement {
  const ranked = search.trials.toSorted((a, b) => b.score - a.score);
  const titles = settingsOf(search, at(ranked, 0)).map(([title]) => title);
  return (
    <SimpleTable
      label="Finished trials"
      header={["Trial", ...titles, scoreTitle, "Deviation over folds", "Sharpe per period"]}
      selected={ranked.findIndex(({ trial }) => trial === search.winner?.trial)}
      rows={ranked.map((trial) => [
        trial.trial,
        ...Object.values(trial.values).map((value) =>
          typeof value === "number" ? figure(value, formatNumber) : String(value),
        ),
        ...[trial.score, trial.spread, trial.sharpe].map((value) => figure(value, formatScore)),
      ])}
    />
  );
}

export function TrialsChart({ search, scoreTitle }: TrialsProps): ReactElement {
  const palette = usePalette();
  const { trials, winner } = search;
  const scores = trials.map(({ score }) => score);
  const bestSoFar = trials.map(({ trial }, i) => [trial, Math.max(...scores.slice(0, i + 1))]);
  const holdout = winner && "score" in winner.holdout ? [[winner.trial, winner.holdout.score]] : [];
  const option: EChartsOption = {
    grid: { ...SMALL_GRID, top: 14, right: 60 },
    xAxis: {
      ...bottomAxis(palette, formatCount),
      splitNumber: 8,
      minInterval: 1,
      min: -1,
      max: ({ max }) => max + 1,
    },
    yAxis: { ...sideAxis(palette, formatScore), scale: true },
    tooltip: textTooltip((i) => {
      const trial = at(trials, i);
      const settings = settingsOf(search, trial).map((pair) => pair.join(" "));
      return [`Trial ${trial.trial}: ${scoreTitle} ${formatScore(trial.score)}`, ...settings];
    }),
    series: [
      {
        id: "trials",
        type: "scatter",
        silent: true,
        itemStyle: { color: palette.accent },
        data: trials.map(({ trial, score }) => ({
          value: [trial, score],
          symbolSize: trial === winner?.trial ? 12 : 6,
        })),
      },
      {
        id: "best",
        ...LINE,
        step: "end",
        lineStyle: { color: palette.muted, width: 1 },
        data: bestSoFar,
      },
      {
        id: "holdout",
        type: "scatter",
        symbol: "diamond",
        symbolSize: 12,
        silent: true,
        tooltip: { show: false },
        itemStyle: { color: palette.text },
        label: { show: true, position: "right", formatter: "hold-out", color: palette.text, fontSize: 11 },
        data: holdout,
      },
    ],
  };
  return <Chart option={option} label={`${scoreTitle} of ${trials.length} trials`} />;
}
