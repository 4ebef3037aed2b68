import type { ReactElement } from "react";
import { canMeasure } from "../../../engine/importance/feature-importance.ts";
import { Card, Empty } from "../../controls/Card.tsx";
import { FoldScores } from "./FoldScores.tsx";
import { Headline } from "./Headline.tsx";
import { ImportanceChart, measuredBy } from "./ImportanceChart.tsx";
import { ModelPage, type ModelPageProps } from "./ModelPage.tsx";

export function OverviewPage(page: ModelPageProps): ReactElement {
  const { answer: result, recipe } = page.training;
  return (
    <ModelPage
      {...page}
      topShare="72%"
      top={
        <div className="cards column">
          <Card
            title="Out of fold"
            grow={0}
            help="Scored on rows that the model never saw. Timeouts can be predicted from volatility even on pure noise, so judge skill by the first figure, not by accuracy."
          >
            {result && <Headline result={result} />}
          </Card>
          <div className="cards">
            <Card
              title="Permutation importance (MDA)"
              aside="out of fold"
              help="How much the loss rises when a feature is shuffled among the test rows. Bars are means, whiskers one deviation, dots single folds."
            >
              {result && <ImportanceChart title="MDA" measured={measuredBy(result, "mda")} />}
            </Card>
            <Card
              title="Impurity importance (MDI)"
              aside="in sample"
              help="Each feature's share of the impurity that the trees removed. It is measured on training rows, so even useless features get a share."
            >
              {recipe && !canMeasure("mdi", recipe.model) ? (
                <Empty>Only a forest has impurity to measure.</Empty>
              ) : (
                result && <ImportanceChart title="MDI" measured={measuredBy(result, "mdi")} />
              )}
            </Card>
          </div>
        </div>
      }
      bottom={
        <Card
          title="Fold scores"
          help="Beside each score is its baseline: always predicting the training rows' class shares, or their mean."
        >
          {result && <FoldScores result={result} />}
        </Card>
      }
    />
  );
}
