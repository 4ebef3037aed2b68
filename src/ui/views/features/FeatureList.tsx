import { type ReactElement, useState } from "react";
import { WARNINGS } from "../../../engine/features/feature-warnings.ts";
import type { CheckResult } from "../../../engine/features/look-ahead.ts";
import type { FeatureReport } from "../../../engine/views/feature-summary.ts";
import { featureName } from "../../../methods/features/choice.ts";
import { dependantsOf, whyNeeded } from "../../../recipe/edit-features.ts";
import { ChosenItem } from "../../controls/ChosenItem.tsx";
import { FieldError } from "../../controls/FieldError.tsx";
import { editRecipe } from "../../state/edit-recipe.ts";
import { useOwnColumns } from "../../state/hooks.ts";
import { useStore } from "../../state/store.ts";
import { FeatureSettings } from "./FeatureSettings.tsx";
import { LookAheadFinding, looksAhead } from "./LookAhead.tsx";
import type { Selection } from "./use-selection.ts";

/** A few words for each thing that is amiss with a feature. */
function flagsOf(report?: FeatureReport, finding?: CheckResult): string[] {
  if (report?.error !== undefined) return ["Error"];
  const warnings = new Set(report?.columns.flatMap((column) => column.warnings));
  return [
    ...(looksAhead(finding) ? ["Looks ahead"] : []),
    ...[...warnings].map((warning) => WARNINGS[warning].title),
  ];
}

interface FeatureListProps {
  selection: Selection;
  reports?: readonly FeatureReport[];
  findings?: readonly CheckResult[];
}

export function FeatureList({ selection, reports, findings }: FeatureListProps): ReactElement {
  const chosen = useStore((state) => state.recipe.features);
  const own = useOwnColumns();
  const [refused, setRefused] = useState<string>();
  const { place, select } = selection;
  const builtOnIt = place < 0 ? [] : dependantsOf(chosen, place, own);
  const unrelated = chosen.filter((_, i) => i !== place && !builtOnIt.includes(i));
  const known = reports?.length === chosen.length ? reports : [];

  function remove(i: number, name: string): void {
    if (whyNeeded(chosen, i, own)) {
      setRefused(name);
      select(i);
      return;
    }
    editRecipe({ features: chosen.toSpliced(i, 1) });
    if (i < place) select(place - 1);
  }

  return (
    <ul className="chosen-list feature-list" aria-label="Chosen features">
      {chosen.map((choice, i) => {
        const name = featureName(choice);
        const refusal = name === refused && whyNeeded(chosen, i, own);
        return (
          <ChosenItem
            key={i}
            title={name}
            note={flagsOf(known[i], findings?.[i]).join(", ")}
            name={name}
            isOpen={i === place}
            onOpen={() => select(i)}
            onRemove={() => remove(i, name)}
          >
            {refusal && (
              <FieldError>
                Not removed: {refusal}{" "}
                <button type="button" className="link" onClick={() => editRecipe({ features: unrelated })}>
                  Remove them together
                </button>
              </FieldError>
            )}
            {known[i]?.error && <p className="field-error">{known[i].error}</p>}
            <FeatureSettings choice={choice} sources={unrelated} onChange={selection.change} />
            <LookAheadFinding finding={findings?.[i]} choice={choice} onChange={selection.change} />
            <button type="button" className="link" onClick={() => selection.add(choice)}>
              Add again with other values
            </button>
          </ChosenItem>
        );
      })}
    </ul>
  );
}
