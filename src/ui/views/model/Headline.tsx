import type { ReactElement } from "react";
import type { ModelResult } from "../../../engine/model/model-result.ts";
import { Facts, beside } from "../../controls/Facts.tsx";
import { formatCount, formatScore, formatShare } from "../../format.ts";
import { useClasses } from "../../outcomes.ts";

export function Headline({
  result: { kind, scores, baseline, rows },
}: {
  result: ModelResult;
}): ReactElement {
  const classes = useClasses().map(({ title }) => title.toLowerCase());
  const { auc = NaN, accuracy = NaN, neg_log_loss = NaN, rank_correlation = NaN, r2 = NaN } = scores;
  const opposed = kind === "binary" ? "1 against 0" : `${classes[0]} against ${classes.at(-1)}`;
  const facts: [string, ReactElement][] =
    kind === "continuous"
      ? [
          ["Rank correlation", beside(formatScore(rank_correlation), "0 is no skill")],
          ["R²", beside(formatScore(r2), `${formatScore(baseline.r2 ?? NaN)} by the training mean`)],
        ]
      : [
          [`AUC, ${opposed}`, beside(formatScore(auc), "0.500 is no skill")],
          [
            "Accuracy",
            beside(formatShare(accuracy), `${formatShare(baseline.accuracy ?? NaN)} by majority class`),
          ],
          [
            "Log loss",
            beside(
              formatScore(-neg_log_loss),
              `${formatScore(-(baseline.neg_log_loss ?? NaN))} by class shares`,
            ),
          ],
        ];
  const dropped = `${formatCount(rows.unlabelled)} unlabelled and ${formatCount(rows.missingFeature)} incomplete left out`;
  return <Facts tiles facts={[...facts, ["Dataset rows", beside(formatCount(rows.kept), dropped)]]} />;
}
