// Changes to a recipe's features that keep each one's sources. `own` is the columns that the data has.
import { at } from "../core/columns.ts";
import { InputError } from "../core/errors.ts";
import { listed } from "../core/text.ts";
import { type FeatureChoice, featureColumns, featureName } from "../methods/features/choice.ts";
import { features } from "../methods/features/index.ts";
import { columnParams, methodById } from "../methods/method.ts";
import { type ParamValues, paramsInEffect } from "../methods/params.ts";
import { readFeature } from "./features.ts";

type Chosen = readonly FeatureChoice[];

/** For each feature, the parameters that name another's column, and that one's place. */
function linksOf(chosen: Chosen, own: readonly string[], takers = chosen): [param: string, from: number][][] {
  const places = new Map(chosen.flatMap((choice, i) => featureColumns(choice).map((name) => [name, i])));
  return takers.map(({ name, params }) =>
    columnParams(methodById(features, name), params).flatMap(([param, column = ""]): [string, number][] => {
      const from = places.get(column);
      return from === undefined || own.includes(column) ? [] : [[param, from]];
    }),
  );
}

/** The places of the features that are built on this one, directly or through others. */
export function dependantsOf(chosen: Chosen, place: number, own: readonly string[]): number[] {
  const links = linksOf(chosen, own);
  const found = new Set([place]);
  for (const source of found) {
    for (const [i, taken] of links.entries()) if (taken.some(([, from]) => from === source)) found.add(i);
  }
  return [...found].slice(1);
}

/** The same output under its new name; failing that, the one that took its place. */
function nowCalled(column: string, was: FeatureChoice, now: FeatureChoice): string | undefined {
  const [old, names] = [featureColumns(was), featureColumns(now)];
  const same = featureName(now) + column.slice(featureName(was).length);
  if (names.includes(same)) return same;
  return old.length === names.length ? names[old.indexOf(column)] : undefined;
}

/** Replaces one feature. Those built on it follow its columns to their new names. */
export function withFeatureChanged(
  chosen: Chosen,
  place: number,
  wanted: FeatureChoice,
  own: readonly string[],
): FeatureChoice[] {
  const key = `features[${place}]`;
  const changed = readFeature(wanted, key);
  const dependants = dependantsOf(chosen, place, own);
  const links = linksOf(chosen, own, chosen.with(place, changed));
  if (at(links, place).some(([, from]) => from === place || dependants.includes(from)))
    throw new InputError(`${key} cannot take itself, or a feature built on it, as its source.`, key);
  const hidden = featureColumns(changed).find((name) => own.includes(name));
  if (hidden !== undefined) throw new InputError(`${key}: the data has a column called ${hidden}.`, key);

  const result = chosen.with(place, changed);
  const waiting = new Set(dependants);
  function follow(i: number): FeatureChoice {
    if (!waiting.delete(i)) return at(result, i);
    const choice = at(chosen, i);
    const sources = at(links, i).map(([param, from]) => {
      const column = String(choice.params[param]);
      const now = nowCalled(column, at(chosen, from), follow(from));
      if (now === undefined)
        throw new InputError(`${key} would lose ${column}, which ${featureName(choice)} takes.`, key);
      return [param, now] as const;
    });
    return (result[i] = { ...choice, params: { ...choice.params, ...Object.fromEntries(sources) } });
  }
  for (const i of dependants) follow(i);
  return result;
}

/** Why the feature cannot be removed alone, if others are built on it. */
export function whyNeeded(chosen: Chosen, place: number, own: readonly string[]): string | undefined {
  const names = dependantsOf(chosen, place, own).map((i) => featureName(at(chosen, i)));
  if (names.length === 0) return undefined;
  return `${listed(names, "and")} ${names.length === 1 ? "is" : "are"} built on it.`;
}

const MULTIPLES = [2, 3, 4, 5, 6, 8, 10];

/** Other values for a feature that is there already: longer periods, another option, another column. */
function variants({ name, params: values }: FeatureChoice, own: readonly string[]): ParamValues[] {
  const params = paramsInEffect(methodById(features, name).params, values).filter(
    ([, param]) => !param.isMinor,
  );
  const longer = MULTIPLES.map((times) =>
    params
      .filter(([, param]) => param.kind === "integer" && param.unit === "bars")
      .map(([key, param]) => [key, times * Number(values[key]), param] as const)
      .filter(([, value, param]) => param.schema.safeParse(value).success),
  ).map((entries) => Object.fromEntries(entries.map(([key, value]) => [key, value])));
  const others = params.flatMap(([key, param]) =>
    (param.kind === "choice" ? Object.keys(param.options) : param.kind === "column" ? own : []).map(
      (value) => ({ [key]: value }),
    ),
  );
  return [...longer, ...others];
}

/** The feature as wanted or, if its columns are taken, with other values, or else under another name. */
export function unusedVariant(chosen: Chosen, wanted: FeatureChoice, own: readonly string[]): FeatureChoice {
  const taken = new Set(chosen.flatMap(featureColumns));
  const isFree = (choice: FeatureChoice): boolean => !featureColumns(choice).some((name) => taken.has(name));
  if (isFree(wanted)) return wanted;
  const variant = variants(wanted, own)
    .map((values) => ({ name: wanted.name, params: { ...wanted.params, ...values } }))
    .find(isFree);
  if (variant) return variant;
  for (let copy = 2; ; copy++) {
    const named = { ...wanted, output: `${wanted.name}_copy_${copy}` };
    if (isFree(named)) return named;
  }
}
