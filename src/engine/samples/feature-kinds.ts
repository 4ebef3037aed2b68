// The columns of the sample whose features are of known worth.
import { type FeatureChoice, featureName } from "../../methods/features/choice.ts";

/** How many there are of each kind, from the most telling to the least. */
export const KIND_COUNTS = { informative: 5, redundant: 5, noise: 10 };

export type FeatureKind = keyof typeof KIND_COUNTS;
export const FEATURE_KINDS = Object.keys(KIND_COUNTS) as FeatureKind[];

export const KNOWN_COLUMNS = FEATURE_KINDS.flatMap((kind) =>
  Array.from({ length: KIND_COUNTS[kind] }, (_, i) => {
    const name = `${kind}_${i}`;
    const feature: FeatureChoice = { name: "column", params: { name } };
    return { name, kind, feature };
  }),
);

/** The most telling kind among these columns of the dataset, if any is one of the sample's own. */
export function kindOf(names: readonly string[]): FeatureKind | undefined {
  return KNOWN_COLUMNS.find(({ feature }) => names.includes(featureName(feature)))?.kind;
}
