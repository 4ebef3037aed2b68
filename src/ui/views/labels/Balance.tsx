import type { EChartsOption } from "echarts";
import { type ReactElement, type ReactNode, memo } from "react";
import { at } from "../../../core/columns.ts";
import { sum } from "../../../core/statistics.ts";
import type { BalancePeriod } from "../../../engine/views/label-distributions.ts";
import type { LabelsSummary } from "../../../engine/views/labels-summary.ts";
import { SIGNED_LABELS } from "../../../methods/labels/labeler.ts";
import { Chart } from "../../charts/Chart.tsx";
import { COLUMNS, SMALL_GRID, periodAxis, sideAxis, textTooltip } from "../../charts/parts.ts";
import { Card } from "../../controls/Card.tsx";
import { OutcomeName } from "../../controls/OutcomeName.tsx";
import { MeterCell } from "../../controls/marks.tsx";
import { formatCount, formatMilliseconds, formatPercent, formatShare } from "../../format.ts";
import { useClasses } from "../../outcomes.ts";
import { usePalette } from "../../state/theme.ts";
import { figure } from "../../table/figure.tsx";

function ShareRow({
  name,
  tone,
  count,
  total,
}: {
  name: ReactNode;
  tone: string;
  count: number;
  total: number;
}): ReactElement {
  return (
    <tr>
      <th scope="row">{name}</th>
      <MeterCell share={count / total} tone={tone} />
      <td className="muted">{formatCount(count)}</td>
      <td>{figure(count / total, formatShare)}</td>
    </tr>
  );
}

export function ClassBalance({
  summary,
  aside,
}: {
  summary?: LabelsSummary;
  aside?: ReactNode;
}): ReactElement {
  const { gain = NaN, loss = NaN, neutral = NaN, labelled = 0 } = summary?.counts ?? {};
  const byOutcome = [gain, loss, neutral];
  // Where a label is not simply its outcome, as for meta-labels, a model sees the labels' balance.
  const byLabel = summary?.byLabel?.some((count, i) => count !== byOutcome[i]) ? summary.byLabel : [];
  return (
    <Card title="Class balance" grow={0} aside={aside}>
      <table className="shares" aria-label="Class balance">
        <thead hidden>
          <tr>
            <th>Class</th>
            <td />
            <th>Labels</th>
            <th>Share</th>
          </tr>
        </thead>
        <tbody>
          {useClasses().map(({ outcome, tone }) => (
            <ShareRow
              key={outcome}
              name={<OutcomeName outcome={outcome} />}
              tone={tone}
              count={at(byOutcome, outcome)}
              total={labelled}
            />
          ))}
        </tbody>
        <tbody>
          {byLabel.map(
            (count, i) =>
              count > 0 && (
                <ShareRow
                  key={i}
                  name={`Label ${SIGNED_LABELS[i]}`}
                  tone="accent"
                  count={count}
                  total={labelled}
                />
              ),
          )}
        </tbody>
      </table>
    </Card>
  );
}

export const BalanceOverTime = memo(function BalanceOverTime({
  periods,
}: {
  periods: BalancePeriod[];
}): ReactElement {
  const palette = usePalette();
  const classes = useClasses();
  const share = ({ counts }: BalancePeriod, outcome: number): number => at(counts, outcome) / sum(counts);
  const option: EChartsOption = {
    grid: SMALL_GRID,
    xAxis: periodAxis(palette, periods),
    yAxis: { ...sideAxis(palette, formatPercent), max: 1, interval: 0.5 },
    tooltip: textTooltip((i) => [
      `From ${formatMilliseconds(at(periods, i).time)}`,
      ...classes.map(({ title, outcome }) => `${title}: ${formatShare(share(at(periods, i), outcome))}`),
    ]),
    series: classes.toReversed().map(({ tone, outcome }) => ({
      id: tone,
      ...COLUMNS,
      stack: "all",
      itemStyle: { color: palette[tone], opacity: 0.85 },
      data: periods.map((period, i) => [i, share(period, outcome)]),
    })),
  };
  return <Chart option={option} label="Class balance over time" />;
});
