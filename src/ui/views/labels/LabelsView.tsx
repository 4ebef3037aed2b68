import type { ReactElement } from "react";
import { counted } from "../../../core/text.ts";
import { MethodForm } from "../../controls/MethodForm.tsx";
import { formatCount, formatScore } from "../../format.ts";
import { onDemand } from "../../lazy.tsx";
import { useTabs } from "../../shell/use-tabs.tsx";
import { useRecipe } from "../../state/hooks.ts";
import { useQuery } from "../../state/use-query.ts";
import { ChartPage } from "./ChartPage.tsx";
import type { LabelsPageProps } from "./page.ts";

const WeightsPage = onDemand(async () => (await import("./weights/WeightsPage.tsx")).WeightsPage);
const JudgePage = onDemand(async () => (await import("./judge/JudgePage.tsx")).JudgePage);
const SweepPage = onDemand(async () => (await import("./sweep/SweepPage.tsx")).SweepPage);

const TITLES = { chart: "Chart", weights: "Weights", judge: "Judge", sweep: "Sweep" };
const PAGES: Record<keyof typeof TITLES, (props: LabelsPageProps) => ReactElement> = {
  chart: ChartPage,
  weights: WeightsPage,
  judge: JudgePage,
  sweep: SweepPage,
};

const FORMS = [
  ["labels", "Labels"],
  ["events", "Events"],
  ["weights", "Weights"],
] as const;

export function LabelsView(): ReactElement {
  const work = useQuery("labelsSummary", useRecipe());
  const [tab, tabs] = useTabs(TITLES);
  const { answer: summary, recipe } = work;
  const frame = {
    work,
    tabs,
    notices: summary?.notices,
    status: summary
      ? [
          counted(summary.bars.count, "bar"),
          counted(summary.counts.labelled, "label"),
          `${formatCount(summary.counts.unresolved)} unresolved`,
          `mean uniqueness ${formatScore(summary.meanUniqueness)}`,
        ]
      : [],
    sidebar: (tab === "weights" ? FORMS.toReversed() : FORMS).map(([section, title]) => (
      <MethodForm key={section} section={section} title={title} resolution={summary?.resolutions[section]} />
    )),
  };
  const Page = PAGES[tab];
  return <Page frame={frame} summary={summary} recipe={recipe} coming={work.coming} />;
}
