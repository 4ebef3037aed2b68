// What the Saved work dialog lists, adds to and deletes.

import { readRecipe } from "../../recipe/recipe.ts";
import { editRecipe } from "./edit-recipe.ts";
import { suitedTo } from "./open-data.ts";
import { type NamedRecipe, type Work, forgetWork, recentWork, storage } from "./saved-work.ts";
import { getState } from "./store.ts";
import { forgetTrials } from "./trials.ts";

export interface Stored {
  work: Work[];
  recipes: NamedRecipe[];
  keptFiles: string[];
}

export async function readStored(): Promise<Stored> {
  const database = await storage();
  return {
    work: await recentWork(),
    recipes: await database.getAll("recipes"),
    keptFiles: await database.getAllKeys("files"),
  };
}

/** A name that is taken, perhaps by another tab, gets a number: nothing is overwritten. */
export async function keepRecipe(wanted: string): Promise<void> {
  const transaction = (await storage()).transaction("recipes", "readwrite");
  const taken = await transaction.store.getAllKeys();
  let name = wanted;
  for (let copy = 2; taken.includes(name); copy++) name = `${wanted} (${copy})`;
  await Promise.all([
    transaction.store.add({ name, recipe: getState().recipe, savedAt: Date.now() }),
    transaction.done,
  ]);
}

/** How the open files are read stays as it is. */
export function applyRecipe(saved: NamedRecipe): void {
  const { data, recipe } = getState();
  if (data) editRecipe(suitedTo(data.facts, { ...readRecipe(saved.recipe), data: recipe.data }));
}

export async function forgetAll(): Promise<void> {
  await forgetWork(() => true);
  await (await storage()).clear("recipes");
  for (const key of Object.keys(localStorage)) if (key.startsWith("tickbench.")) localStorage.removeItem(key);
  forgetTrials();
}
