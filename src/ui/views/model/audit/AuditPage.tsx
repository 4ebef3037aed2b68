import type { ReactElement } from "react";
import { counted } from "../../../../core/text.ts";
import type { Audit } from "../../../../engine/audit/audit.ts";
import { type History, MOST_COUNTED_TRIALS } from "../../../../engine/audit/history.ts";
import { integer } from "../../../../methods/params.ts";
import { readParam } from "../../../../recipe/checks.ts";
import type { Recipe } from "../../../../recipe/recipe.ts";
import { Card } from "../../../controls/Card.tsx";
import { ParamField } from "../../../controls/ParamField.tsx";
import { SidebarSection } from "../../../controls/SidebarSection.tsx";
import { NoticeLine } from "../../../shell/Notices.tsx";
import { stillApplies } from "../../../state/search.ts";
import { useStore } from "../../../state/store.ts";
import { useTrials } from "../../../state/trials.ts";
import { type Study, useStudy } from "../../../state/use-study.ts";
import { BetsForm } from "../bets/BetsForm.tsx";
import { ModelPage, type ModelPageProps } from "../ModelPage.tsx";
import { LeakCard, SharpeCard, SignalCard } from "./Evidence.tsx";

const ELSEWHERE = integer({
  title: "Tried elsewhere",
  help: "Configurations that you tried on the same market and time in other tools, browsers or files.",
  range: [0, MOST_COUNTED_TRIALS],
  default: 0,
  unit: "trials",
});

function useLastSearch(): History["search"] {
  const search = useStore((state) => state.search);
  const recipe = useStore((state) => state.recipe);
  if (search?.pbo === undefined || !stillApplies(search, recipe)) return undefined;
  return { trials: search.trials, pbo: search.pbo };
}

export function useAudit(trained?: Recipe): Study<Audit> {
  const { here, elsewhere } = useTrials();
  return useStudy("audit", trained, { trials: Math.max(1, here) + elsewhere, search: useLastSearch() });
}

export function VerdictCard({ verdict, warnings }: Audit): ReactElement {
  return (
    <Card title="Verdict" grow={0}>
      <div className="verdict" data-verdict={verdict.id}>
        <h4>{verdict.title}</h4>
        <p>{verdict.reason}</p>
        {warnings.map((message) => (
          <NoticeLine key={message} level="warning" message={message} />
        ))}
      </div>
    </Card>
  );
}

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
