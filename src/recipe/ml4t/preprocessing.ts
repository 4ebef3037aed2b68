// ml4t-engineer's PreprocessingConfig, both ways.
import { InputError } from "../../core/errors.ts";
import { quoted } from "../../core/text.ts";
import { type Mapping, readList, readName, rejectUnknownKeys } from "../checks.ts";
import { MOST_COLUMNS, type Preprocessing } from "../preprocessing.ts";

/** For each of its scalers: our method, the flags that both share, and its pair of numbers with our two names. */
const SCALERS: Record<string, { method: string; flags: string[]; pair?: [string, string, string] }> = {
  standard: { method: "standard", flags: ["with_mean", "with_std"] },
  minmax: { method: "min_max", flags: [], pair: ["feature_range", "range_min", "range_max"] },
  robust: {
    method: "robust",
    flags: ["with_centering", "with_scaling"],
    pair: ["quantile_range", "lower_percentile", "upper_percentile"],
  },
};

export const PREPROCESSING_KEYS = [
  "scaler",
  "columns",
  ...Object.values(SCALERS).flatMap(({ flags, pair }) => [...flags, ...(pair?.slice(0, 1) ?? [])]),
];

const picked = (from: Mapping, keys: string[]): Mapping =>
  Object.fromEntries(keys.map((key) => [key, from[key]]));

/** A recipe's `preprocessing`, still to be checked. */
export function importPreprocessing(
  given: Mapping,
  featureColumns: readonly string[],
  omitted: string[],
): Mapping {
  rejectUnknownKeys(given, PREPROCESSING_KEYS, "preprocessing");
  const { scaler = "standard", columns = null } = given;
  const known =
    scaler === null ? undefined : SCALERS[readName(scaler, Object.keys(SCALERS), "preprocessing.scaler")];
  if (!known) return {};
  const [key = "", from = "", to = ""] = known.pair ?? [];
  const ends = readList(given[key], `preprocessing.${key}`, 2);
  if (ends.length === 1)
    throw new InputError(`preprocessing.${key} must be two numbers.`, `preprocessing.${key}`);
  const names = readList(columns, "preprocessing.columns", MOST_COLUMNS);
  const isFeature = (name: unknown): boolean => featureColumns.includes(name as string);
  omitted.push(
    ...names
      .filter((name) => !isFeature(name))
      .map((name) => `columns: ${quoted(name)} is not one of the features`),
  );
  return {
    method: known.method,
    ...picked(given, known.flags),
    ...(ends.length > 0 && { [from]: ends[0], [to]: ends[1] }),
    ...(columns !== null && { columns: names.filter(isFeature) }),
  };
}

export function exportPreprocessing(section: Preprocessing, featureColumns: readonly string[]): Mapping {
  const [scaler, known] = Object.entries(SCALERS).find(([, { method }]) => method === section.method) ?? [];
  if (!known) return { scaler: null };
  return {
    scaler,
    columns: section.columns?.filter((name) => featureColumns.includes(name)),
    ...picked(section, known.flags),
    ...(known.pair && { [known.pair[0]]: known.pair.slice(1).map((key) => section[key]) }),
  };
}
