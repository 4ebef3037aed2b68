import { featureName } from "../methods/features/choice.ts";
import { features } from "../methods/features/index.ts";
import { type MethodInfo, methodById, needsOfOption } from "../methods/method.ts";
import { metrics } from "../methods/metrics/index.ts";
import { type Need, unmetNeed } from "../methods/needs.ts";
import { followFeatures } from "./preprocessing.ts";
import { type Recipe, SECTIONS, type Section, readRecipe } from "./recipe.ts";

/** Returns each method, option and feature that other data cannot run to its default, and names them. */
export function withoutUnmetNeeds(
  recipe: Recipe,
  met: readonly Need[],
): { recipe: Recipe; dropped: string[] } {
  const dropped: string[] = [];
  const fits = (needs: readonly Need[], name: string): boolean =>
    !unmetNeed(needs, met) || !dropped.push(name);

  const sections = (Object.keys(SECTIONS) as Section[]).map((section) => {
    const choice = recipe[section];
    const method = SECTIONS[section].find(({ id }) => id === choice.method) as MethodInfo | undefined;
    if (!method || !fits(method.needs, `${section}.method: ${method.id}`)) return [section, {}];
    const refused = Object.keys(choice).filter(
      (name) => !fits(needsOfOption(method, name, choice[name]), `${section}.${name}: ${choice[name]}`),
    );
    const stays = (name: string): boolean =>
      !refused.includes(name) && !refused.includes(method.params[name]?.measuredIn ?? "");
    return [section, Object.fromEntries(Object.entries(choice).filter(([name]) => stays(name)))];
  });
  const measured = recipe.metrics.filter(
    (choice) => "sql" in choice || fits(methodById(metrics, choice.name).needs, choice.name),
  );
  const kept = recipe.features.filter((choice) =>
    fits(methodById(features, choice.name).needsUnder(choice.params), featureName(choice)),
  );
  return {
    recipe: readRecipe({
      ...recipe,
      ...Object.fromEntries(sections),
      metrics: measured,
      features: kept,
      preprocessing: followFeatures(recipe.preprocessing, recipe.features, kept),
    }),
    dropped,
  };
}
