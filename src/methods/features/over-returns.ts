// For features that are defined on one-bar returns.
import { concatenate } from "../../core/columns.ts";
import type { Kernels } from "../../core/kernels/kernels.ts";
import { type ParamValues, type Params, type ValuesOf, choice } from "../params.ts";
import {
  type BarInput,
  type Feature,
  type FeatureDeclaration,
  type FeatureInput,
  feature,
} from "./feature.ts";
import { source } from "./params.ts";

export const returnsParams = {
  source,
  source_holds: choice({
    title: "The source holds",
    help: "Prices are first turned into one-bar simple returns. Returns are taken as they are.",
    options: { prices: "Prices", returns: "Returns" },
    default: "prices",
    isMinor: true,
  }),
};

type Values = Pick<ValuesOf<typeof returnsParams>, "source_holds">;

/** The bars that making returns adds to a warm-up. */
export function returnsLag({ source_holds }: Values): number {
  return source_holds === "prices" ? 1 : 0;
}

/** Runs `compute` from the first return on. `aligned` cuts another column to the same bars. */
export function overReturns(
  input: { kernels: Kernels; source: Float64Array },
  values: Values,
  compute: (
    returns: Float64Array,
    aligned: (column: Float64Array) => Float64Array,
  ) => Float64Array | Float64Array[],
): Float64Array[] {
  const lag = Math.min(returnsLag(values), input.source.length);
  const aligned = (column: Float64Array): Float64Array => column.subarray(lag);
  const returns = lag > 0 ? input.kernels.returns(input.source, 1) : input.source;
  const lead = new Float64Array(lag).fill(NaN);
  return [compute(aligned(returns), aligned)].flat().map((output) => concatenate([lead, output]));
}

interface ReturnsDeclaration<I extends BarInput, P extends Params, V> extends Omit<
  FeatureDeclaration<I, P, V>,
  "needs" | "warmUp" | "run"
> {
  /** The number of leading returns that lack a value in some output. */
  warmUp: (values: V) => number;
  /** Every column starts with the first return, `r`. */
  run: (input: FeatureInput<I, P> & { r: Float64Array }, values: V) => Float64Array | Float64Array[];
}

/** A feature of the source's returns. It gains the two parameters that say where those come from. */
export function featureOfReturns<const I extends BarInput, P extends Params>(
  declaration: ReturnsDeclaration<I, P, NoInfer<ValuesOf<P>>>,
): Feature {
  // Values are checked against `params` when a recipe is read, so their type can be forgotten here.
  const { params, warmUp, run, ...described } = declaration as unknown as ReturnsDeclaration<
    BarInput,
    {},
    ParamValues
  >;
  return feature({
    ...described,
    needs: ["positive_prices"],
    params: { ...params, ...returnsParams },
    warmUp: (values) => returnsLag(values) + warmUp(values),
    run: (input, values) =>
      overReturns(input, values, (r, aligned) => {
        const columns = Object.entries(input).map(([name, each]) => [
          name,
          each instanceof Float64Array ? aligned(each) : each,
        ]);
        return run({ ...(Object.fromEntries(columns) as typeof input), r }, values);
      }),
  });
}
