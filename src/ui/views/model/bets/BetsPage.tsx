import type { ReactElement } from "react";
import type { Backtest, Performance } from "../../../../engine/bets/backtest.ts";
import { metaLabels } from "../../../../methods/labels/meta.ts";
import type { Choice } from "../../../../methods/method.ts";
import { HistogramChart } from "../../../charts/HistogramChart.tsx";
import { Card } from "../../../controls/Card.tsx";
import {
  formatCount,
  formatNumber,
  formatReturn,
  formatScore,
  formatShare,
  formatTenths,
} from "../../../format.ts";
import { editRecipe } from "../../../state/edit-recipe.ts";
import { useStore } from "../../../state/store.ts";
import { useStudy } from "../../../state/use-study.ts";
import { SimpleTable } from "../../../table/SimpleTable.tsx";
import { ModelPage, type ModelPageProps } from "../ModelPage.tsx";
import { figure } from "../../../table/figure.tsx";
import { BetsForm } from "./BetsForm.tsx";
import { EquityChart, STRATEGIES, type StrategyNames } from "./EquityChart.tsx";

const META_NAMES: StrategyNames = { primary: "Primary signal alone", sized: "Sized by the meta-model" };
const OWN_NAMES: StrategyNames = { primary: "Always the label's side", sized: "The model's bets" };

/** Keeps the barriers, the horizon and the costs, where meta-labels have the same. */
function switchToMetaLabels(labels: Choice): void {
  const shared = Object.entries(labels).filter(([name]) => name in metaLabels.params);
  editRecipe({ labels: { ...Object.fromEntries(shared), method: metaLabels.id } });
}

function PerformanceTable({ backtest, names }: { backtest: Backtest; names: StrategyNames }): ReactElement {
  const figures: [title: string, key: keyof Performance, format: (value: number) => string, sign?: -1][] = [
    ["Bets placed", "bets", formatCount],
    ["Mean size", "meanSize", formatScore],
    ["Precision", "precision", formatShare],
    ["Recall", "recall", formatShare],
    ["Gross return", "gross", formatReturn],
    ["Net return", "net", formatReturn],
    ["Deepest drawdown", "maxDrawdown", formatReturn, -1],
    [`Sharpe ratio per ${backtest.period}`, "sharpe", formatScore],
    ["Break-even cost, bp a side", "breakEvenCost", formatTenths],
  ];
  return (
    <SimpleTable
      label="Performance"
      header={["", ...STRATEGIES.map((id) => names[id])]}
      rows={figures.map(([title, key, format, sign = 1]) => [
        title,
        ...STRATEGIES.map((id) => figure(sign * backtest[id].performance[key], format)),
      ])}
    />
  );
}

export function BetsPage({ frame, ...page }: ModelPageProps): ReactElement {
  const labels = useStore((state) => state.recipe.labels);
  const study = useStudy("backtest", page.trained);
  const { answer: backtest, recipe } = study;
  const names = recipe?.labels.method === metaLabels.id ? META_NAMES : OWN_NAMES;
  const legend = STRATEGIES.map((id) => (
    <span key={id} className={`curve-name ${id}`}>
      {names[id]}
    </span>
  ));
  return (
    <ModelPage
      {...page}
      frame={{
        ...frame,
        notices: [...(backtest?.notices ?? []), ...(frame.notices ?? [])],
        sidebar: <BetsForm>{frame.sidebar}</BetsForm>,
      }}
      own={{ title: "Betting", step: "Sizing the bets", study }}
      topShare="61%"
      top={
        <Card
          title={backtest?.hasCosts === false ? "Equity, with no costs set" : "Net equity"}
          help="Out-of-fold bets, valued at each bar's close, as a share of a fixed capital. Bets that are open together are averaged. Small bets make a flat curve, so compare the Sharpe ratios."
          aside={legend}
        >
          {labels.method !== metaLabels.id && (
            <p className="card-note">
              {backtest?.takesOrPasses
                ? "The model takes or passes each of the label's trades."
                : "The model's predicted direction is the bet."}{" "}
              <button type="button" className="link" onClick={() => switchToMetaLabels(labels)}>
                Switch to meta-labels
              </button>{" "}
              to size a signal of your own instead.
            </p>
          )}
          {["purged_kfold", "combinatorial"].includes(recipe?.validation.method ?? "") && (
            <p className="card-note">
              These folds learn from later rows too. For a curve that could have been traded, choose
              walk-forward.
            </p>
          )}
          {backtest && <EquityChart backtest={backtest} names={names} />}
        </Card>
      }
      bottom={
        <>
          <Card
            title="With and without the model"
            grow={1.3}
            help="Precision is the share of the bets on the label's side whose label was above 0, and recall the share of such labels that were bet on. The break-even cost is the fee plus slippage that would take the whole gross return."
          >
            {backtest && <PerformanceTable backtest={backtest} names={names} />}
          </Card>
          <Card title="Bet sizes" help="1 is a full bet on the label's side, and −1 a full bet against it.">
            <HistogramChart label="Bet sizes" histogram={backtest?.sizes} format={formatNumber} />
          </Card>
        </>
      }
    />
  );
}
