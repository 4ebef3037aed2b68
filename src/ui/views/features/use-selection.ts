import { useState } from "react";
import { type FeatureChoice, featureColumns } from "../../../methods/features/choice.ts";
import { unusedVariant, withFeatureChanged } from "../../../recipe/edit-features.ts";
import { readFeature } from "../../../recipe/features.ts";
import { editRecipe } from "../../state/edit-recipe.ts";
import { useOwnColumns } from "../../state/hooks.ts";
import { useStore } from "../../state/store.ts";

/** The feature that the view shows: one of the recipe's, or a preview from the catalogue. */
export interface Selection {
  /** Its place in the recipe; −1 during a preview. */
  place: number;
  preview?: FeatureChoice;
  /** Which column of this feature is wanted. */
  outputOf: (feature: FeatureChoice) => number;
  select: (place: number, output?: number) => void;
  showPreview: (preview: FeatureChoice) => void;
  showOutput: (output: number) => void;
  /** Replaces the feature that is shown. Throws to refuse the change. */
  change: (changed: FeatureChoice) => void;
  /** Adds the feature, with other values if it is there already, and selects it. */
  add: (choice: FeatureChoice) => void;
}

export function useSelection(): Selection {
  const chosen = useStore((state) => state.recipe.features);
  const own = useOwnColumns();
  const [wanted, setWanted] = useState<{ place: number; output: number; preview?: FeatureChoice }>({
    place: 0,
    output: 0,
  });
  const select = (place: number, output = 0): void => setWanted({ place, output });
  const place = Math.min(wanted.place, chosen.length - 1);
  return {
    place,
    preview: wanted.preview,
    outputOf: (feature) => Math.min(wanted.output, featureColumns(feature).length - 1),
    select,
    showPreview: (preview) => setWanted({ place: -1, preview, output: 0 }),
    showOutput: (output) => setWanted({ ...wanted, output }),
    change(changed) {
      if (wanted.preview) setWanted({ ...wanted, preview: readFeature(changed, changed.name) });
      else editRecipe({ features: withFeatureChanged(chosen, place, changed, own) });
    },
    add(choice) {
      editRecipe({ features: [...chosen, unusedVariant(chosen, choice, own)] });
      select(chosen.length);
    },
  };
}
