import type { EChartsOption } from "echarts";
import type { ReactElement } from "react";
import { at } from "../../../../core/columns.ts";
import type { Diagnostics } from "../../../../engine/model/diagnostics.ts";
import { SIGNED_LABELS } from "../../../../methods/labels/labeler.ts";
import { Chart } from "../../../charts/Chart.tsx";
import { LINE, SMALL_GRID, bottomAxis, sideAxis } from "../../../charts/parts.ts";
import { Card, Empty } from "../../../controls/Card.tsx";
import { WithMark } from "../../../controls/OutcomeName.tsx";
import { formatNumber, formatPercent, formatShare } from "../../../format.ts";
import { CLASSES, symbolOf } from "../../../outcomes.ts";
import { usePalette } from "../../../state/theme.ts";
import { figure } from "../../../table/figure.tsx";

const outcomeOf = (label: number): number => [1, -1, 0].indexOf(label);

function LabelName({ label }: { label: number }): ReactElement {
  return <WithMark outcome={outcomeOf(label)}>{at(SIGNED_LABELS, outcomeOf(label))}</WithMark>;
}

export function Confusion({ classLabels, confusion }: Diagnostics): ReactElement {
  const largest = Math.max(...confusion.flat());
  return (
    <Card
      title="Confusion matrix"
      aside="predicted →"
      help="The share of the test rows' weight with each true label and each likeliest label."
    >
      {confusion.length === 0 ? (
        <Empty>No fold has a score.</Empty>
      ) : (
        <table className="confusion" aria-label="Confusion matrix">
          <thead>
            <tr>
              <th className="muted">True ↓</th>
              {classLabels.map((label) => (
                <th key={label} scope="col">
                  <LabelName label={label} />
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {confusion.map((shares, truth) => (
              <tr key={truth}>
                <th scope="row">
                  <LabelName label={at(classLabels, truth)} />
                </th>
                {shares.map((share, predicted) => (
                  <td
                    key={predicted}
                    style={{
                      background: `color-mix(in srgb, var(--accent) ${(42 * share) / largest}%, transparent)`,
                    }}
                  >
                    {figure(share, formatShare)}
                  </td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      )}
    </Card>
  );
}

export function Calibration({ classLabels, calibration }: Diagnostics): ReactElement {
  const palette = usePalette();
  const format = classLabels.length > 0 ? formatPercent : formatNumber;
  const predicted = calibration.flat().map((point) => point.predicted);
  const diagonal = [Math.min(...predicted), Math.max(...predicted)].map((value) => [value, value]);
  const option: EChartsOption = {
    grid: SMALL_GRID,
    xAxis: { ...bottomAxis(palette, format), scale: true, splitNumber: 5 },
    yAxis: { ...sideAxis(palette, format), scale: true, splitNumber: 5 },
    series: [
      {
        id: "ideal",
        ...LINE,
        lineStyle: { color: palette.muted, type: "dashed", width: 1 },
        data: diagonal,
      },
      ...calibration.map((points, k) => {
        const style = CLASSES[outcomeOf(classLabels[k] ?? NaN)];
        return {
          id: `curve ${k}`,
          type: "line" as const,
          silent: true,
          symbol: style ? symbolOf(style) : "circle",
          symbolSize: 8,
          color: palette[style?.tone ?? "accent"],
          lineStyle: { width: 1.4 },
          data: points.map((point) => [point.predicted, point.observed]),
        };
      }),
    ],
  };
  return (
    <Card
      title="Calibration"
      grow={1.4}
      help="What happened, against what was predicted, in ten groups of equally many test rows. Points on the dashed line can be taken at face value."
      aside={[
        <span key="axes">observed against predicted</span>,
        ...classLabels.map((label) => <LabelName key={label} label={label} />),
      ]}
    >
      {predicted.length === 0 ? (
        <Empty>No fold has a score.</Empty>
      ) : (
        <Chart option={option} label="Calibration plot" />
      )}
    </Card>
  );
}
