import type { ReactElement } from "react";
import type { DatasetSummary } from "../../../../engine/dataset/dataset-summary.ts";
import type { Plan } from "../../../../methods/preprocessing/plan.ts";
import { transforms } from "../../../../methods/preprocessing/transforms.ts";
import { formatCount, formatNumber } from "../../../format.ts";
import { SimpleTable } from "../../../table/SimpleTable.tsx";
import { figure } from "../../../table/figure.tsx";
import { StepPicker } from "./StepForm.tsx";
import { editPlan, setTransform } from "./edit-plan.ts";

interface FeatureTableProps {
  names: readonly string[];
  plan: Plan;
  summary?: DatasetSummary;
  selected: number;
  onSelect: (row: number) => void;
}

export function percentTitles({ percents }: DatasetSummary): string[] {
  return percents.map((percent) => (percent === 0 ? "Min" : percent === 100 ? "Max" : `${percent}%`));
}

/** The controls follow the recipe, so that they stay in reach when it cannot be computed. */
export function FeatureTable({ names, plan, summary, selected, onSelect }: FeatureTableProps): ReactElement {
  const scales = plan.scaler.method !== "none";
  const scaled = plan.columns ?? names;
  function setScaled(name: string, isOn: boolean): void {
    const columns = isOn ? [...scaled, name] : scaled.filter((other) => other !== name);
    editPlan({ columns: columns.length === names.length ? undefined : columns });
  }
  const rows = names.map((name, row) => {
    const figures = summary?.features.find((feature) => feature.name === name);
    return [
      <button key="name" type="button" aria-pressed={row === selected} onClick={() => onSelect(row)}>
        {name}
      </button>,
      <StepPicker
        key="transform"
        label={`Transform of ${name}`}
        steps={transforms}
        choice={plan.transforms[name]}
        onChange={(choice) => {
          setTransform(name, choice);
          onSelect(row);
        }}
      />,
      <input
        key="scaled"
        type="checkbox"
        aria-label={`Scale ${name}`}
        disabled={!scales}
        checked={scales && scaled.includes(name)}
        onChange={({ target }) => setScaled(name, target.checked)}
      />,
      formatCount(figures?.missing ?? NaN),
      ...(figures?.percentiles.map((value) => figure(value, formatNumber)) ?? []),
    ];
  });
  const header = ["Feature", "Transform", "Scaled", "Missing", ...(summary ? percentTitles(summary) : [])];
  return (
    <SimpleTable label="Feature percentiles" textColumns={3} {...{ header, rows, selected, onSelect }} />
  );
}
