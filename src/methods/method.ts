import { InputError, type Notice } from "../core/errors.ts";
import { type Need, unmetNeed } from "./needs.ts";
import { type ParamValue, type ParamValues, type Params, type ValuesOf, paramsInEffect } from "./params.ts";

/** What forms, validation and docs know of a method. */
export interface MethodInfo<P extends Params = Params> {
  id: string;
  title: string;
  help: string;
  /** More help, which depends on the values. */
  note?: (values: ParamValues) => string;
  params: P;
  needs: readonly Need[];
  /** Further needs that come with one option of a choice: parameter, then option. */
  optionNeeds?: Readonly<Record<string, Readonly<Record<string, readonly Need[]>>>>;
  /** Sets of values that a recipe can ask for by name, as its `preset`. */
  presets?: Readonly<Record<string, { title: string; values: ParamValues }>>;
}

interface Declaration<Input, Output, P extends Params, Values> extends MethodInfo<P> {
  /** A value from the data for each automatic parameter, taking the `given` ones as they are. */
  suggest?: (input: Input, given: Partial<Values>) => Partial<Values>;
  run: (input: Input, values: Values) => Output;
  /** What the user should be told about a result. */
  review?: (input: Input, values: Values, output: Output) => Notice[];
}

export type Method<Input, Output> = Declaration<Input, Output, Params, ParamValues>;

/** A method's id and its parameters, as a recipe holds them. */
export type Choice = ParamValues & { readonly method: string };

/** Makes the function with which one stage's methods are declared; it infers their values' types. */
export function methodsOf<Input, Output, Extra = unknown>(): <P extends Params>(
  declaration: Declaration<Input, Output, P, NoInfer<ValuesOf<P>>> & Extra,
) => Method<Input, Output> & Extra {
  // Values are checked against `params` when a recipe is read, so their type can be forgotten here.
  return (declaration) => declaration as unknown as Method<Input, Output> & Extra;
}

export function methodById<M extends MethodInfo>(methods: readonly M[], id: string): M {
  const method = methods.find((candidate) => candidate.id === id);
  if (!method) throw new RangeError(`No method is declared as ${id}`);
  return method;
}

export function defaultsOf(params: Params): ParamValues {
  return Object.fromEntries(
    Object.entries(params).flatMap(([name, param]) =>
      param.default === undefined ? [] : [[name, param.default]],
    ),
  );
}

/** The further needs that come with one value of a parameter. */
export function needsOfOption(
  { optionNeeds }: Pick<MethodInfo, "optionNeeds">,
  name: string,
  value?: ParamValue,
): readonly Need[] {
  return optionNeeds?.[name]?.[String(value)] ?? [];
}

/** Throws unless the data meets the needs of the method and of its chosen options. */
export function checkNeeds(method: MethodInfo, values: ParamValues, met: readonly Need[], key: string): void {
  const unmet = unmetNeed(method.needs, met);
  if (unmet) throw new InputError(`${key}: ${method.id} ${unmet}.`, key);
  for (const name of Object.keys(method.params)) {
    const option = String(values[name]);
    const unmetByOption = unmetNeed(needsOfOption(method, name, option), met);
    if (!unmetByOption) continue;
    const optionKey = key.replace(/[^.]+$/, name);
    throw new InputError(`${optionKey}: ${option} ${unmetByOption}.`, optionKey);
  }
}

/** How a stage's parameters were settled. */
export interface Resolution {
  /** The choice with its automatic values filled in. */
  resolved: Choice;
  /** What each automatic parameter would be, also where the recipe sets it. */
  suggested: ParamValues;
}

/** Runs the chosen method of the recipe section `section`. */
export function applyChoice<Input, Output>(
  section: string,
  methods: readonly Method<Input, Output>[],
  choice: Choice,
  input: Input,
  met: readonly Need[],
): { output: Output; resolution: Resolution; notices: Notice[] } {
  const method = methodById(methods, choice.method);
  checkNeeds(method, choice, met, `${section}.method`);
  const suggested = method.suggest?.(input, choice) ?? {};
  const values = Object.keys(method.params).map((name) => [name, choice[name] ?? suggested[name]] as const);
  const resolved = {
    method: method.id,
    ...Object.fromEntries(values.filter(([, value]) => value !== undefined)),
  };
  checkNeeds(method, resolved, met, `${section}.method`);
  const output = method.run(input, resolved);
  return {
    output,
    resolution: { resolved, suggested },
    notices: method.review?.(input, resolved, output) ?? [],
  };
}

/** The parameters that name a column under these values, with those names. */
export function columnParams(
  { params }: MethodInfo,
  values: ParamValues,
): [param: string, column: string | undefined][] {
  return paramsInEffect(params, values)
    .filter(([name, param]) => param.kind === "column" && !(param.isOptional && values[name] === undefined))
    .map(([name]) => [name, values[name]?.toString()]);
}
