import { type ReactElement, useMemo } from "react";
import { type FeatureChoice, featureName } from "../../../methods/features/choice.ts";
import type { CustomMetric } from "../../../methods/metrics/index.ts";
import { readFeature } from "../../../recipe/features.ts";
import { engine } from "../../../workers/engine-client.ts";
import { useRecipe } from "../../state/hooks.ts";
import { getState } from "../../state/store.ts";
import { useQuery } from "../../state/use-query.ts";
import { ExpressionEditor } from "../sql/ExpressionEditor.tsx";

interface CustomFeatureEditorProps {
  choice: FeatureChoice;
  onChange: (choice: FeatureChoice) => void;
}

export function CustomFeatureEditor({ choice, onChange }: CustomFeatureEditorProps): ReactElement {
  const { answer } = useQuery("sqlSchema", useRecipe());
  const schema = useMemo(() => ({ bars: answer?.bars ?? [] }), [answer]);

  async function apply(draft: CustomMetric): Promise<void> {
    const { recipe, symbol } = getState();
    const changed = readFeature(draft, "feature");
    const { error } = await engine.ask("featureReport", recipe, symbol, changed);
    if (error !== undefined) throw new Error(error);
    onChange(changed);
  }

  return (
    <ExpressionEditor
      kind="Feature"
      help="An SQL expression over the bars. Order a window by bar."
      given={{ name: featureName(choice), sql: String(choice.params.sql) }}
      schema={schema}
      onApply={apply}
    />
  );
}
