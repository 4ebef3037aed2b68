import { type ReactElement, useState } from "react";
import { counted } from "../../../core/text.ts";
import { ROUND_DURATIONS, durationOf } from "../../../core/time.ts";
import { metricOutputs, profileMetric } from "../../../methods/metrics/index.ts";
import { unmetNeed } from "../../../methods/needs.ts";
import { HistogramChart } from "../../charts/HistogramChart.tsx";
import { Card } from "../../controls/Card.tsx";
import { MethodForm } from "../../controls/MethodForm.tsx";
import { Segmented } from "../../controls/Pickers.tsx";
import { SidebarSection } from "../../controls/SidebarSection.tsx";
import { formatCompact, formatNumber, formatPercent, formatSeconds } from "../../format.ts";
import { PriceChart } from "../../price-chart/PriceChart.tsx";
import { ViewLayout } from "../../shell/ViewLayout.tsx";
import { useTabs } from "../../shell/use-tabs.tsx";
import { useNeedsMet, useRecipe } from "../../state/hooks.ts";
import { useQuery } from "../../state/use-query.ts";
import { DataTable } from "../../table/DataTable.tsx";
import { BarComparison } from "./BarComparison.tsx";
import { MetricList } from "./metrics/MetricList.tsx";
import { Profiles } from "./metrics/Profiles.tsx";

const ROUND_SECONDS = ROUND_DURATIONS.map((text) => Number(durationOf(text)) / 1e9);
const DIAGNOSTICS = {
  Threshold: ["threshold", "theta"],
  Length: ["expected_ticks"],
  Buys: ["buy_probability"],
};
const LEADING = ["open", "high", "low", "close", "volume", "ticks"];

export function BarsView(): ReactElement {
  const work = useQuery("barsSummary", useRecipe());
  const [tab, tabs] = useTabs({ chart: "Chart", compare: "Compare samplers" });
  const { answer: bars, recipe } = work;
  const { answer: spread } = useQuery("barDistributions", tab === "chart" ? recipe : undefined);
  // Whichever of the two the sampler holds fixed makes a dull histogram.
  const byClock = ["time", "as_is"].includes(bars?.resolution.resolved.method ?? "");

  const met = useNeedsMet();
  const measured = recipe?.metrics.toReversed().flatMap((choice) => Object.keys(metricOutputs(choice))) ?? [];
  const [wanted, setWanted] = useState("Threshold");
  const plots = Object.entries(DIAGNOSTICS).filter(([, names]) =>
    names.every((name) => bars?.diagnostics.includes(name)),
  );
  const [plot, diagnostics] = plots.find(([title]) => title === wanted) ?? plots[0] ?? [];
  const frame = {
    work,
    tabs,
    status: bars ? [counted(bars.count, "bar"), `${formatNumber(bars.perDay)} per day`] : [],
    notices: bars?.notices,
    sidebar: (
      <>
        <MethodForm section="bars" title="Bars" resolution={bars?.resolution} />
        {plots.length > 1 && (
          <SidebarSection title="Under the chart">
            <Segmented
              label="Diagnostic"
              options={plots.map(([title]) => ({ value: title, title }))}
              value={plot}
              onChange={setWanted}
            />
          </SidebarSection>
        )}
        <MetricList />
      </>
    ),
  };
  if (tab === "compare") return <ViewLayout {...frame} top={<BarComparison recipe={recipe} />} />;

  return (
    <ViewLayout
      {...frame}
      top={
        <>
          <PriceChart recipe={work.coming} bars={bars} under={diagnostics && { diagnostics }} />
          {!unmetNeed(profileMetric.needs, met) && (
            <Profiles recipe={recipe} decimals={bars?.decimals ?? 2} />
          )}
        </>
      }
      bottom={
        <>
          <Card
            title="Bar returns"
            help="Close-to-close returns. Bars that follow activity tend to have thinner tails than time bars."
          >
            <HistogramChart label="Bar returns" histogram={spread?.returns} format={formatPercent} />
          </Card>
          {byClock ? (
            <Card title="Volume per bar">
              <HistogramChart label="Volume per bar" histogram={spread?.volume} format={formatCompact} />
            </Card>
          ) : (
            <Card title="Bar duration" help="The time from a bar's first trade to its last.">
              <HistogramChart
                label="Bar duration"
                histogram={spread?.seconds}
                format={formatSeconds}
                steps={ROUND_SECONDS}
              />
            </Card>
          )}
          <Card title="Bars" grow={3}>
            {bars && (
              <DataTable
                name="bars"
                recipe={recipe}
                total={bars.count}
                decimals={bars.decimals}
                leading={["bar", "close_time", ...measured, ...LEADING]}
              />
            )}
          </Card>
        </>
      }
    />
  );
}
