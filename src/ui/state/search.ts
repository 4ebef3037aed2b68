// A search runs apart from any view, so that it goes on while the user looks elsewhere.
import type { Notice } from "../../core/errors.ts";
import type { Trial } from "../../engine/search/search-result.ts";
import type { Recipe } from "../../recipe/recipe.ts";
import { engine } from "../../workers/engine-client.ts";
import { editRecipe } from "./edit-recipe.ts";
import { type KeptSearch, type State, getState, setState } from "./store.ts";
import { runTask } from "./tasks.ts";

export async function startSearch(score: KeptSearch["score"]): Promise<void> {
  // A copy, whose identity tells this search from a later one of the same recipe.
  const recipe = { ...getState().recipe };
  const update = (change: (search: KeptSearch) => Partial<KeptSearch>): void =>
    setState(({ search }) =>
      search?.recipe === recipe && search.status === "running"
        ? { search: { ...search, ...change(search) } }
        : {},
    );
  const onPart = (part: unknown): void =>
    update(({ trials }) => ({ trials: [...trials, part as Trial].sort((a, b) => a.trial - b.trial) }));

  setState({ search: { recipe, score, status: "running", trials: [] } });
  try {
    await runTask("Searching", async ({ signal, report }) => {
      const onProgress = (fraction: number): void => report({ step: "Cross-validating trials", fraction });
      const result = await engine.study("search", recipe, undefined, { signal, onProgress, onPart });
      update(() => ({ ...result, status: "finished" }));
    });
    update(() => ({ status: "cancelled" }));
  } catch (error) {
    update(() => ({ status: "failed", error: error as Error }));
  }
}

/** Whether the trials would score the same under `recipe`. The values that they set themselves do not count. */
export function stillApplies({ recipe: searched, trials }: KeptSearch, recipe: Recipe): boolean {
  const basis = ({ model, ...rest }: Recipe): string => {
    const fixed = Object.entries(model).filter(([name]) => trials[0]?.values[name] === undefined);
    return JSON.stringify([{ ...rest, search: undefined, importance: undefined }, fixed]);
  };
  return basis(searched) === basis(recipe);
}

export function hasValues({ model }: Recipe, { values }: Pick<Trial, "values">): boolean {
  return Object.entries(values).every(([name, value]) => model[name] === value);
}

export function adopt({ values }: Trial): void {
  editRecipe({ model: { ...getState().recipe.model, ...values } });
  setState(({ adopted }) => ({ adopted: { ...adopted, ...values } }));
}

const SEEN_BY_SEARCH: Notice[] = [
  {
    level: "warning",
    isPressing: true,
    message:
      "The model's settings came from a search. The Overview's score now includes rows that the search saw, so it flatters them: judge them by the search's hold-out score.",
  },
];

/** It stays while the model keeps any adopted value. */
export function adoptionNotices({ adopted = {}, recipe }: State): Notice[] | undefined {
  return Object.entries(adopted).some(([name, value]) => recipe.model[name] === value)
    ? SEEN_BY_SEARCH
    : undefined;
}
