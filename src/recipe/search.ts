import { InputError } from "../core/errors.ts";
import { quoted } from "../core/text.ts";
import { type Choice, methodById } from "../methods/method.ts";
import { models } from "../methods/models/index.ts";
import { OFF, type Param, type ParamValue } from "../methods/params.ts";
import { MOST_TRIALS, searches } from "../methods/search/index.ts";
import { type Dimension, RANGE_KINDS, type Space } from "../methods/search/space.ts";
import {
  isMapping,
  readList,
  readMapping,
  readMethod,
  readParam,
  readParams,
  rejectUnknownKeys,
} from "./checks.ts";

export interface SearchOptions {
  readonly method: string;
  /** Left out, it is the model's own. */
  readonly space?: Space;
  readonly [param: string]: ParamValue | Space | undefined;
}

/** The search's method and its parameters, without the space. */
export function searchChoice({ space: _space, ...choice }: SearchOptions): Choice {
  return choice as Choice;
}

function readValues(param: Param, value: unknown, key: string, most: number): ParamValue[] {
  return readList(value, key, most).map((each, i) => readParam(param, each, `${key}[${i}]`));
}

function readRange(param: Param, value: unknown, key: string): Dimension {
  if (!("range" in param))
    throw new InputError(`${key} must be a list of values, not ${quoted(value)}.`, key);
  const mapping = readMapping(value, key);
  rejectUnknownKeys(mapping, RANGE_KINDS, key);
  const [kind, ...others] = Object.keys(mapping);
  if (!kind || others.length > 0) throw new InputError(`${key} takes one of uniform and log_uniform.`, key);
  const rangeKey = `${key}.${kind}`;
  const [low = NaN, high = NaN] = readValues(param, mapping[kind], rangeKey, 2).map(Number);
  if (!(low <= high))
    throw new InputError(
      `${rangeKey} must be a low and then a high value, not ${quoted(mapping[kind])}.`,
      rangeKey,
    );
  if (kind === "uniform") return { uniform: [low, high] };
  if (low <= 0) throw new InputError(`${rangeKey} must start above 0.`, rangeKey);
  return { log_uniform: [low, high] };
}

function readDimension(param: Param, value: unknown, key: string): Dimension {
  if (isMapping(value)) return readRange(param, value, key);
  const values = readValues(param, value, key, MOST_TRIALS);
  if (values.length === 0) throw new InputError(`${key} needs at least one value.`, key);
  return [...new Set(values)];
}

function readSpace(value: unknown, model: Choice): Space {
  const key = "search.space";
  const { params } = methodById(models, model.method);
  const mapping = readMapping(value, key);
  rejectUnknownKeys(mapping, Object.keys(params), key);
  const searched = Object.entries(params).filter(([name]) => mapping[name] !== undefined);
  if (searched.length === 0) throw new InputError(`${key} needs at least one parameter.`, key);
  return Object.fromEntries(
    searched.map(([name, param]) => [name, readDimension(param, mapping[name], `${key}.${name}`)]),
  );
}

export function readSearch(value: unknown, model: Choice): SearchOptions {
  const mapping = readMapping(value, "search");
  if (Object.keys(mapping).length === 0) return { method: OFF };
  const { id, params } = readMethod(mapping.method, searches, "search.method");
  return {
    method: id,
    ...readParams(params, mapping, "search", id === OFF ? ["method"] : ["method", "space"]),
    ...(mapping.space !== undefined && { space: readSpace(mapping.space, model) }),
  };
}
