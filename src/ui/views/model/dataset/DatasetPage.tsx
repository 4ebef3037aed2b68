import { type ReactElement, useState } from "react";
import { counted } from "../../../../core/text.ts";
import type { RowCounts } from "../../../../engine/dataset/dataset-stage.ts";
import { featureColumns } from "../../../../methods/features/choice.ts";
import { scalers } from "../../../../methods/preprocessing/scalers.ts";
import { transforms } from "../../../../methods/preprocessing/transforms.ts";
import { planOf } from "../../../../recipe/preprocessing.ts";
import { Card } from "../../../controls/Card.tsx";
import { Facts } from "../../../controls/Facts.tsx";
import { MethodForm } from "../../../controls/MethodForm.tsx";
import { Select, namedOptions } from "../../../controls/Pickers.tsx";
import { SidebarSection } from "../../../controls/SidebarSection.tsx";
import { formatCount, formatNumber, formatReturn } from "../../../format.ts";
import { useRecipe } from "../../../state/hooks.ts";
import { useQuery } from "../../../state/use-query.ts";
import { SimpleTable } from "../../../table/SimpleTable.tsx";
import { figure } from "../../../table/figure.tsx";
import { FoldPicker } from "../FoldPicker.tsx";
import { ModelPage, type ModelPageProps } from "../ModelPage.tsx";
import { FeatureTable, percentTitles } from "./FeatureTable.tsx";
import { FittedState } from "./FittedState.tsx";
import { StepForm } from "./StepForm.tsx";
import { editPlan, setTransform } from "./edit-plan.ts";

const PERCENTS = {
  "Tails and quartiles": [0, 1, 10, 25, 50, 75, 90, 99, 100],
  Quintiles: [0, 20, 40, 60, 80, 100],
  Deciles: [10, 20, 30, 40, 50, 60, 70, 80, 90],
};
const VALUES = [
  { value: "prepared", title: "As the model sees them" },
  { value: "exported", title: "As exported" },
];

function rowFacts({
  events,
  unlabelled,
  missingFeature,
  lostToDifference,
  kept,
}: RowCounts): [string, string][] {
  return [
    ["Events", formatCount(events)],
    ["Without a label", formatCount(unlabelled)],
    ["Warm-up or missing feature", formatCount(missingFeature - lostToDifference)],
    ["Lost to a difference", formatCount(lostToDifference)],
    ["Kept", formatCount(kept)],
  ];
}

export function DatasetPage({ frame, ...page }: ModelPageProps): ReactElement {
  const recipe = useRecipe();
  const [fold, setFold] = useState(0);
  const [cuts, setCuts] = useState<keyof typeof PERCENTS>("Tails and quartiles");
  const [values, setValues] = useState("prepared");
  const [selected, setSelected] = useState(0);
  const request = { fold, percents: PERCENTS[cuts], isPrepared: values === "prepared" };
  const { answer: summary } = useQuery("datasetSummary", recipe, request);
  const [plan, names] = [planOf(recipe.preprocessing), recipe.features.flatMap(featureColumns)];
  const name = names[selected];

  const sidebar = (
    <>
      <SidebarSection title="Scaler">
        <StepForm
          label="Scaler method"
          steps={scalers}
          choice={plan.scaler}
          onChange={(scaler) => editPlan({ scaler })}
        />
      </SidebarSection>
      {name !== undefined && (
        <SidebarSection title="Transform">
          <Select
            label="Transformed feature"
            options={names.map((title, i) => ({ value: String(i), title }))}
            value={String(selected)}
            onChange={(i) => setSelected(Number(i))}
          />
          <StepForm
            key={name}
            label="Transform method"
            steps={transforms}
            choice={plan.transforms[name]}
            onChange={(choice) => setTransform(name, choice)}
          />
        </SidebarSection>
      )}
      <FittedState />
      <MethodForm
        section="validation"
        title="Validation"
        resolution={page.training.answer?.resolutions.validation}
      />
    </>
  );
  const pickers = summary && (
    <>
      <span>{counted(summary.trainingRows, "training row")}</span>
      <FoldPicker fold={summary.fold} count={summary.foldCount} onChange={setFold} />
      <Select
        label="Percentiles"
        options={namedOptions(Object.keys(PERCENTS))}
        value={cuts}
        onChange={(title) => setCuts(title as keyof typeof PERCENTS)}
      />
    </>
  );
  return (
    <ModelPage
      {...page}
      frame={{ ...frame, sidebar }}
      top={
        <div className="cards column">
          <Card
            title="Rows"
            grow={0}
            help="A row is an event with a label and every feature. An event has no label if its outcome was still open when the data ended, or if the labeler gave it none."
          >
            {summary && <Facts tiles facts={rowFacts(summary.rows)} />}
          </Card>
          <Card
            title="Label"
            aside={pickers}
            grow={0}
            help="Percentiles are the nearest values among the fold's training rows. The return is the trade's, before costs."
          >
            {summary && (
              <SimpleTable
                fits
                label="Label percentiles"
                header={["Percentile", ...percentTitles(summary)]}
                rows={[
                  ["Label", ...summary.label.map((value) => figure(value, formatNumber))],
                  ["Return", ...summary.labelReturn.map((value) => figure(value, formatReturn))],
                ]}
              />
            )}
          </Card>
          <Card
            title="Features"
            aside={<Select label="Shown values" options={VALUES} value={values} onChange={setValues} />}
            help="Percentiles on the same training rows. Missing counts the labelled events without a value."
          >
            <FeatureTable {...{ names, plan, summary, selected }} onSelect={setSelected} />
          </Card>
        </div>
      }
    />
  );
}
