import { type ReactElement, useState } from "react";
import { canMeasure } from "../../../../engine/importance/feature-importance.ts";
import type { ModelResult } from "../../../../engine/model/model-result.ts";
import { overFolds } from "../../../../engine/model/over-folds.ts";
import { scoreNames } from "../../../../engine/model/scores.ts";
import type { OrthogonalFold } from "../../../../engine/preprocessing/orthogonal-fold.ts";
import { SCORE_TITLES } from "../../../../methods/models/score-titles.ts";
import { number } from "../../../../methods/params.ts";
import { readParam } from "../../../../recipe/checks.ts";
import { Card, Empty } from "../../../controls/Card.tsx";
import { Facts } from "../../../controls/Facts.tsx";
import { ParamField } from "../../../controls/ParamField.tsx";
import { SidebarSection } from "../../../controls/SidebarSection.tsx";
import { formatNumber, formatPercent, formatScore } from "../../../format.ts";
import { useStudy } from "../../../state/use-study.ts";
import { FoldPicker } from "../FoldPicker.tsx";
import { ModelPage, type ModelPageProps } from "../ModelPage.tsx";
import { ComponentChart } from "./ComponentChart.tsx";
import { ComponentTable } from "./ComponentTable.tsx";

const USUAL_SHARE = 0.95;
const SHARE = number({
  title: "Variance kept",
  help: "Each fold keeps the fewest components that explain this share of its training rows' variance.",
  range: [0.01, 1],
  slider: [0.5, 1],
  default: USUAL_SHARE,
  unit: "× total",
});

const CHARTS = [
  ["explained", "Explained variance", formatPercent],
  ["mdi", "MDI, in sample", formatNumber],
  ["mda", "MDA, out of fold", formatNumber],
] as const;

function headline(folds: readonly OrthogonalFold[], { kind, scores }: ModelResult): [string, ReactElement][] {
  function tile(of: (fold: OrthogonalFold) => number, note: string): ReactElement {
    const { mean, spread } = overFolds(folds.map(of));
    return (
      <>
        {formatScore(mean)}{" "}
        <small>{Number.isNaN(spread) ? note : `± ${formatScore(spread)} · ${note}`}</small>
      </>
    );
  }
  const [score] = scoreNames(kind);
  const taus = (["mdi", "mda"] as const).map((measure): [string, ReactElement] => [
    `Hyperbolic weighted tau, ${measure.toUpperCase()}`,
    tile(
      ({ tau }) => tau[measure].hyperbolic,
      `tau-b ${formatScore(overFolds(folds.map(({ tau }) => tau[measure].plain)).mean)}`,
    ),
  ]);
  const onFeatures = `${formatScore(scores[score] ?? NaN)} on the features`;
  return [
    ...taus,
    [`${SCORE_TITLES[score]} on the components`, tile((fold) => fold.scores[score] ?? NaN, onFeatures)],
  ];
}

export function OrthogonalPage({ frame, ...page }: ModelPageProps): ReactElement {
  const [share, setShare] = useState(USUAL_SHARE);
  const [asked, setFold] = useState(0);
  const study = useStudy("orthogonalStudy", page.trained, { share });
  const { folds = [], names = [] } = study.answer ?? {};
  const fold = Math.min(asked, folds.length - 1);
  const shown = folds[fold];
  const scored = folds.filter((each) => "components" in each);
  const components = shown && "components" in shown ? shown.components : [];
  const result = page.training.answer;

  const sidebar = (
    <>
      <SidebarSection title="Components">
        <ParamField
          param={SHARE}
          given={share}
          onChange={(value = USUAL_SHARE) => setShare(Number(readParam(SHARE, value, SHARE.title)))}
        />
      </SidebarSection>
      {frame.sidebar}
    </>
  );
  const charts = CHARTS.map(([figure, title, format]) => (
    <Card
      key={figure}
      title={title}
      aside={`fold ${fold}`}
      help="Bars are the shown fold, and dots every fold. Each fold has components of its own."
    >
      {figure === "mdi" && study.recipe && !canMeasure("mdi", study.recipe.model) ? (
        <Empty>Only a forest has impurity to measure.</Empty>
      ) : (
        scored.length > 0 && (
          <ComponentChart
            label={`${title}, by component`}
            values={components.map((each) => each[figure])}
            folds={scored.map((each) => each.components.map((component) => component[figure]))}
            format={format}
          />
        )
      )}
    </Card>
  ));
  return (
    <ModelPage
      {...page}
      frame={{ ...frame, sidebar }}
      own={{ title: "Orthogonal features", step: "Fitting the components", study }}
      topShare="54%"
      top={
        <div className="cards column">
          <Card
            title="Importance against variance"
            aside="means over folds"
            grow={0}
            help="Principal components are found without the labels. A tau near 1 says that the model leans on the large ones, which is some evidence against overfitting; with few components it is noisy. The weighted tau is Vigna's additive hyperbolic one, as in SciPy, and counts the leading components most."
          >
            {result && study.answer && <Facts tiles facts={headline(scored, result)} />}
          </Card>
          <div className="cards">{charts}</div>
        </div>
      }
      bottom={
        <Card
          title="Components"
          help="Fitted on the fold's training rows, after any preprocessing, with every feature standardised."
          aside={shown && <FoldPicker fold={fold} count={folds.length} onChange={setFold} />}
        >
          {shown &&
            ("message" in shown ? (
              <Empty>{shown.message}</Empty>
            ) : (
              <ComponentTable fold={shown} names={names} />
            ))}
        </Card>
      }
    />
  );
}
