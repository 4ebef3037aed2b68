import type { ReactElement } from "react";
import { scoreNames } from "../../../../engine/model/scores.ts";
import { SCORE_TITLES } from "../../../../methods/models/score-titles.ts";
import { Card } from "../../../controls/Card.tsx";
import { formatScore } from "../../../format.ts";
import { useRecipe } from "../../../state/hooks.ts";
import { useQuery } from "../../../state/use-query.ts";
import { useStudy } from "../../../state/use-study.ts";
import { SimpleTable } from "../../../table/SimpleTable.tsx";
import { figure } from "../../../table/figure.tsx";
import { ModelPage, type ModelPageProps } from "../ModelPage.tsx";
import { Calibration, Confusion } from "./Predictions.tsx";
import { RoleLegend, Timeline } from "./Timeline.tsx";

export function FoldsPage(page: ModelPageProps): ReactElement {
  const { answer: folds } = useQuery("foldTimeline", useRecipe());
  const study = useStudy("modelDiagnostics", page.trained);
  const { answer } = study;
  const names = scoreNames(answer?.classLabels.length === 0 ? "continuous" : "signed");
  return (
    <ModelPage
      {...page}
      own={{ title: "Scoring", step: "Joining the folds", study }}
      topShare="50%"
      top={
        <Card
          title="Folds in time"
          help="Purged rows have labels that overlap the test. Embargoed rows are kept out as well, as a margin. Each is drawn at least two pixels wide."
          aside={<RoleLegend />}
        >
          {folds && <Timeline folds={folds} />}
        </Card>
      }
      bottom={
        answer ? (
          <>
            {answer.classLabels.length > 0 && <Confusion {...answer} />}
            <Calibration {...answer} />
            {answer.paths.length > 0 && (
              <Card
                title="Paths"
                help="Each path predicts every row once, from other splits. They share one history, so their spread understates the luck."
              >
                <SimpleTable
                  label="Paths"
                  header={["Path", ...names.map((name) => SCORE_TITLES[name])]}
                  rows={answer.paths.map((scores, path) => [
                    path,
                    ...names.map((name) => figure(scores[name] ?? NaN, formatScore)),
                  ])}
                />
              </Card>
            )}
          </>
        ) : null
      }
    />
  );
}
