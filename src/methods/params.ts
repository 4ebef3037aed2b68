// Typed parameters. Forms, validation and the docs' tables are all made from these.
import * as z from "zod/mini";
import { counted, listed } from "../core/text.ts";
import { isTimeZone } from "../core/time-zone.ts";
import { parseDuration } from "../core/time.ts";
import { MOST_TIMES, readTimeList } from "./events/time-list.ts";

export type ParamValue = number | string | boolean;
export type ParamValues = Readonly<Record<string, ParamValue | undefined>>;

interface Described<T extends ParamValue> {
  title: string;
  help: string;
  /** A parameter without a default is automatic: its method chooses a value from the data. */
  default?: T;
  /** Hides the control while the other values give the parameter no effect. */
  appliesWhen?: (values: ParamValues) => boolean;
  /** The parameter that gives this one its meaning. When that changes, a form resets this one. */
  measuredIn?: string;
  /** It may stay empty: no value is then chosen for it. */
  isOptional?: boolean;
  /** Parameters that a form resets when this one is set, and whose setting resets this one. */
  replaces?: readonly string[];
  /** The heading under which a form folds it away. */
  group?: string;
  /** It appears in a feature's column name only when it differs from its default. */
  isMinor?: boolean;
}

interface Checked<T extends ParamValue> {
  schema: z.ZodMiniType<T>;
  /** Completes "must be …". */
  expects: string;
}

interface NumberSpec extends Described<number> {
  range: readonly [min: number, max: number];
  /** Left out, the slider spans values around the automatic one. */
  slider?: readonly [min: number, max: number];
  /** Empty only for a number that measures nothing, such as a seed. */
  unit: string | ((values: ParamValues) => string);
}

interface ChoiceSpec<V extends string> extends Described<NoInfer<V>> {
  /** Each value's title. */
  options: Readonly<Record<V, string>>;
}

interface TextSpec extends Described<string> {
  accepts: (text: string) => boolean;
  expects: string;
  /** Values to offer while the user types. */
  suggestions?: readonly string[];
  isList?: true;
}

export type NumberParam = NumberSpec & Checked<number> & { kind: "number" | "integer" };
type ChoiceParam<V extends string> = ChoiceSpec<V> & Checked<V> & { kind: "choice" };
type DurationParam = Described<string> & Checked<string> & { kind: "duration" };
type HorizonParam = Described<number | string> & Checked<number | string> & { kind: "horizon" };
type TextParam = TextSpec & Checked<string> & { kind: "text" };
type FlagParam = Described<boolean> & Checked<boolean> & { kind: "flag" };
type TimesParam = Described<string> & Checked<string> & { kind: "times" };
type ColumnParam = Described<string> & Checked<string> & { kind: "column" };

export const OFF = "off";

type Switchable<P extends Checked<ParamValue>> = Omit<P, "schema" | "default"> &
  Checked<z.infer<P["schema"]> | typeof OFF> & {
    default?: z.infer<P["schema"]> | typeof OFF;
    canBeOff: true;
  };

export type Param =
  | NumberParam
  | ChoiceParam<string>
  | DurationParam
  | HorizonParam
  | TextParam
  | FlagParam
  | ColumnParam
  | TimesParam
  | Switchable<NumberParam>
  | Switchable<HorizonParam>;
export type Params = Readonly<Record<string, Param>>;
export type ValuesOf<P extends Params> = {
  [K in keyof P]: z.infer<P[K]["schema"]> | (P[K] extends { isOptional: true } ? undefined : never);
};

function between([min, max]: NumberSpec["range"]): string {
  return `from ${min} to ${max >= 1e15 ? max.toExponential() : max}`;
}

export function number(spec: NumberSpec): NumberParam {
  const schema = z.number().check(z.gte(spec.range[0]), z.lte(spec.range[1]));
  return { ...spec, kind: "number", schema, expects: `a number ${between(spec.range)}` };
}

export function integer(spec: NumberSpec): NumberParam {
  const schema = z.int().check(z.gte(spec.range[0]), z.lte(spec.range[1]));
  return { ...spec, kind: "integer", schema, expects: `a whole number ${between(spec.range)}` };
}

export function choice<V extends string>(spec: ChoiceSpec<V>): ChoiceParam<V> {
  const values = Object.keys(spec.options) as V[];
  return { ...spec, kind: "choice", schema: z.enum(values), expects: listed(values, "or") };
}

export function text(spec: TextSpec): TextParam {
  return { ...spec, kind: "text", schema: z.string().check(z.refine(spec.accepts)) };
}

const durationSchema = z.string().check(z.refine((text) => parseDuration(text) !== undefined));
const A_DURATION = "a duration of up to ten years, such as 30s, 5m, 4h or 1d";

