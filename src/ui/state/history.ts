// Undo and redo over the recipe, for as long as the same files or sample are open.
import { create } from "zustand";
import { isSame } from "../../core/same.ts";
import type { Recipe } from "../../recipe/recipe.ts";
import { editRecipe } from "./edit-recipe.ts";
import { currentGesture } from "./gesture.ts";
import { reimport } from "./open-data.ts";
import { type OpenedData, getState, useStore } from "./store.ts";

const MOST_STEPS = 200;

export const useHistory = create<Record<"past" | "future", Recipe[]>>(() => ({ past: [], future: [] }));

const originOf = (data?: OpenedData): unknown => data?.imported?.files ?? data?.title;

let lastGesture: number | undefined;
/** A step takes effect later if the files must be read again for it. */
let step: { to: Recipe; from: "past" | "future" } | undefined;

useStore.subscribe(({ recipe, data }, before) => {
  if (originOf(data) !== originOf(before.data)) return useHistory.setState({ past: [], future: [] });
  if (recipe === before.recipe || isSame(recipe, before.recipe)) return;
  const { past, future } = useHistory.getState();
  const gesture = currentGesture();
  const from = step && isSame(step.to, recipe) ? step.from : undefined;
  if (from === "past") useHistory.setState({ past: past.slice(0, -1), future: [...future, before.recipe] });
  else if (from === "future")
    useHistory.setState({ past: [...past, before.recipe], future: future.slice(0, -1) });
  else if (gesture === undefined || gesture !== lastGesture)
    useHistory.setState({ past: [...past, before.recipe].slice(-MOST_STEPS), future: [] });
  [lastGesture, step] = [from ? undefined : gesture, undefined];
});

function stepFrom(from: "past" | "future"): void {
  const to = useHistory.getState()[from].at(-1);
  if (!to) return;
  step = { to, from };
  const { recipe, data } = getState();
  if (data?.imported && !isSame(to.data, recipe.data)) reimport(to.data, to);
  else editRecipe(to);
}

export const undo = (): void => stepFrom("past");
export const redo = (): void => stepFrom("future");
