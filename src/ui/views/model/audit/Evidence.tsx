import type { ReactElement } from "react";
import { counted } from "../../../../core/text.ts";
import type { Audit } from "../../../../engine/audit/audit.ts";
import type { ScoreName } from "../../../../engine/model/scores.ts";
import { SCORE_TITLES } from "../../../../methods/models/score-titles.ts";
import { Card, Empty } from "../../../controls/Card.tsx";
import { Facts } from "../../../controls/Facts.tsx";
import { formatCount, formatScore, formatShare, formatTenths } from "../../../format.ts";
import { NoticeLine } from "../../../shell/Notices.tsx";
import { useData } from "../../../state/hooks.ts";
import type { OpenedData } from "../../../state/store.ts";
import { SimpleTable } from "../../../table/SimpleTable.tsx";
import { figure } from "../../../table/figure.tsx";
import { PermutationChart } from "./PermutationChart.tsx";

const formatP = (p: number): string => (p < 0.001 ? "< 0.001" : formatScore(p));
const formatConfidence = (share: number): string => (share > 0.999 ? "> 99.9%" : formatShare(share));

export function SignalCard({ signal, flipped }: Audit): ReactElement {
  return (
    <Card
      title="Is there signal?"
      aside="permutation test, before costs"
      help="The model is trained on the past alone and leans with its predictions. What it earns in each period is then reversed at random, for all open trades and symbols at once, which keeps the labels' overlap. The bars are what chance earns, in deviations."
    >
      <Facts
        tiles
        facts={[
          ["Deviations above chance", formatTenths(signal.z)],
          ["p-value", formatP(signal.p)],
          ["Allowing for all trials", formatP(signal.adjustedP)],
        ]}
      />
      {signal.periods > 0 ? (
        <PermutationChart flipped={flipped} z={signal.z} />
      ) : (
        <Empty>The model took no view.</Empty>
      )}
    </Card>
  );
}

export function SharpeCard({ sharpe, trials, pbo, hasCosts }: Audit): ReactElement {
  return (
    <Card
      title="Does it pay?"
      grow={0}
      aside={hasCosts ? "sized bets, after costs" : "sized bets, no costs set"}
      help="The probabilistic Sharpe ratio is the confidence that the true one is above 0. The deflated one is the confidence that it is above what the luckiest of your trials would show; 95% passes. The probability of overfitting is how often a search's best trial falls into the worse half on other periods."
    >
      <p className="card-note">
        These figures count only where there is signal. They include the market's drift, and follow your
        folds: under K-fold, the model has learnt from later rows.
      </p>
      <Facts
        tiles
        facts={[
          [`Sharpe ratio per ${sharpe.period}`, formatScore(sharpe.sharpe)],
          ["Probabilistic", formatConfidence(sharpe.probabilistic)],
          ["Deflated", formatConfidence(sharpe.deflated)],
        ]}
      />
      <Facts
        facts={[
          ["Configurations tried", formatCount(trials)],
          ["Sharpe ratio of the luckiest, without skill", formatScore(sharpe.luckiest)],
          ["Periods", formatCount(sharpe.periods)],
          ["Skewness", formatTenths(sharpe.skewness)],
          ["Kurtosis", formatTenths(sharpe.kurtosis)],
          ["Probability of backtest overfitting", pbo === undefined ? "no search yet" : formatShare(pbo)],
        ]}
      />
    </Card>
  );
}

export function LeakCard({ leak }: Audit): ReactElement {
  const names = Object.keys(leak.purged) as ScoreName[];
  const ways = [
    ["Shuffled (leaks)", leak.shuffled],
    ["Purged K-fold", leak.purged],
    ["No skill", leak.baseline],
  ] as const;
  return (
    <Card
      title="What shuffling would tell you"
      aside={`${leak.folds} folds`}
      help="Shuffled folds test each event on a model that has seen its neighbours, which share its outcome. Whatever that adds to the purged score is false skill."
    >
      <SimpleTable
        label="Shuffled and purged scores"
        header={["Validation", ...names.map((name) => SCORE_TITLES[name])]}
        rows={ways.map(([title, scores]) => [
          title,
          ...names.map((name) => figure(scores[name] ?? NaN, formatScore)),
        ])}
      />
    </Card>
  );
}

/** Only the import knows of them, so the engine's verdict cannot allow for them. */
function spikeWarnings({ imported }: OpenedData): string[] {
  const spikes = imported?.report.findings.find(({ kind }) => kind === "spike");
  if (!spikes) return [];
  return [
    `The data has ${counted(spikes.count, "price spike")}, listed in the Data view. A model can learn that such a price comes back, which passes for signal and could not be traded.`,
  ];
}

export function VerdictCard({ verdict, warnings }: Audit): ReactElement {
  const all = [...spikeWarnings(useData()), ...warnings];
  return (
    <Card title="Verdict" grow={0}>
      <div className="verdict" data-verdict={verdict.id}>
        <h4>{verdict.title}</h4>
        <p>{verdict.reason}</p>
        {all.map((message) => (
          <NoticeLine key={message} level="warning" message={message} />
        ))}
      </div>
    </Card>
  );
}
