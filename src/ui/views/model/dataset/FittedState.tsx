import { Download } from "lucide-react";
import { type ReactElement, useState } from "react";
import { InputError, messageOf } from "../../../../core/errors.ts";
import { counted } from "../../../../core/text.ts";
import type { Recipe } from "../../../../recipe/recipe.ts";
import { readStateFile } from "../../../../recipe/state-file.ts";
import { FieldError } from "../../../controls/FieldError.tsx";
import { FileButton } from "../../../controls/FileButton.tsx";
import { SidebarSection } from "../../../controls/SidebarSection.tsx";
import { editRecipe } from "../../../state/edit-recipe.ts";
import { useRecipe } from "../../../state/hooks.ts";
import { saveFittedState } from "../../../state/save-files.ts";
import { getState } from "../../../state/store.ts";
import { editPlan } from "./edit-plan.ts";

/** Loaded state is part of the recipe, which must still fit in a link. */
const MOST_BYTES = 700_000;

export function FittedState(): ReactElement {
  const recipe = useRecipe();
  const [refusal, setRefusal] = useState<{ message: string; over: Recipe }>();
  const { fitted } = recipe.preprocessing;

  async function load(file: File): Promise<void> {
    try {
      if (file.size > MOST_BYTES)
        throw new InputError(
          `${file.name} is too large for the page. If it is fitted state, give it to tickbench run --state.`,
        );
      editRecipe({ preprocessing: readStateFile(file.name, await file.text(), getState().recipe) });
    } catch (error) {
      setRefusal({ message: messageOf(error), over: getState().recipe });
    }
  }

  return (
    <SidebarSection title="Fitted state">
      <p className="help">
        {fitted
          ? `Loaded for ${counted(fitted.length, "fold")}, and applied as given. Changing the scaler, a transform or the features unloads it.`
          : "Each fold fits the transforms, then the scaler, on its own training rows."}
      </p>
      <div className="field-row">
        <button type="button" className="button" onClick={() => void saveFittedState()}>
          <Download size={14} /> Save
        </button>
        <FileButton label="Fitted state file" onFile={(file) => void load(file)}>
          Load
        </FileButton>
        {fitted && (
          <button type="button" className="button" onClick={() => editPlan({})}>
            Unload
          </button>
        )}
      </div>
      {refusal?.over === recipe && <FieldError>{refusal.message}</FieldError>}
    </SidebarSection>
  );
}
