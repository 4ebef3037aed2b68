// Tells a link's receiver whether their data and result are its maker's.
import { useEffect } from "react";
import type { Link } from "../../recipe/link.ts";
import type { Recipe } from "../../recipe/recipe.ts";
import { engine } from "../../workers/engine-client.ts";
import { getState, inform, setState, warn } from "./store.ts";

const DIFFERENT =
  "The data is the same as the link's, but the result is not. It may have been made with another release of Tickbench.";

/** Call it once the link's data and recipe are open. */
export async function verifyLink({ source, hashes }: Link): Promise<void> {
  const { data, recipe, symbol } = getState();
  if ("fingerprint" in source && source.fingerprint !== data?.facts.fingerprint)
    return warn("This is not the data that the link was made with, so results will differ.");
  if (!hashes) return;
  if (hashes.model !== undefined) return setState({ expected: { recipe, hash: hashes.model } });
  // A recipe that cannot run has its own message in the view.
  const hash = await engine.ask("labelsHash", recipe, symbol, undefined).catch(() => undefined);
  if (getState().data !== data || hash === undefined) return;
  if (hash === hashes.labels)
    inform("You have the same data as the link's maker, and the same bars, labels and weights, bit for bit.");
  else warn(DIFFERENT);
}

/** Notes the model's hash for a link to carry, and holds it against that of the link that was opened. */
export function useModelHash(recipe: Recipe | undefined, hash: string | undefined): void {
  useEffect(() => {
    if (!recipe || hash === undefined) return;
    const { expected } = getState();
    setState({ trained: { recipe, hash }, expected: undefined });
    if (expected?.recipe !== recipe) return;
    if (expected.hash === hash)
      inform("You have the same data as the link's maker, and the same model and scores, bit for bit.");
    else warn(DIFFERENT);
  }, [recipe, hash]);
}
