import type { ReactElement } from "react";
import { type FeatureChoice, featureColumns, featureName } from "../../../methods/features/choice.ts";
import { features } from "../../../methods/features/index.ts";
import { sqlFeature } from "../../../methods/features/sql.ts";
import { methodById } from "../../../methods/method.ts";
import { OUTPUT } from "../../../recipe/features.ts";
import { FeatureColumns } from "../../controls/ColumnPicker.tsx";
import { ParamField } from "../../controls/ParamField.tsx";
import { ParamFields } from "../../controls/ParamFields.tsx";
import { onDemand } from "../../lazy.tsx";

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
  if (choice.name === sqlFeature.id) {
    return <CustomFeatureEditor key={JSON.stringify(choice)} choice={choice} onChange={onChange} />;
  }
  return (
    <FeatureColumns value={sources.flatMap(featureColumns)}>
      <ParamFields
        method={methodById(features, choice.name)}
        values={choice.params}
        onChange={(params) => onChange({ ...choice, params })}
      />
      <ParamField
        param={OUTPUT}
        given={choice.output}
        suggested={featureName(choice)}
        onChange={(output) => onChange({ ...choice, output: output?.toString() })}
      />
    </FeatureColumns>
  );
}
