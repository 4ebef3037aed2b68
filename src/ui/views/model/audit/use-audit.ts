import type { Audit } from "../../../../engine/audit/audit.ts";
import type { History } from "../../../../engine/audit/history.ts";
import type { Recipe } from "../../../../recipe/recipe.ts";
import { useRecipe } from "../../../state/hooks.ts";
import { stillApplies } from "../../../state/search.ts";
import { useStore } from "../../../state/store.ts";
import { useTrials } from "../../../state/trials.ts";
import { type Study, useStudy } from "../../../state/use-study.ts";

function useLastSearch(): History["search"] {
  const search = useStore((state) => state.search);
  const recipe = useRecipe();
  if (search?.pbo === undefined || !stillApplies(search, recipe)) return undefined;
  return { trials: search.trials, pbo: search.pbo };
}

export function useAudit(trained?: Recipe): Study<Audit> {
  const { here, elsewhere } = useTrials();
  return useStudy("audit", trained, { trials: Math.max(1, here) + elsewhere, search: useLastSearch() });
}
