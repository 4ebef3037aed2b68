import type { ReactElement } from "react";
import type { Judgement, OutcomeFigures } from "../../../../engine/judging/judgement.ts";
import { Card } from "../../../controls/Card.tsx";
import { OutcomeName } from "../../../controls/OutcomeName.tsx";
import { formatCount, formatReturn, formatShare, formatTenths } from "../../../format.ts";
import { NoticeLine } from "../../../shell/Notices.tsx";
import { ViewLayout } from "../../../shell/ViewLayout.tsx";
import { useQuery } from "../../../state/use-query.ts";
import { SimpleTable } from "../../../table/SimpleTable.tsx";
import type { LabelsPageProps } from "../page.ts";
import { figure } from "../../../table/figure.tsx";
import { FigureTable } from "./FigureTable.tsx";
import { HitRateScale } from "./HitRateScale.tsx";
import { moneyRows, raceRows } from "./figure-rows.ts";

const OUTCOME_HEADER = ["Outcome", "Events", "Of events", "Of labels", "Mean bars", "Mean net return"];
const STREAK_HEADER = ["Longest streak", "Without overlap"];

function outcomeRow(each: OutcomeFigures): (ReactElement | string)[] {
  return [
    <OutcomeName key="name" outcome={each.name} />,
    formatCount(each.count),
    figure(each.shareOfEvents, formatShare),
    figure(each.shareOfLabels ?? NaN, formatShare),
    figure(each.meanBars ?? NaN, formatTenths),
    figure(each.meanNetReturn ?? NaN, formatReturn),
    formatCount(each.longestStreak ?? NaN),
    formatCount(each.longestSeparateStreak ?? NaN),
  ];
}

function Figures({ judgement, hasBarriers }: { judgement: Judgement; hasBarriers: boolean }): ReactElement {
  const { expectancy, outcomes } = judgement;
  const trade = hasBarriers ? "A trade at every event" : "A trade at every event, held to the horizon";
  return (
    <>
      <Card
        title="Against chance"
        help="The random walk has no drift, and the same barriers, horizons and volatility as each event. The interval allows for overlap."
        grow={0}
      >
        <HitRateScale judgement={judgement} />
        <FigureTable label="Against chance" rows={raceRows(judgement, hasBarriers)} />
      </Card>
      <Card
        title={trade}
        help="What a model has to improve on. Trades are long unless the labels have a side, equal in size, and pay the fee and slippage under Costs."
        grow={0}
      >
        {"reason" in expectancy ? (
          <p className="remark muted">{expectancy.reason}</p>
        ) : (
          <FigureTable label="Trades" rows={moneyRows(judgement)} />
        )}
      </Card>
      <Card
        title="Outcomes"
        help="Overlapping events tend to share an outcome, which lengthens streaks. The last column takes only events that start after the one before has ended."
        grow={0}
      >
        <SimpleTable
          label="Outcomes"
          header={[...OUTCOME_HEADER, ...STREAK_HEADER]}
          rows={outcomes.map(outcomeRow)}
          fits
        />
      </Card>
    </>
  );
}

export function JudgePage({ frame, summary, recipe }: LabelsPageProps): ReactElement {
  const { answer, error, busy } = useQuery("judgement", recipe);
  const { work = { busy: false } } = frame;
  // The banner shows the first.
  const more = summary?.notices.filter(({ isPressing, fix }) => isPressing ?? fix).slice(1) ?? [];
  return (
    <ViewLayout
      {...frame}
      work={{ ...work, busy: work.busy || busy, error: work.error ?? error }}
      top={
        <div className="judge">
          {more.map((notice) => (
            <div key={notice.message} className="banner">
              <NoticeLine {...notice} />
            </div>
          ))}
          {answer && (
            <Figures
              judgement={answer}
              hasBarriers={summary?.resolutions.labels.resolved.path !== undefined}
            />
          )}
        </div>
      }
    />
  );
}
