import type { ReactElement } from "react";
import { counted } from "../../../../core/text.ts";
import { canMeasure } from "../../../../engine/importance/feature-importance.ts";
import { correlationTable } from "../../../../engine/importance/tables.ts";
import { IMPORTANCE_PARAMS } from "../../../../recipe/importance.ts";
import { Card } from "../../../controls/Card.tsx";
import { ParamField } from "../../../controls/ParamField.tsx";
import { SidebarSection } from "../../../controls/SidebarSection.tsx";
import { editRecipe } from "../../../state/edit-recipe.ts";
import { useRecipe } from "../../../state/hooks.ts";
import { useStore } from "../../../state/store.ts";
import { useQuery } from "../../../state/use-query.ts";
import { useStudy } from "../../../state/use-study.ts";
import { ModelPage, type ModelPageProps } from "../ModelPage.tsx";
import { CorrelationMap } from "./CorrelationMap.tsx";
import { MethodCard } from "./MethodCard.tsx";
import { OutcomesCard } from "./OutcomesCard.tsx";
import { usePicks } from "./picks.ts";

function Settings({ automaticCut }: { automaticCut?: number }): ReactElement {
  const importance = useStore((state) => state.recipe.importance);
  const field = (name: keyof typeof IMPORTANCE_PARAMS, suggested?: number): ReactElement => (
    <ParamField
      param={IMPORTANCE_PARAMS[name]}
      given={importance[name]}
      suggested={suggested}
      onChange={(value) => editRecipe({ importance: { ...importance, [name]: value } })}
    />
  );
  return (
    <SidebarSection title="Importance">
      {field("cluster_cut", automaticCut)}
      {field("quantiles")}
    </SidebarSection>
  );
}

export function ImportancePage(page: ModelPageProps): ReactElement {
  const recipe = useRecipe();
  const picked = usePicks((picks) => picks.method);
  const method = canMeasure(picked, recipe.model) ? picked : "mda";
  const study = useStudy("featureImportance", page.trained, method);
  const { answer: clusters, busy, error } = useQuery("featureClusters", recipe);
  const leading = page.training.answer?.features.toSorted((a, b) => b.mda.mean - a.mda.mean)[0]?.name;
  const sidebar = (
    <>
      <Settings automaticCut={clusters?.automaticCut} />
      {page.frame.sidebar}
    </>
  );
  return (
    <ModelPage
      {...page}
      frame={{ ...page.frame, sidebar }}
      own={{ title: "Measuring importance", step: "Cross-validating beside noise", study }}
      topShare="70%"
      top={
        <>
          <MethodCard method={method} study={study} isTrained={page.trained !== undefined} />
          <Card
            title="Rank correlation"
            help="Spearman's correlation between the features, with similar ones side by side. Clusters come from these alone, whatever their sign, and never from the labels."
            exact={
              clusters && {
                name: "correlation",
                table: busy || error ? undefined : () => correlationTable(clusters),
              }
            }
            aside={clusters && counted(clusters.clusters.length, "cluster")}
          >
            {clusters && clusters.names.length > 0 && <CorrelationMap {...clusters} />}
          </Card>
        </>
      }
      bottom={<OutcomesCard leading={leading} />}
    />
  );
}
