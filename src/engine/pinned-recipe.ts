// A recipe with its automatic values written out, so that it means the same to everyone.
import { at } from "../core/columns.ts";
import { InputError } from "../core/errors.ts";
import type { Choice } from "../methods/method.ts";
import type { Recipe } from "../recipe/recipe.ts";
import { barsStage } from "./bars/bars-stage.ts";
import type { Run } from "./graph/stage.ts";
import { eventsStage } from "./labels/events-stage.ts";
import { labelsStage } from "./labels/labels-stage.ts";
import { setupOf } from "./model/cross-validate.ts";
import { labelsHash } from "./tables/labels-hash.ts";
import { foldsStage } from "./validation/folds-stage.ts";
import { weightsStage } from "./weights/weights-stage.ts";

const CHOSEN = ["bars", "events", "labels", "weights"] as const;

export type Choices = Record<(typeof CHOSEN)[number], Choice>;

export async function choicesOf(run: Run, symbol: string): Promise<Choices> {
  return {
    bars: (await barsStage(run, symbol)).resolution.resolved,
    events: (await eventsStage(run, symbol)).resolution.resolved,
    labels: (await labelsStage(run, symbol)).resolution.resolved,
    weights: (await weightsStage(run, symbol)).resolution.resolved,
  };
}

/** The values on which all symbols agree. The others stay automatic. */
export function sharedChoices(all: readonly Choices[]): Choices {
  const sections = CHOSEN.map((section) => {
    const shared = Object.entries(at(all, 0)[section]).filter(([name, value]) =>
      all.every((choices) => choices[section][name] === value),
    );
    return [section, Object.fromEntries(shared)];
  });
  return Object.fromEntries(sections) as Choices;
}

/** A recipe that can train no model keeps its model's values automatic. */
async function modelChoices(run: Run): Promise<Partial<Recipe>> {
  try {
    return { model: (await setupOf(run)).model, validation: (await foldsStage(run)).resolution.resolved };
  } catch (error) {
    if (error instanceof InputError) return {};
    throw error;
  }
}

export async function pinnedRecipe(run: Run): Promise<{ recipe: Recipe; labelsHash: string }> {
  const all: Choices[] = [];
  for (const symbol of run.data.symbols) all.push(await choicesOf(run, symbol));
  return {
    recipe: { ...run.recipe, ...sharedChoices(all), ...(await modelChoices(run)) },
    labelsHash: await labelsHash(run),
  };
}
