import { type ReactElement, useState } from "react";
import { tickColumns } from "../../../../core/sql.ts";
import type { CustomMetric } from "../../../../methods/metrics/index.ts";
import { readRecipe } from "../../../../recipe/recipe.ts";
import { engine } from "../../../../workers/engine-client.ts";
import { editRecipe } from "../../../state/edit-recipe.ts";
import { useData } from "../../../state/hooks.ts";
import { getState } from "../../../state/store.ts";
import { ExpressionEditor } from "../../sql/ExpressionEditor.tsx";

interface CustomMetricEditorProps {
  metric: CustomMetric;
  /** Its place in the recipe's metrics; past the end for a new one. */
  index: number;
}

export function CustomMetricEditor({ metric, index }: CustomMetricEditorProps): ReactElement {
  const { facts } = useData();
  const [schema] = useState(() => ({ ticks: tickColumns(facts) }));

  async function apply(draft: CustomMetric): Promise<void> {
    const { recipe, symbol } = getState();
    const withDraft = (): CustomMetric[] =>
      getState().recipe.metrics.toSpliced(index, 1, draft) as CustomMetric[];
    readRecipe({ metrics: withDraft() });
    await engine.ask("checkMetric", recipe, symbol, draft);
    editRecipe({ metrics: withDraft() });
  }

  const help = "An SQL aggregate over one bar's rows of ticks.";
  return <ExpressionEditor kind="Metric" help={help} given={metric} schema={schema} onApply={apply} />;
}
