import type { ReactElement, ReactNode } from "react";
import type { ModelResult } from "../../../engine/model/model-result.ts";
import { type Scores, scoreNames } from "../../../engine/model/scores.ts";
import { formatCount, formatScore, formatTime } from "../../format.ts";
import { SimpleTable } from "../../table/SimpleTable.tsx";
import { SCORE_TITLES } from "../../../methods/models/score-titles.ts";
import { figure } from "../../table/figure.tsx";

export function FoldScores({ result }: { result: ModelResult }): ReactElement {
  const names = scoreNames(result.kind);
  const scoreCells = (scores: Scores, baseline?: Scores): ReactNode[] =>
    names.map((name) => (
      <span key={name} className="score">
        {figure(scores[name] ?? NaN, formatScore)}{" "}
        <span className="muted">{figure(baseline?.[name] ?? NaN, formatScore, "base")}</span>
      </span>
    ));
  const scoreTitles = names.map((name) => (
    <span key={name} className="score" data-title={SCORE_TITLES[name]}>
      {SCORE_TITLES[name]} <span className="muted">base</span>
    </span>
  ));
  return (
    <SimpleTable
      label="Fold scores"
      textColumns={2}
      header={["Fold", "Tested from", "Train", "Test", "Purged", "Embargoed", ...scoreTitles]}
      rows={result.folds.map(
        ({ fold, firstTime, train, test, purged, embargoed, scores, baseline, message }) => [
          fold,
          test > 0 ? formatTime(firstTime).slice(0, 19) : "",
          ...[train, test, purged, embargoed].map(formatCount),
          ...(scores ? scoreCells(scores, baseline) : [message]),
        ],
      )}
      footer={["Mean", "", "", "", "", "", ...scoreCells(result.scores, result.baseline)]}
    />
  );
}
