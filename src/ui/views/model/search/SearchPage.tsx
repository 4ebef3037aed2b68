import type { ReactElement, ReactNode } from "react";
import { counted } from "../../../../core/text.ts";
import type { Winner } from "../../../../engine/search/search-result.ts";
import { SCORE_TITLES } from "../../../../methods/models/score-titles.ts";
import { OFF } from "../../../../methods/params.ts";
import { Card, Empty } from "../../../controls/Card.tsx";
import { Facts, beside } from "../../../controls/Facts.tsx";
import { formatCount, formatScore, formatShare } from "../../../format.ts";
import { ViewLayout } from "../../../shell/ViewLayout.tsx";
import { useRecipe } from "../../../state/hooks.ts";
import { adopt, hasValues, startSearch, stillApplies } from "../../../state/search.ts";
import { type KeptSearch, useStore } from "../../../state/store.ts";
import { useQuery } from "../../../state/use-query.ts";
import type { ModelPageProps } from "../ModelPage.tsx";
import { SearchForm } from "./SearchForm.tsx";
import { TrialsChart, TrialsTable, settingsOf } from "./Trials.tsx";

function winnerFacts(search: KeptSearch, winner: Winner, scoreTitle: string): [string, ReactNode][] {
  const { holdout } = winner;
  const withBaseline = ({ score, baseline }: { score: number; baseline: number }): ReactElement =>
    beside(formatScore(score), `${formatScore(baseline)} is no skill`);
  return [
    [
      `Hold-out ${scoreTitle}`,
      "message" in holdout ? beside("None", holdout.message) : withBaseline(holdout),
    ],
    [`Search ${scoreTitle}`, withBaseline(winner)],
    ["Probability of overfitting", beside(formatShare(search.pbo ?? NaN), "about 50% by luck")],
    ...settingsOf(search, winner),
  ];
}

function withoutWinner(search: KeptSearch | undefined, isOff: boolean): string {
  const done = counted(search?.trials.length ?? 0, "trial");
  if (search?.status === "running") return `${done} finished so far.`;
  if (search?.status === "cancelled")
    return `The search was cancelled after ${done}, and has no winner. Start it again to go on from there.`;
  return isOff
    ? "Choose Grid or Random to try other settings of the model."
    : "Trials are cross-validated on the earlier rows. Only the best is scored on the later ones.";
}

function rowsNote({ rows }: KeptSearch): string | undefined {
  if (!rows) return undefined;
  return Object.entries(rows)
    .map(([role, count]) => `${formatCount(count)} ${role === "holdout" ? "held out" : role}`)
    .join(" · ");
}

export function SearchPage({ frame }: ModelPageProps): ReactElement {
  const recipe = useRecipe();
  const search = useStore((state) => state.search);
  const isBusy = useStore((state) => state.task !== undefined);
  const isOff = recipe.search.method === OFF;
  const { answer: defaults } = useQuery("searchDefaults", isOff ? undefined : recipe);
  const plan = useQuery("planSearch", isOff ? undefined : recipe);
  const planError = isOff ? undefined : plan.error;
  const applies = search !== undefined && stillApplies(search, recipe);
  const scoreTitle = search ? SCORE_TITLES[search.score] : "Score";
  const winner = search?.winner;
  const isAdopted = winner !== undefined && hasValues(recipe, winner);
  const shown = search && search.trials.length > 0 ? { search, scoreTitle } : undefined;

  const actions = (
    <>
      {shown && !applies && <span className="badge caution">Settings have changed since this search</span>}
      {winner && (
        <button
          type="button"
          className="button"
          disabled={!applies || isAdopted}
          onClick={() => adopt(winner)}
        >
          {applies && isAdopted ? "Adopted" : "Adopt the winner"}
        </button>
      )}
      <button
        type="button"
        className="button primary"
        disabled={isOff || isBusy || !plan.answer || planError !== undefined}
        onClick={() => plan.answer && void startSearch(plan.answer.score)}
      >
        Start{" "}
        {isOff || planError || !plan.answer ? "the search" : counted(plan.answer.trials.length, "trial")}
      </button>
    </>
  );

  return (
    <ViewLayout
      {...frame}
      sidebar={
        <>
          <SearchForm defaults={defaults} />
          {frame.sidebar}
        </>
      }
      work={{ busy: plan.busy, error: planError ?? (applies ? search.error : undefined) }}
      topShare="52%"
      top={
        <div className="cards column search">
          <Card
            title="Winner"
            grow={0}
            aside={actions}
            help="The search's own score is the best of many, and so too high: trust the hold-out, until you have searched again to improve it. The probability of overfitting is how often the trial with the best Sharpe ratio in one half of the searched periods ranks in the worse half of the trials in the other."
          >
            {search && winner ? (
              <Facts tiles facts={winnerFacts(search, winner, scoreTitle)} />
            ) : (
              <p className="muted">{withoutWinner(search, isOff)}</p>
            )}
          </Card>
          <Card
            title={`${scoreTitle} by trial`}
            help="Each dot is a trial's mean over the folds of the earlier rows, and the line is the best so far."
            aside={search && rowsNote(search)}
          >
            {shown ? <TrialsChart {...shown} /> : <Empty>No trial has finished.</Empty>}
          </Card>
        </div>
      }
      bottom={
        <Card
          title="Ranking"
          aside="best first"
          help="The Sharpe ratio is that of betting on the trial's out-of-fold predictions, after costs. It is not annualised."
        >
          {shown ? <TrialsTable {...shown} /> : <Empty>Finished trials are listed here.</Empty>}
        </Card>
      }
    />
  );
}
