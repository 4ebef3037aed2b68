import type { ReactElement } from "react";
import type { Audit } from "../../../engine/audit/audit.ts";
import type { ModelResult } from "../../../engine/model/model-result.ts";
import type { Recipe } from "../../../recipe/recipe.ts";
import { Card } from "../../controls/Card.tsx";
import { NoticeLine } from "../../shell/Notices.tsx";
import { useCountedTrial } from "../../state/trials.ts";
import { type Study, useStudy } from "../../state/use-study.ts";
import { FoldScores } from "../model/FoldScores.tsx";
import { Headline } from "../model/Headline.tsx";
import { ImportanceChart, measuredBy } from "../model/ImportanceChart.tsx";
import { LeakCard, SharpeCard, SignalCard, VerdictCard } from "../model/audit/Evidence.tsx";
import { useAudit } from "../model/audit/use-audit.ts";

interface ModelStudies {
  training: Study<ModelResult>;
  audit: Study<Audit>;
  busy: boolean;
  fraction: number;
}

export function useModelReport(recipe?: Recipe): ModelStudies {
  const training = useStudy("trainModel", recipe);
  useCountedTrial(training.recipe);
  const audit = useAudit(training.busy || training.error ? undefined : training.recipe);
  return {
    training,
    audit,
    busy: training.busy || audit.busy,
    fraction: training.busy ? training.fraction / 4 : (1 + 3 * audit.fraction) / 4,
  };
}

export function ModelReport({ training, audit }: ModelStudies): ReactElement {
  const result = training.error ? undefined : training.answer;
  const findings = result && !audit.error ? audit.answer : undefined;
  const error = training.error ?? audit.error;
  return (
    <>
      {result && (
        <>
          <Card title="Out of fold" grow={0}>
            <Headline result={result} />
            <FoldScores result={result} />
          </Card>
          <div className="cards tall">
            <Card title="Permutation importance (MDA)" aside="out of fold">
              <ImportanceChart title="MDA" measured={measuredBy(result, "mda")} />
            </Card>
          </div>
        </>
      )}
      {error && (
        <Card title={result ? "No audit" : "No model"} grow={0}>
          <NoticeLine level="warning" message={error.message} />
        </Card>
      )}
      {findings && (
        <>
          <VerdictCard {...findings} />
          <div className="cards tall">
            <SignalCard {...findings} />
          </div>
          <SharpeCard {...findings} />
          <LeakCard {...findings} />
        </>
      )}
    </>
  );
}
