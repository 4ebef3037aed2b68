// The checks that every part of a recipe shares, and their messages.
import { closest, distance } from "fastest-levenshtein";
import { InputError } from "../core/errors.ts";
import { listed, quoted } from "../core/text.ts";
import { type MethodInfo, methodById } from "../methods/method.ts";
import { OFF, type Param, type ParamValue, type ParamValues, type Params } from "../methods/params.ts";

export type Mapping = Readonly<Record<string, unknown>>;

function childKey(parent: string, name: string): string {
  return parent ? `${parent}.${name}` : name;
}

function hint(word: string, known: readonly string[]): string {
  const typed = word.slice(0, 60).toLowerCase();
  const nearest = closest(typed, known);
  if (distance(typed, nearest) <= Math.max(2, nearest.length / 2)) return `Did you mean ${nearest}?`;
  return `The nearest is ${nearest}${known.length <= 12 ? `, of ${listed(known, "and")}` : ""}.`;
}

export function isMapping(value: unknown): value is Mapping {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** A key left out, or left empty, is an empty mapping. */
export function readMapping(value: unknown, key: string): Mapping {
  if (value === undefined || value === null) return {};
  if (isMapping(value)) return value;
  throw new InputError(
    `${key || "A recipe"} must be a mapping of keys to values, not ${quoted(value)}.`,
    key,
  );
}

export function rejectUnknownKeys(mapping: Mapping, known: readonly string[], key: string): void {
  const unknown = Object.keys(mapping).find((name) => !known.includes(name));
  if (unknown === undefined) return;
  const advice = known.length > 0 ? hint(unknown, known) : `${key} takes no keys.`;
  throw new InputError(
    `Unknown key ${childKey(key, unknown.slice(0, 60))}. ${advice}`,
    childKey(key, unknown),
  );
}

export function readName(value: unknown, known: readonly string[], key: string): string {
  if (typeof value === "string" && known.includes(value)) return value;
  if (value === undefined) throw new InputError(`${key} is missing.`, key);
  throw new InputError(
    `${key} cannot be ${quoted(value)}. ${hint(typeof value === "string" ? value : "", known)}`,
    key,
  );
}

export function readMethod<M extends MethodInfo>(value: unknown, methods: readonly M[], key: string): M {
  const ids = methods.map(({ id }) => id);
  return methodById(methods, readName(value, ids, key));
}

export function readParam(param: Param, value: unknown, key: string): ParamValue {
  const result = param.schema.safeParse(
    "canBeOff" in param && (value === null || value === false) ? OFF : value,
  );
  if (result.success) return result.data;
  throw new InputError(`${key} must be ${param.expects}, not ${quoted(value)}.`, key);
}

/**
 * Checks the values and fills in defaults. Automatic parameters that are not given stay out. Any key but
 * theirs and the `others` is refused.
 */
export function readParams(
  params: Params,
  mapping: Mapping,
  key: string,
  others: readonly string[] = [],
): ParamValues {
  rejectUnknownKeys(mapping, [...Object.keys(params), ...others], key);
  const values: Record<string, ParamValue> = {};
  for (const [name, param] of Object.entries(params)) {
    const value = mapping[name] === undefined ? param.default : mapping[name];
    if (value !== undefined) values[name] = readParam(param, value, childKey(key, name));
  }
  return values;
}

/** A key left out, or left empty, is an empty list. */
export function readList(value: unknown, key: string, most: number): unknown[] {
  if (value === undefined || value === null) return [];
  if (Array.isArray(value) && value.length <= most) return value;
  throw new InputError(`${key} must be a list of at most ${most}, not ${quoted(value)}.`, key);
}
