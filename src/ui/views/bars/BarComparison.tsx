import type { EChartsOption } from "echarts";
import { type ReactElement, useState } from "react";
import { type SamplerStatistics, Z_BINS } from "../../../engine/views/bar-comparison.ts";
import { samplers } from "../../../methods/bars/index.ts";
import { methodById } from "../../../methods/method.ts";
import { unmetNeed } from "../../../methods/needs.ts";
import type { Recipe } from "../../../recipe/recipe.ts";
import { Chart } from "../../charts/Chart.tsx";
import { COLUMNS, LINE, SMALL_GRID, bottomAxis } from "../../charts/parts.ts";
import { Card, Empty } from "../../controls/Card.tsx";
import { Hint } from "../../controls/Hint.tsx";
import { formatCount, formatNumber, formatScore, formatShare } from "../../format.ts";
import { editRecipe } from "../../state/edit-recipe.ts";
import { useNeedsMet } from "../../state/hooks.ts";
import { usePalette } from "../../state/theme.ts";
import { useQuery } from "../../state/use-query.ts";
import { SimpleTable } from "../../table/SimpleTable.tsx";
import { figure } from "../../table/figure.tsx";

interface Statistic {
  key: Exclude<keyof SamplerStatistics, "choice" | "density">;
  title: string;
  meaning: string;
  format: (value: number) => string;
  /** Lower is better. */
  badness?: (value: number) => number;
}

const STATISTICS: Statistic[] = [
  {
    key: "perDay",
    title: "Per day",
    format: formatNumber,
    meaning:
      "Bars for each date with data. The samplers are sized to agree on this, so that they compete on equal terms.",
  },
  {
    key: "countVariation",
    title: "Unsteadiness",
    format: formatShare,
    badness: Math.abs,
    meaning:
      "How much the number of bars varies between days, or between twentieths of a short file. Low means a steady flow of training rows.",
  },
  {
    key: "serialCorrelation",
    title: "Serial corr.",
    format: formatScore,
    badness: Math.abs,
    meaning:
      "How far a return predicts the next. Near 0 suits models that assume independent rows; below 0 is often the bid–ask bounce.",
  },
  {
    key: "varianceOfVariance",
    title: "Var. of variance",
    format: formatScore,
    badness: Math.abs,
    meaning:
      "How much the variance of returns differs between twenty stretches. Low means that a bar carries the same risk in quiet and busy times.",
  },
  {
    key: "skew",
    title: "Skew",
    format: formatScore,
    badness: Math.abs,
    meaning: "Whether large returns lean one way. A normal distribution has 0.",
  },
  {
    key: "excessKurtosis",
    title: "Kurtosis",
    format: formatScore,
    badness: Math.abs,
    meaning:
      "How much heavier the tails are than a normal distribution's, which has 0. Bars that close on price moves fall below 0.",
  },
  {
    key: "jarqueBera",
    title: "Jarque–Bera",
    format: formatCount,
    badness: Math.abs,
    meaning: "Skew and kurtosis in one distance from normality. Below 6, normality is not rejected at 5%.",
  },
  {
    key: "tailIndex",
    title: "Tail index",
    format: formatNumber,
    badness: (value) => -value,
    meaning:
      "Hill's estimate from the largest 5% of returns. Higher means thinner tails; below 4, kurtosis is unreliable.",
  },
];

const FIRST_CHOSEN = ["time", "tick", "volume", "dollar", "tick_imbalance", "cusum"];

function AgainstNormal({ density, label }: { density: number[]; label: string }): ReactElement {
  const palette = usePalette();
  const zs = density.map((_, bin) => bin * Z_BINS.width - Z_BINS.reach);
  const option: EChartsOption = {
    grid: SMALL_GRID,
    xAxis: {
      ...bottomAxis(palette, (z) => `${formatCount(z)}σ`),
      min: -Z_BINS.reach,
      max: Z_BINS.reach,
      splitNumber: 5,
    },
    yAxis: { show: false, max: Math.max(0.6, ...density) },
    series: [
      {
        id: "returns",
        ...COLUMNS,
        itemStyle: { color: palette.accent, opacity: 0.8 },
        data: zs.map((z, bin) => [z, density[bin]]),
      },
      {
        id: "normal",
        ...LINE,
        smooth: true,
        lineStyle: { color: palette.text, width: 1.2 },
        data: zs.map((z) => [z, Math.exp((-z * z) / 2) / Math.sqrt(2 * Math.PI)]),
      },
    ],
  };
  return <Chart option={option} label={`Standardised returns of ${label} bars against the normal`} />;
}

export function BarComparison({ recipe }: { recipe?: Recipe }): ReactElement {
  const met = useNeedsMet();
  const offered = samplers.filter(({ params, needs }) => "bars_per_day" in params && !unmetNeed(needs, met));
  const [chosen, setChosen] = useState(FIRST_CHOSEN);
  const methods = offered.map(({ id }) => id).filter((id) => chosen.includes(id));
  const { answer: rows = [], error, busy } = useQuery("barComparison", recipe, methods);
  const titleOf = ({ choice }: SamplerStatistics): string => methodById(samplers, choice.method).title;

  const cell = (row: SamplerStatistics, { key, format, badness }: Statistic): ReactElement => {
    const isBest =
      badness && rows.length > 1 && rows.every((other) => !(badness(other[key]) < badness(row[key])));
    return <span className={isBest ? "best" : undefined}>{figure(row[key], format)}</span>;
  };
  const adopt = (row: SamplerStatistics): ReactElement => (
    <button
      type="button"
      className="link"
      aria-label={`Use ${titleOf(row)} bars`}
      onClick={() => editRecipe({ bars: { ...row.choice, bars_per_day: undefined } })}
    >
      Use
    </button>
  );

  return (
    <div className="cards column" aria-busy={busy}>
      <Card
        title="Samplers at the same number of bars"
        aside={busy ? "Computing…" : "the best in each column is marked"}
        grow={0}
      >
        <div className="chips">
          {offered.map(({ id, title }) => (
            <button
              key={id}
              type="button"
              aria-pressed={chosen.includes(id)}
              onClick={() =>
                setChosen(chosen.includes(id) ? chosen.filter((each) => each !== id) : [...chosen, id])
              }
            >
              {title}
            </button>
          ))}
        </div>
        {error && <Empty>{error.message}</Empty>}
        <SimpleTable
          label="Sampler comparison"
          fits
          selected={0}
          header={[
            "Sampler",
            "Size",
            "Bars",
            ...STATISTICS.map(({ title, meaning }) => (
              <span key={title} className="titled">
                {title} <Hint about={title} text={meaning} />
              </span>
            )),
            "",
          ]}
          rows={rows.map((row, i) => {
            const size = row.choice.interval ?? row.choice.threshold ?? row.choice.expected_ticks;
            return [
              titleOf(row),
              typeof size === "number" ? figure(size, formatNumber) : size,
              formatCount(row.count),
              ...STATISTICS.map((each) => cell(row, each)),
              i === 0 ? "In use" : adopt(row),
            ];
          })}
        />
      </Card>
      <div className="small-multiples">
        {rows.map((row) => (
          <Card
            key={row.choice.method}
            title={titleOf(row)}
            help="The bars' returns, in deviations from their mean. The line is the normal distribution."
            aside="returns"
          >
            <AgainstNormal density={row.density} label={titleOf(row)} />
          </Card>
        ))}
      </div>
    </div>
  );
}
