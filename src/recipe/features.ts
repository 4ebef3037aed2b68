import { InputError } from "../core/errors.ts";
import { type FeatureChoice, featureColumns } from "../methods/features/choice.ts";
import type { Feature } from "../methods/features/feature.ts";
import { features } from "../methods/features/index.ts";
import { sqlFeature } from "../methods/features/sql.ts";
import { flag, text } from "../methods/params.ts";
import {
  type Mapping,
  readList,
  readMapping,
  readName,
  readParam,
  readParams,
  rejectUnknownKeys,
} from "./checks.ts";
import { RESERVED_COLUMNS } from "./column-names.ts";
import { readSqlExpression } from "./sql-expression.ts";

export const MOST_FEATURES = 1000;

/** By name and by alias. */
export const FEATURES_BY_NAME: ReadonlyMap<string, Feature> = new Map(
  features.flatMap((feature) => [feature.id, ...(feature.aliases ?? [])].map((name) => [name, feature])),
);

const TAKEN = [...RESERVED_COLUMNS, "event_time", "label_time", "label", "weight", "fold"];

export const OUTPUT = text({
  title: "Name",
  help: "The name of its column in the dataset.",
  isOptional: true,
  accepts: (name) => /^\S.{0,199}$/.test(name) && !TAKEN.includes(name),
  expects: "a name of up to 200 characters that the bars and the dataset do not use",
});

export const INSIST = flag({
  title: "Use it anyway",
  help: "Keeps the feature in the dataset although it looks ahead. Scores then mean nothing.",
  default: false,
});

/** A custom feature can be written as a custom metric is: `{name, sql}`. */
function unabbreviated(entry: Mapping, key: string): Mapping {
  if (!("sql" in entry)) return entry;
  rejectUnknownKeys(entry, ["name", "sql", "allow_look_ahead"], key);
  const { name, sql, ...rest } = entry;
  return { name: sqlFeature.id, params: { sql }, output: name, ...rest };
}

export function readFeature(value: unknown, key: string): FeatureChoice {
  const entry = typeof value === "string" ? { name: value } : unabbreviated(readMapping(value, key), key);
  rejectUnknownKeys(entry, ["name", "params", "output", "allow_look_ahead"], key);
  if (entry.name === "directional_targets") {
    const message = `${key} cannot be directional_targets: it reads the future, so it is a label. Use labels.method: fixed_horizon.`;
    throw new InputError(message, `${key}.name`);
  }
  const name = readName(entry.name, [...FEATURES_BY_NAME.keys()], `${key}.name`);
  const { id, params } = FEATURES_BY_NAME.get(name) as Feature;
  const values = readParams(params, readMapping(entry.params, `${key}.params`), `${key}.params`);
  const { output, allow_look_ahead = false } = entry;
  return {
    name: id,
    params: id === sqlFeature.id ? { sql: readSqlExpression(values.sql, `${key}.sql`, true) } : values,
    ...(output !== undefined && { output: String(readParam(OUTPUT, output, `${key}.output`)) }),
    ...(readParam(INSIST, allow_look_ahead, `${key}.allow_look_ahead`) === true && {
      allow_look_ahead: true,
    }),
  };
}

export function readFeatures(value: unknown): FeatureChoice[] {
  const choices = readList(value, "features", MOST_FEATURES).map((entry, i) =>
    readFeature(entry, `features[${i}]`),
  );
  const seen = new Set<string>();
  for (const [i, choice] of choices.entries()) {
    const repeat = featureColumns(choice).find((name) => seen.size === seen.add(name).size);
    if (repeat !== undefined) throw new InputError(`features[${i}] repeats ${repeat}.`, `features[${i}]`);
  }
  return choices;
}