export function duration(spec: Described<string>): DurationParam {
  return { ...spec, kind: "duration", schema: durationSchema, expects: A_DURATION };
}

/** A number of bars, or a duration. */
export function horizon(spec: Described<number | string>): HorizonParam {
  const range = [1, 1_000_000] as const;
  const schema = z.union([z.int().check(z.gte(range[0]), z.lte(range[1])), durationSchema]);
  return {
    ...spec,
    kind: "horizon",
    schema,
    expects: `a number of bars ${between(range)}, or ${A_DURATION}`,
  };
}

/** The parameter can also be `off`, which a recipe may write as null or false. */
export function switchable<P extends NumberParam | HorizonParam>(param: P, startsOff = false): Switchable<P> {
  const schema = z.union([param.schema, z.literal(OFF)]);
  const start = startsOff ? OFF : param.default;
  return {
    ...param,
    schema,
    expects: `${param.expects}, or ${OFF}`,
    default: start,
    canBeOff: true,
  } as unknown as Switchable<P>;
}

const MOST_IN_A_LIST = 12;

export function itemsOf(list = ""): (number | string)[] {
  const items = list.split(/[\s,;]+/).filter((item) => item !== "");
  return items.map((item) => (Number.isFinite(Number(item)) ? Number(item) : item));
}

/** Distinct values of `item`, held as one text. A recipe may also write them as a list. */
export function list(item: Param, spec: Described<string>): TextParam {
  const accepts = (written: string): boolean => {
    const items = itemsOf(written);
    const fits = items.length <= MOST_IN_A_LIST && (items.length > 0 || spec.isOptional === true);
    return (
      fits &&
      new Set(items).size === items.length &&
      items.every((each) => item.schema.safeParse(each).success)
    );
  };
  const param = text({
    ...spec,
    accepts,
    expects: `a list of up to ${MOST_IN_A_LIST} distinct values, each ${item.expects}`,
  });
  const joined = z.transform((value) =>
    Array.isArray(value) || typeof value === "number" ? [value].flat().join(", ") : value,
  );
  return { ...param, isList: true, schema: z.pipe(joined, param.schema) };
}

/** The parameter without a default, which may stay empty. */
export function optional<P extends Param>(param: P): P & { isOptional: true } {
  return Object.assign({ ...param, default: undefined } as P, { isOptional: true } as const);
}

/** Puts the parameters under one heading of a form. */
export function grouped<P extends Params>(group: string, params: P): P {
  return Object.fromEntries(Object.entries(params).map(([name, param]) => [name, { ...param, group }])) as P;
}

export function flag(spec: Described<boolean>): FlagParam {
  return { ...spec, kind: "flag", schema: z.boolean(), expects: "true or false" };
}

/** Names a column of the bars or of the user's file, which the engine loads before the method runs. */
export function column(spec: Described<string>): ColumnParam {
  const schema = z.string().check(z.minLength(1), z.maxLength(200));
  return { ...spec, kind: "column", schema, expects: "a column's name" };
}

/** A list of times, held as one text. A recipe may also write it as a list. */
export function times(spec: Described<string>): TimesParam {
  const joined = z.pipe(
    z.array(z.string()),
    z.transform((list) => list.join(" ")),
  );
  const schema = z.union([z.string(), joined]).check(z.refine((list) => readTimeList(list) !== undefined));
  const expects = `at most ${counted(MOST_TIMES, "time")} with a zone, such as 2024-01-31T14:30:00Z`;
  return { ...spec, kind: "times", schema, expects };
}

export function timeZone(spec: Described<string>): TextParam {
  return text({
    ...spec,
    accepts: isTimeZone,
    expects: "a time zone such as UTC or America/New_York",
    suggestions: [
      "UTC",
      "America/New_York",
      "America/Chicago",
      "Europe/London",
      "Europe/Berlin",
      "Europe/Athens",
      "Asia/Kolkata",
      "Asia/Shanghai",
      "Asia/Tokyo",
      "Australia/Sydney",
    ],
  });
}

/** False while the other values give the parameter no effect. */
export function applies(param: Param | undefined, values: ParamValues): boolean {
  return param?.appliesWhen?.(values) ?? true;
}

export function paramsInEffect(params: Params, values: ParamValues): [name: string, param: Param][] {
  return Object.entries(params).filter(([, param]) => applies(param, values));
}

/** What a number of this parameter counts. */
export function unitOf(param: Param, values: ParamValues): string | undefined {
  if (param.kind === "horizon") return "bars";
  if (!("unit" in param)) return undefined;
  return typeof param.unit === "function" ? param.unit(values) : param.unit;
}
