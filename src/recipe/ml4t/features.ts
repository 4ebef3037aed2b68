// ml4t-engineer's feature lists, both ways.
import { InputError, inputFault } from "../../core/errors.ts";
import { isSame } from "../../core/same.ts";
import { quoted } from "../../core/text.ts";
import { type FeatureChoice, featureName } from "../../methods/features/choice.ts";
import { itemsOf } from "../../methods/params.ts";
import { type Mapping, readList, readMapping, readName, rejectUnknownKeys } from "../checks.ts";
import { FEATURES_BY_NAME, MOST_FEATURES, readFeatures } from "../features.ts";
import registry from "./registry.json" with { type: "json" };

/** Each feature's parameters and defaults, recorded by bench/peers/main/record_ml4t_yaml.py. */
const REGISTRY: Readonly<Record<string, Mapping>> = registry;

/** They choose how or from which columns it computes, and change no value. */
const IDLE_PARAMS = ["implementation", "low_col", "name_prefix"];

function importFeature(value: unknown, key: string, omitted: string[]): FeatureChoice[] {
  const entry = typeof value === "string" ? { name: value } : readMapping(value, key);
  rejectUnknownKeys(entry, ["name", "params", "output"], key);
  const name = readName(entry.name, Object.keys(REGISTRY), `${key}.name`);
  const [defaults = {}, given] = [REGISTRY[name], readMapping(entry.params, `${key}.params`)];
  rejectUnknownKeys(given, Object.keys(defaults), `${key}.params`);
  const ours = FEATURES_BY_NAME.get(name)?.params ?? {};
  const params = Object.entries({ ...defaults, ...given }).filter(([param, setting]) => {
    const isDefault = isSame(setting, defaults[param]);
    // Its default names for columns need not be this data's.
    const isLeftToUs = isDefault && (ours[param]?.kind ?? "column") === "column";
    return setting !== null && !IDLE_PARAMS.includes(param) && !isLeftToUs;
  });
  try {
    return readFeatures([{ name, params: Object.fromEntries(params), output: entry.output ?? name }]);
  } catch (error) {
    const message = inputFault(error).message.replaceAll("features[0]", key);
    // A bad value is the file's fault. Only a feature that we do not have is passed over.
    if (FEATURES_BY_NAME.has(name)) throw new InputError(message, key);
    omitted.push(message);
    return [];
  }
}

/** Columns keep the names that ml4t-engineer gives them. */
export function importFeatures(list: unknown, omitted: string[]): FeatureChoice[] {
  return readList(list, "features", MOST_FEATURES).flatMap((entry, i) =>
    importFeature(entry, `features[${i}]`, omitted),
  );
}

function exportFeature(choice: FeatureChoice): Mapping | undefined {
  const feature = FEATURES_BY_NAME.get(choice.name);
  const name = [choice.name, ...(feature?.aliases ?? [])].find((each) => Object.hasOwn(REGISTRY, each));
  if (!feature || name === undefined) return undefined;
  // Without the tick rule it gives zeros there, having no buy and sell volume.
  if (choice.params.use_tick_rule === false) return undefined;
  const params = Object.keys(REGISTRY[name] ?? {}).flatMap((key) => {
    const [value, param] = [choice.params[key], feature.params[key]];
    return value === undefined ? [] : [[key, param && "isList" in param ? itemsOf(String(value)) : value]];
  });
  const entry = { name, params: Object.fromEntries(params) as Mapping, output: featureName(choice) };
  // It has a counterpart only if reading it back gives the same computation.
  const [back] = importFeature(entry, "features", []);
  return isSame(back?.params, choice.params) ? entry : undefined;
}

export function exportFeatures(choices: readonly FeatureChoice[], omitted: string[]): Mapping[] {
  return choices.flatMap((choice) => {
    const entry = exportFeature(choice);
    if (!entry) omitted.push(`the feature ${quoted(featureName(choice))}`);
    return entry ? [entry] : [];
  });
}
