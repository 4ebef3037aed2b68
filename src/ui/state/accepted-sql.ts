// SQL from somebody else's link runs only once the user has seen it.
import { type FeatureChoice, featureColumns, featureName } from "../../methods/features/choice.ts";
import { sqlFeature } from "../../methods/features/sql.ts";
import type { CustomMetric } from "../../methods/metrics/index.ts";
import { followFeatures } from "../../recipe/preprocessing.ts";
import type { Recipe } from "../../recipe/recipe.ts";

const STORAGE_KEY = "tickbench.accepted-sql";

/** Kept for the tab's life, so that a reload does not ask about the user's own. */
const accepted = new Set<string>();
try {
  for (const sql of JSON.parse(sessionStorage.getItem(STORAGE_KEY) ?? "[]") as string[]) accepted.add(sql);
} catch {
  // Without storage, a reload asks again.
}

export function unacceptedSql({ metrics, features }: Recipe): CustomMetric[] {
  const ofFeatures = features
    .filter(({ name }) => name === sqlFeature.id)
    .map((choice) => ({ name: featureName(choice), sql: String(choice.params.sql) }));
  return [...metrics.filter((choice) => "sql" in choice), ...ofFeatures].filter(
    ({ sql }) => !accepted.has(sql),
  );
}

export function acceptSql(recipe: Recipe): void {
  const added = unacceptedSql(recipe);
  for (const { sql } of added) accepted.add(sql);
  try {
    if (added.length > 0) sessionStorage.setItem(STORAGE_KEY, JSON.stringify([...accepted]));
  } catch {
    // As above.
  }
}

/** The features that depend on a left-out column go with it. */
export function withoutUnacceptedSql(recipe: Recipe): Recipe {
  const refused = unacceptedSql(recipe);
  const gone = new Set<unknown>(refused.map(({ name }) => name));
  const goes = (choice: FeatureChoice): boolean =>
    [featureName(choice), ...Object.values(choice.params)].some((name) => gone.has(name));
  for (let size = 0; size < gone.size;) {
    size = gone.size;
    for (const name of recipe.features.filter(goes).flatMap(featureColumns)) gone.add(name);
  }
  const features = recipe.features.filter((choice) => !goes(choice));
  return {
    ...recipe,
    metrics: recipe.metrics.filter((choice) => !refused.some((each) => each === choice)),
    features,
    preprocessing: followFeatures(recipe.preprocessing, recipe.features, features),
  };
}
