import type { Notice } from "../../core/errors.ts";
import { isSame } from "../../core/same.ts";
import type { Choice } from "../../methods/method.ts";
import type { ParamValue } from "../../methods/params.ts";
import { followFeatures } from "../../recipe/preprocessing.ts";
import { type Recipe, type Section, methodOf, readRecipe } from "../../recipe/recipe.ts";
import { searchChoice } from "../../recipe/search.ts";
import { withParam } from "../../recipe/with-param.ts";
import { acceptSql } from "./accepted-sql.ts";
import { getState, setState } from "./store.ts";

/** Throws an InputError, and changes nothing, if the result would not be a valid recipe. */
export function editRecipe(changes: Partial<Recipe>): void {
  const { recipe: before, selectedBar, toast } = getState();
  const preprocessing = followFeatures(
    before.preprocessing,
    before.features,
    changes.features ?? before.features,
  );
  // A space names one model's parameters.
  const sameModel = (changes.model ?? before.model).method === before.model.method;
  const search = sameModel ? before.search : searchChoice(before.search);
  const recipe = readRecipe({ ...before, preprocessing, search, ...changes });
  acceptSql(recipe);
  // With other bars, the same number would name another event.
  const sameBars = isSame(recipe.bars, before.bars);
  // An offer of other settings lapses once the user works with these.
  setState({
    recipe,
    selectedBar: sameBars ? selectedBar : undefined,
    toast: toast?.action ? undefined : toast,
  });
}

/** Values that the user set under a unit and may come back to. */
const setAside = new Map<string, ParamValue | undefined>();

/** Sets one parameter, as `withParam` does. */
export function editParam(
  section: Section,
  shown: Choice,
  name: string,
  value: ParamValue | undefined,
): void {
  const { params } = methodOf(section, shown.method);
  const { recipe, data } = getState();
  const choice: Record<string, ParamValue | undefined> = withParam(
    params,
    recipe[section],
    shown,
    name,
    value,
  );
  for (const [other, { measuredIn }] of Object.entries(params)) {
    if (measuredIn !== name) continue;
    const under = (option?: ParamValue): string =>
      JSON.stringify([data?.id, section, shown.method, other, option]);
    setAside.set(under(shown[name]), choice[other]);
    choice[other] = setAside.get(under(value));
  }
  editRecipe({ [section]: choice });
}

/** A fix that names a method starts that section afresh. */
export function applyFix({ section, values }: NonNullable<Notice["fix"]>): void {
  editRecipe({
    [section]: { ...("method" in values ? {} : getState().recipe[section as Section]), ...values },
  });
}
