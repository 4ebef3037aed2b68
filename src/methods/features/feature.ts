import type { Bars } from "#kernel-exports";
import { InputError } from "../../core/errors.ts";
import type { Kernels } from "../../core/kernels/kernels.ts";
import { type MethodInfo, defaultsOf, needsOfOption } from "../method.ts";
import type { Need } from "../needs.ts";
import type { ParamValues, Params, ValuesOf } from "../params.ts";
import type { Sampled } from "../tape.ts";

export const CATEGORIES = {
  momentum: "Momentum",
  trend: "Trend",
  volatility: "Volatility",
  statistics: "Statistics",
  price_transform: "Price transforms",
  volume: "Volume",
  math: "Arithmetic",
  microstructure: "Microstructure",
  ml: "Machine learning",
  risk: "Risk",
  regime: "Regime",
  relative: "Against a benchmark",
  structure: "Structure",
  time: "Time",
  inside: "Inside the bar",
  own: "Your own",
};

export type Category = keyof typeof CATEGORIES;

export const SCALES: Record<Feature["scale"], string> = {
  level: "A level of its source",
  units: "In units of price or volume",
  free: "Scale-free",
};

/** The bars' columns that a feature can read, and what each needs of the data. */
const BAR_INPUTS = {
  open: ["range"],
  high: ["range"],
  low: ["range"],
  close: [],
  volume: ["volume"],
  ticks: ["ticks"],
  dollarValue: ["ticks", "volume"],
  buyVolume: ["flow"],
  sellVolume: ["flow"],
  openTime: [],
  closeTime: [],
} as const satisfies Partial<Record<keyof Bars, readonly Need[]>>;

export type BarInput = keyof typeof BAR_INPUTS;

type ColumnsOf<P extends Params> = {
  [K in keyof P as P[K]["kind"] extends "column" ? K : never]: Float64Array;
};

/** The declared bar columns, and each column parameter's values under its name. None has an unknown value. */
export type FeatureInput<I extends BarInput, P extends Params> = {
  kernels: Kernels;
  sampled: Sampled;
} & Pick<Bars, I> &
  ColumnsOf<P>;

export interface FeatureDeclaration<I extends BarInput, P extends Params, Values> extends Omit<
  MethodInfo<P>,
  "needs"
> {
  aliases?: readonly string[];
  category: Category;
  tags: readonly string[];
  /** In plain text. `n` is the period, `x` the source. */
  formula: string;
  /** Who devised it, or whose definition it follows. */
  reference: string;
  /** The title and formula of each of its types, if it has several. */
  variants?: Readonly<Record<string, { title: string; formula: string }>>;
  /** The TA-Lib function that it equals. */
  talib?: string;
  /**
   * Whether it is a level of its source, which can be drawn over it; is otherwise in the units of price or
   * volume; or stays the same when those are rescaled.
   */
  scale: "level" | "units" | "free";
  inputs: readonly I[];
  /** Those of them that it reads under these values, if not all. */
  uses?: (values: Values) => readonly I[];
  /** What it reads besides columns: the trades inside each bar, or the result of its SQL. */
  reads?: "ticks" | "sql";
  /** Beyond those of its inputs. */
  needs?: readonly Need[];
  /** The names of its columns, if it has several. */
  outputs?: (values: Values) => readonly string[] | undefined;
  /** The number of leading bars that lack a value in some output. */
  warmUp: (values: Values) => number;
  /** One value a bar for each output, from that bar and earlier ones, NaN where unknown. */
  run: (input: FeatureInput<I, P>, values: Values) => Float64Array | Float64Array[];
}

export type Feature = FeatureDeclaration<BarInput, Params, ParamValues> & {
  /** At its defaults. */
  needs: readonly Need[];
  needsUnder: (values: ParamValues) => Need[];
};

export function inputsOf(
  { inputs, uses }: Pick<Feature, "inputs" | "uses">,
  values: ParamValues,
): readonly BarInput[] {
  return uses?.(values) ?? inputs;
}

export function feature<const I extends BarInput, P extends Params>(
  declaration: FeatureDeclaration<I, P, NoInfer<ValuesOf<P>>>,
): Feature {
  // Values are checked against `params` when a recipe is read, so their type can be forgotten here.
  const declared = declaration as unknown as Feature;
  const needsUnder = (values: ParamValues): Need[] => [
    ...new Set([
      ...inputsOf(declared, values).flatMap((input) => BAR_INPUTS[input]),
      // Prices must be above zero only to make returns of them.
      ...(declaration.needs ?? []).filter(
        (need) => need !== "positive_prices" || values.source_holds !== "returns",
      ),
      ...Object.keys(declared.params).flatMap((name) => needsOfOption(declared, name, values[name])),
    ]),
  ];
  return { ...declared, needs: needsUnder(defaultsOf(declaration.params)), needsUnder };
}

/** Refuses values that are each in range, and do not fit together. */
export function demand(holds: boolean, name: string, rule: string): void {
  if (!holds) throw new InputError(`features: ${name} needs ${rule}.`, "features");
}
