// One entry of a recipe's `features`, and the names of its columns.

import { methodById } from "../method.ts";
import { type ParamValues, itemsOf, paramsInEffect } from "../params.ts";
import { features } from "./index.ts";
import { sqlFeature } from "./sql.ts";

export interface FeatureChoice {
  readonly name: string;
  readonly params: ParamValues;
  /** A name of the user's own for its column. */
  readonly output?: string;
  /** It goes into the dataset even if it is found to look ahead. */
  readonly allow_look_ahead?: true;
}

/** Unless the user names it: the feature's name, its values, then any column that is not the usual one. */
export function featureName({ name, params: values, output }: FeatureChoice): string {
  if (output !== undefined || name === sqlFeature.id) return output ?? "custom";
  const [settings, sources]: [string[], string[]] = [[], []];
  for (const [key, param] of paramsInEffect(methodById(features, name).params, values)) {
    const value = values[key];
    if (value === undefined) continue;
    if (param.isMinor && value === param.default) continue;
    if (param.kind === "column")
      sources.push(...(value === param.default ? [] : [key === "source" ? "of" : key, String(value)]));
    else if (param.kind === "flag")
      settings.push(...(value === param.default ? [] : [value ? key : `no_${key}`]));
    else settings.push(...(param.isMinor ? [key] : []), ...itemsOf(String(value)).map(String));
  }
  return (name === "column" ? [name, values.name] : [name, ...settings, ...sources]).join("_");
}

/** The names of its columns in the dataset, by which other features can take them as their source. */
export function featureColumns(choice: FeatureChoice): string[] {
  const name = featureName(choice);
  const outputs = methodById(features, choice.name).outputs?.(choice.params);
  return outputs ? outputs.map((output) => `${name}_${output}`) : [name];
}
