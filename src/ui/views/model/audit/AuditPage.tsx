import type { ReactElement } from "react";
import { counted } from "../../../../core/text.ts";
import { MOST_COUNTED_TRIALS } from "../../../../engine/audit/history.ts";
import { integer } from "../../../../methods/params.ts";
import { readParam } from "../../../../recipe/checks.ts";
import { Card } from "../../../controls/Card.tsx";
import { ParamField } from "../../../controls/ParamField.tsx";
import { SidebarSection } from "../../../controls/SidebarSection.tsx";
import { useTrials } from "../../../state/trials.ts";
import { ModelPage, type ModelPageProps } from "../ModelPage.tsx";
import { BetsForm } from "../bets/BetsForm.tsx";
import { LeakCard, SharpeCard, SignalCard, VerdictCard } from "./Evidence.tsx";
import { useAudit } from "./use-audit.ts";

const ELSEWHERE = integer({
  title: "Tried elsewhere",
  help: "Configurations that you tried on the same market and time in other tools, browsers or files.",
  range: [0, MOST_COUNTED_TRIALS],
  default: 0,
  unit: "trials",
});

export function AuditPage({ frame, ...page }: ModelPageProps): ReactElement {
  const { here, elsewhere, setElsewhere } = useTrials();
  const study = useAudit(page.trained);
  const audit = study.answer;
  const sidebar = (
    <>
      <SidebarSection title="Trials">
        <p className="muted">{counted(here, "configuration")} trained on this data in this browser.</p>
        <ParamField
          param={ELSEWHERE}
          given={elsewhere}
          withSlider={false}
          onChange={(count) => setElsewhere(Number(readParam(ELSEWHERE, count ?? 0, ELSEWHERE.title)))}
        />
      </SidebarSection>
      <BetsForm>{frame.sidebar}</BetsForm>
    </>
  );
  // The verdict repeats the warnings that bear on it.
  const notices = frame.notices?.filter(({ message }) => !audit?.warnings.includes(message));
  return (
    <ModelPage
      {...page}
      frame={{ ...frame, sidebar, notices }}
      own={{ title: "Auditing", step: "Refitting on shuffled folds, and on the past alone", study }}
      top={
        audit ? (
          <div className="cards column">
            <VerdictCard {...audit} />
            <div className="cards">
              <SignalCard {...audit} />
              <div className="cards column">
                <SharpeCard {...audit} />
                <LeakCard {...audit} />
              </div>
            </div>
          </div>
        ) : (
          <Card title="Verdict">{null}</Card>
        )
      }
    />
  );
}
