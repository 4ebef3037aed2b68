import { InputError } from "../core/errors.ts";
import { isSame } from "../core/same.ts";
import { type FeatureChoice, featureColumns } from "../methods/features/choice.ts";
import type { Choice } from "../methods/method.ts";
import type { FoldState, Plan } from "../methods/preprocessing/plan.ts";
import { scalers } from "../methods/preprocessing/scalers.ts";
import type { Step } from "../methods/preprocessing/step.ts";
import { transforms } from "../methods/preprocessing/transforms.ts";
import { type Mapping, readList, readMapping, readMethod, readName, readParams } from "./checks.ts";
import { readFittedFolds } from "./fitted-folds.ts";

const KEY = "preprocessing";
export const MOST_COLUMNS = 10_000;

/** The scaler's method and parameters, with the rest of the plan beside them. */
export interface Preprocessing extends Omit<Plan, "scaler"> {
  readonly method: string;
  /** For each fold, state to apply as given; null where the fold is to fit its own. */
  readonly fitted?: readonly (FoldState | null)[];
  readonly [param: string]: unknown;
}

export function planOf({ columns, transforms: chosen, fitted: _fitted, ...scaler }: Preprocessing): Plan {
  return { scaler: scaler as Choice, columns, transforms: chosen };
}

/** The section that fits the plan afresh. */
export function sectionOf({ scaler, ...rest }: Plan): Preprocessing {
  return { ...scaler, ...rest };
}

function readStep(steps: readonly Step[], given: Mapping, key: string, otherKeys: string[] = []): Choice {
  const { id, params, ordered } = readMethod(given.method, steps, `${key}.method`);
  const values = readParams(params, given, key, ["method", ...otherKeys]);
  if (ordered && Number(values[ordered[0]]) >= Number(values[ordered[1]])) {
    const [lower, upper] = ordered;
    throw new InputError(
      `${key}.${lower} must be below ${upper}, which is ${values[upper]}.`,
      `${key}.${lower}`,
    );
  }
  return { method: id, ...values };
}

function readFeatureName(value: unknown, names: readonly string[], key: string): string {
  if (names.length === 0) throw new InputError(`${key} names a feature, but features is empty.`, key);
  return readName(value, names, key);
}

function readTransforms(value: unknown, names: readonly string[]): Plan["transforms"] {
  const key = `${KEY}.transforms`;
  const given = new Map(Object.entries(readMapping(value, key)));
  for (const name of given.keys()) readFeatureName(name, names, key);
  const chosen = names.map((name) => {
    const [entry, entryKey] = [given.get(name) ?? "none", `${key}.${name}`];
    const mapping = typeof entry === "string" ? { method: entry } : readMapping(entry, entryKey);
    return [name, readStep(transforms, mapping, entryKey)] as const;
  });
  return Object.fromEntries(chosen.filter(([, { method }]) => method !== "none"));
}

function readColumns(value: unknown, names: readonly string[]): string[] {
  const key = `${KEY}.columns`;
  const given = readList(value, key, MOST_COLUMNS).map((name) => readFeatureName(name, names, key));
  return names.filter((name) => given.includes(name));
}

export function readPreprocessing(value: unknown, features: readonly FeatureChoice[]): Preprocessing {
  const given = readMapping(value, KEY);
  const names = features.flatMap(featureColumns);
  const method = given.method ?? "none";
  const plan = {
    scaler: readStep(scalers, { ...given, method }, KEY, ["columns", "transforms", "fitted"]),
    ...((given.columns ?? null) !== null && { columns: readColumns(given.columns, names) }),
    transforms: readTransforms(given.transforms, names),
  };
  const fitted = readFittedFolds(given.fitted, plan, names);
  return { ...sectionOf(plan), ...(fitted.length > 0 && { fitted }) };
}

/**
 * The section once the features have changed. A feature whose parameters changed keeps its settings,
 * one that left takes them along, and loaded state no longer applies.
 */
export function followFeatures(
  section: Preprocessing,
  before: readonly FeatureChoice[],
  after: readonly FeatureChoice[],
): Preprocessing {
  const [old, names] = [before.flatMap(featureColumns), after.flatMap(featureColumns)];
  if (isSame(old, names)) return section;
  function nowCalled(name: string): string[] {
    if (names.includes(name)) return [name];
    const place = before.findIndex((choice) => featureColumns(choice).includes(name));
    const [was, now] = [before[place], after[place]];
    if (!was || before.length !== after.length || was.name !== now?.name) return [];
    return featureColumns(now).filter((_, output) => featureColumns(was)[output] === name);
  }
  const plan = planOf(section);
  const moved = Object.entries(plan.transforms).flatMap(([name, choice]) =>
    nowCalled(name).map((now) => [now, choice] as const),
  );
  return sectionOf({
    ...plan,
    columns: plan.columns?.flatMap(nowCalled),
    transforms: Object.fromEntries(moved),
  });
}
