import type { ReactElement } from "react";
import { counted } from "../../../core/text.ts";
import { Card, Empty } from "../../controls/Card.tsx";
import { PriceChart } from "../../price-chart/PriceChart.tsx";
import { ViewLayout } from "../../shell/ViewLayout.tsx";
import { useRecipe } from "../../state/hooks.ts";
import { useQuery } from "../../state/use-query.ts";
import { Catalogue } from "./Catalogue.tsx";
import { FeatureDetail } from "./FeatureDetail.tsx";
import { FeaturesSidebar } from "./FeaturesSidebar.tsx";
import { Stationarity } from "./Stationarity.tsx";
import { ByLabel, FeatureValues } from "./ValueCards.tsx";
import { useSelection } from "./use-selection.ts";

export function FeaturesView(): ReactElement {
  const liveRecipe = useRecipe();
  const work = useQuery("featuresSummary", liveRecipe);
  const { answer: summary, recipe } = work;
  const selection = useSelection();
  const feature = selection.preview ?? recipe?.features[selection.place];
  const shown = feature && { feature, output: selection.outputOf(feature) };
  const failed = summary?.features.filter(({ error }) => error !== undefined).length ?? 0;

  return (
    <ViewLayout
      work={work}
      topShare="50%"
      status={
        summary
          ? [
              counted(summary.bars.count, "bar"),
              counted(summary.features.length, "feature"),
              counted(summary.features.flatMap(({ columns }) => columns).length, "column"),
              ...(failed > 0 ? [`${failed} in error`] : []),
            ]
          : []
      }
      notices={summary?.notices}
      sidebar={<FeaturesSidebar selection={selection} summary={summary} />}
      left={<Catalogue selection={selection} />}
      top={<PriceChart recipe={work.coming} bars={summary?.bars} under={shown} />}
      bottom={
        <>
          {recipe && feature ? (
            <FeatureDetail recipe={recipe} choice={feature} />
          ) : (
            <Card title="Feature">
              {summary && !work.busy && <Empty>Pick a feature from the catalogue.</Empty>}
            </Card>
          )}
          <div className="cards column feature-cards">
            {recipe && shown && <ByLabel recipe={recipe} shown={shown} onOutput={selection.showOutput} />}
            {recipe && feature?.name === "ffdiff" ? (
              <Stationarity
                recipe={recipe}
                feature={feature}
                onAdopt={(d) => selection.change({ ...feature, params: { ...feature.params, d } })}
              />
            ) : (
              recipe &&
              summary && <FeatureValues recipe={recipe} reports={summary.features} selection={selection} />
            )}
          </div>
        </>
      }
    />
  );
}
