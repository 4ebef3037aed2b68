import type { ReactElement } from "react";
import { HistogramChart } from "../../../charts/HistogramChart.tsx";
import { Card } from "../../../controls/Card.tsx";
import { Facts } from "../../../controls/Facts.tsx";
import { formatCount, formatNumber, formatScore } from "../../../format.ts";
import { PriceChart } from "../../../price-chart/PriceChart.tsx";
import { ViewLayout } from "../../../shell/ViewLayout.tsx";
import { useQuery } from "../../../state/use-query.ts";
import { BarrierOverlay } from "../BarrierOverlay.tsx";
import type { LabelsPageProps } from "../page.ts";
import { DrawComparison } from "./DrawComparison.tsx";
import { WeightOverTime } from "./WeightOverTime.tsx";

export function WeightsPage({ frame, summary, recipe, coming }: LabelsPageProps): ReactElement {
  const { answer } = useQuery("weightsSummary", recipe);
  return (
    <ViewLayout
      {...frame}
      topShare="70%"
      top={
        <>
          <PriceChart
            recipe={coming}
            bars={summary?.bars}
            withLabels
            under={{ concurrency: true }}
            overlay={(scene) =>
              summary && (
                <BarrierOverlay
                  scene={scene}
                  choice={summary.resolutions.labels.resolved}
                  decimals={summary.bars.decimals}
                />
              )
            }
          />
          <div className="cards column side">
            <Card
              title="Overlap"
              help="Concurrency is the number of events open in a bar. The effective sample size is the sum of their uniqueness: how many events without overlap they amount to."
              grow={0}
            >
              <Facts
                facts={[
                  ["Labels", formatCount(summary?.counts.labelled ?? NaN)],
                  ["Effective sample size", formatCount(answer?.independent ?? NaN)],
                  ["Mean uniqueness", formatScore(summary?.meanUniqueness ?? NaN)],
                  ["Mean concurrency", formatNumber(answer?.meanConcurrency ?? NaN)],
                  ["Highest concurrency", formatCount(answer?.mostConcurrency ?? NaN)],
                ]}
              />
            </Card>
            <Card
              title="Spread of the weights"
              help="The equal-weight size is (Σw)² / Σw². It falls as a few events take more of the weight, and ignores overlap."
              grow={0}
            >
              <Facts
                facts={[
                  ["Equal-weight size", formatCount(answer?.equallyWeighted ?? NaN)],
                  ["Without weight", formatCount(answer?.weightless ?? NaN)],
                ]}
              />
            </Card>
            <DrawComparison recipe={recipe} />
          </div>
        </>
      }
      bottom={
        <>
          <Card
            title="Uniqueness"
            help="The mean of 1 / concurrency over an event's bars. At 1 it overlaps no other."
          >
            <HistogramChart label="Uniqueness" histogram={answer?.uniqueness} format={formatNumber} />
          </Card>
          <Card title="Weights" help="As in the labels table: after decay and balance, with a mean of 1.">
            <HistogramChart label="Weights" histogram={answer?.weights} format={formatNumber} />
          </Card>
          <Card
            title="Weight over time"
            help="Each column is the mean of the same number of events, in time order."
          >
            {answer && <WeightOverTime periods={answer.overTime} />}
          </Card>
        </>
      }
    />
  );
}
