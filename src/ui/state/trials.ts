// The configurations tried on each data set. They outlast the page, since trying more is how luck gets in.
import { useEffect } from "react";
import * as z from "zod/mini";
import { create } from "zustand";
import { hashOf } from "../../core/hash.ts";
import { MOST_COUNTED_TRIALS } from "../../engine/audit/history.ts";
import { type Recipe, readRecipe } from "../../recipe/recipe.ts";
import { useData } from "./hooks.ts";
import { getState, useStore } from "./store.ts";

const triedSchema = z.object({
  /** A short hash of each distinct recipe. */
  here: z.array(z.string()),
  elsewhere: z.int().check(z.gte(0), z.lte(MOST_COUNTED_TRIALS)),
});
type Tried = z.infer<typeof triedSchema>;

const NOTHING: Tried = { here: [], elsewhere: 0 };
const HASH_LENGTH = 12;

/** By the data's fingerprint. Without storage, this is all there is. */
const useTriedByData = create<Record<string, Tried | undefined>>(() => ({}));

const storageKey = (fingerprint: string): string => `tickbench.trials.${fingerprint}`;

function stored(fingerprint: string): Tried {
  try {
    return triedSchema.parse(JSON.parse(localStorage.getItem(storageKey(fingerprint)) ?? ""));
  } catch {
    return NOTHING;
  }
}

/** Reads the storage again each time, since another tab may have added to it. */
function update(fingerprint: string, change: Partial<Tried>): void {
  const saved = stored(fingerprint);
  const known = useTriedByData.getState()[fingerprint] ?? saved;
  const tried = {
    here: [...new Set([...saved.here, ...known.here, ...(change.here ?? [])])],
    elsewhere: change.elsewhere ?? Math.max(known.elsewhere, saved.elsewhere),
  };
  useTriedByData.setState({ [fingerprint]: tried });
  try {
    localStorage.setItem(storageKey(fingerprint), JSON.stringify(tried));
  } catch {
    // Storage can be forbidden or full; the count then lasts as long as the page.
  }
}

/** Counts a recipe whose model has been trained on the open data, unless it was counted before. */
export async function countTrial(recipe: Recipe): Promise<void> {
  const fingerprint = getState().data?.facts.fingerprint;
  if (fingerprint === undefined) return;
  // A search's settings change no model. Reading the recipe puts its keys in order.
  const hash = await hashOf([JSON.stringify({ ...readRecipe(recipe), search: undefined })]);
  update(fingerprint, { here: [hash.slice(0, HASH_LENGTH)] });
}

/** For when their storage is deleted, which the page's own copy would fill again. */
export function forgetTrials(): void {
  useTriedByData.setState({}, true);
}

useStore.subscribe(({ search }, { search: before }) => {
  if (!search || search === before) return;
  const counted = new Set(before?.recipe === search.recipe ? before.trials.map(({ trial }) => trial) : []);
  for (const { trial, values } of search.trials) {
    if (!counted.has(trial))
      void countTrial({ ...search.recipe, model: { ...search.recipe.model, ...values } });
  }
});

export function useCountedTrial(trained: Recipe | undefined): void {
  useEffect(() => {
    if (trained) void countTrial(trained);
  }, [trained]);
}

export function useTrials(): { here: number; elsewhere: number; setElsewhere: (count: number) => void } {
  const { fingerprint } = useData().facts;
  const { here, elsewhere } = useTriedByData((all) => all[fingerprint]) ?? stored(fingerprint);
  return { here: here.length, elsewhere, setElsewhere: (count) => update(fingerprint, { elsewhere: count }) };
}
