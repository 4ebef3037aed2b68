import type { ReactElement } from "react";
import { type FeatureChoice, featureColumns, featureName } from "../../../methods/features/choice.ts";
import { features } from "../../../methods/features/index.ts";
import { sqlFeature } from "../../../methods/features/sql.ts";
import { methodById } from "../../../methods/method.ts";
import { needsMet, unmetNeed } from "../../../methods/needs.ts";
import { OUTPUT } from "../../../recipe/features.ts";
import { FeatureColumns } from "../../controls/ColumnPicker.tsx";
import { ParamField } from "../../controls/ParamField.tsx";
import { onDemand } from "../../lazy.tsx";
import { useData } from "../../state/store.ts";

const CustomFeatureEditor = onDemand(
  async () => (await import("./CustomFeatureEditor.tsx")).CustomFeatureEditor,
);

interface FeatureSettingsProps {
  choice: FeatureChoice;
  /** The features that it may take as a source. */
  sources: readonly FeatureChoice[];
  /** Throws to refuse the change. */
  onChange: (choice: FeatureChoice) => void;
}

export function FeatureSettings({ choice, sources, onChange }: FeatureSettingsProps): ReactElement {
  const { params, optionNeeds } = methodById(features, choice.name);
  const met = needsMet(useData().facts);
  if (choice.name === sqlFeature.id) {
    return <CustomFeatureEditor key={JSON.stringify(choice)} choice={choice} onChange={onChange} />;
  }
  return (
    <FeatureColumns value={sources.flatMap(featureColumns)}>
      {Object.entries(params)
        .filter(([, param]) => param.appliesWhen?.(choice.params) ?? true)
        .map(([name, param]) => (
          <ParamField
            key={`${choice.name} ${name}`}
            param={param}
            given={choice.params[name]}
            values={choice.params}
            unavailable={(option) => unmetNeed(optionNeeds?.[name]?.[option] ?? [], met)}
            onChange={(value) => onChange({ ...choice, params: { ...choice.params, [name]: value } })}
          />
        ))}
      <ParamField
        param={OUTPUT}
        given={choice.output}
        suggested={featureName(choice)}
        onChange={(output) => onChange({ ...choice, output: output?.toString() })}
      />
    </FeatureColumns>
  );
}
