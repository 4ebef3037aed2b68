import type { ReactElement } from "react";
import { counted } from "../../../core/text.ts";
import { SEED } from "../../../recipe/recipe.ts";
import { MethodForm } from "../../controls/MethodForm.tsx";
import { ParamField } from "../../controls/ParamField.tsx";
import { SidebarSection } from "../../controls/SidebarSection.tsx";
import { useTabs } from "../../shell/use-tabs.tsx";
import { editRecipe } from "../../state/edit-recipe.ts";
import { useRecipe } from "../../state/hooks.ts";
import { adoptionNotices } from "../../state/search.ts";
import { useStore } from "../../state/store.ts";
import { useCountedTrial } from "../../state/trials.ts";
import { useStudy } from "../../state/use-study.ts";
import { useModelHash } from "../../state/verify-link.ts";
import type { ModelPageProps } from "./ModelPage.tsx";
import { OverviewPage } from "./OverviewPage.tsx";
import { AuditPage } from "./audit/AuditPage.tsx";
import { BetsPage } from "./bets/BetsPage.tsx";
import { DatasetPage } from "./dataset/DatasetPage.tsx";
import { FoldsPage } from "./folds/FoldsPage.tsx";
import { ImportancePage } from "./importance/ImportancePage.tsx";
import { OrthogonalPage } from "./orthogonal/OrthogonalPage.tsx";
import { SearchPage } from "./search/SearchPage.tsx";

const TITLES = {
  overview: "Overview",
  dataset: "Dataset",
  folds: "Folds",
  importance: "Importance",
  orthogonal: "Orthogonal",
  search: "Search",
  bets: "Bets",
  audit: "Audit",
};
const PAGES: Record<keyof typeof TITLES, (props: ModelPageProps) => ReactElement> = {
  overview: OverviewPage,
  dataset: DatasetPage,
  folds: FoldsPage,
  importance: ImportancePage,
  orthogonal: OrthogonalPage,
  search: SearchPage,
  bets: BetsPage,
  audit: AuditPage,
};

export function ModelView(): ReactElement {
  const recipe = useRecipe();
  const training = useStudy("trainModel", recipe);
  const adoption = useStore(adoptionNotices) ?? [];
  useCountedTrial(training.recipe);
  useModelHash(training.recipe, training.answer?.hash);
  const [tab, tabs] = useTabs(TITLES);
  const { answer: result, busy, cancelled, error } = training;
  const hash = (
    <>
      result hash <code data-testid="result-hash">{result?.hash}</code>
    </>
  );
  const frame = {
    tabs,
    status: result
      ? [counted(result.rows.kept, "row"), counted(result.features.length, "feature"), hash]
      : [],
    notices: [...adoption, ...(result?.notices ?? [])],
    sidebar: (
      <>
        <MethodForm section="validation" title="Validation" resolution={result?.resolutions.validation} />
        <MethodForm section="model" title="Model" resolution={result?.resolutions.model} />
        <MethodForm section="weights" title="Weights" />
        <SidebarSection title="Randomness">
          <ParamField
            param={SEED}
            given={recipe.seed}
            onChange={(seed) => editRecipe({ seed: seed as number })}
          />
        </SidebarSection>
      </>
    ),
  };
  const Page = PAGES[tab];
  return <Page frame={frame} training={training} trained={busy || cancelled || error ? undefined : recipe} />;
}
