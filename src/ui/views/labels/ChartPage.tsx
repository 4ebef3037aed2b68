import type { ReactElement } from "react";
import { Card } from "../../controls/Card.tsx";
import { PriceChart } from "../../price-chart/PriceChart.tsx";
import { ViewLayout } from "../../shell/ViewLayout.tsx";
import { useQuery } from "../../state/use-query.ts";
import { DataTable } from "../../table/DataTable.tsx";
import { ClassBalance } from "./Balance.tsx";
import { BarrierOverlay } from "./BarrierOverlay.tsx";
import { ColumnHistogram } from "./ColumnHistogram.tsx";
import { LabelSpread } from "./LabelSpread.tsx";
import { PathComparison } from "./PathComparison.tsx";
import { SelectedEvent } from "./SelectedEvent.tsx";
import { PinButton, usePinned } from "./judge/Pin.tsx";
import type { LabelsPageProps } from "./page.ts";
import { onDemand } from "../../lazy.tsx";

const ChangeMarks = onDemand(async () => (await import("./judge/ChangeMarks.tsx")).ChangeMarks);
const LabelChanges = onDemand(async () => (await import("./judge/LabelChanges.tsx")).LabelChanges);

const LEADING = ["bar", "barrier_hit", "label", "label_return", "label_bars", "weight", "event_time"];

export function ChartPage({ frame, summary, recipe, coming }: LabelsPageProps): ReactElement {
  const { answer: spread } = useQuery("labelDistributions", recipe);
  const pinned = usePinned();
  const decimals = summary?.bars.decimals ?? 2;
  const choice = summary?.resolutions.labels.resolved;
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
            overlay={(scene) => (
              <>
                {pinned && <ChangeMarks scene={scene} recipe={recipe} pinned={pinned} />}
                {choice && <BarrierOverlay scene={scene} choice={choice} decimals={decimals} />}
              </>
            )}
          />
          <div className="cards column side">
            <ClassBalance summary={summary} aside={<PinButton recipe={recipe} />} />
            {pinned ? (
              <LabelChanges recipe={recipe} pinned={pinned} />
            ) : (
              choice?.path !== undefined && <PathComparison recipe={recipe} />
            )}
            <SelectedEvent recipe={recipe} decimals={decimals} />
          </div>
        </>
      }
      bottom={
        <>
          <LabelSpread spread={spread} />
          {recipe && <ColumnHistogram recipe={recipe} isContinuous={summary?.kind === "continuous"} />}
          <Card title="Events" grow={2.2}>
            {summary && (
              <DataTable
                name="labels"
                recipe={recipe}
                total={summary.counts.events}
                decimals={decimals}
                leading={LEADING}
              />
            )}
          </Card>
        </>
      }
    />
  );
}
