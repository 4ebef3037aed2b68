import type { Bars } from "#kernel-exports";
import { at, gather, indices } from "../../core/columns.ts";
import type { Kernels } from "../../core/kernels/kernels.ts";
import type { Column } from "../../core/kernels/shapes.ts";
import { columnParams } from "../method.ts";
import type { ParamValues } from "../params.ts";
import type { Sampled } from "../tape.ts";
import { type Feature, inputsOf } from "./feature.ts";

const complete = new WeakMap<Column, boolean>();

function isComplete(column: Column): boolean {
  if (!(column instanceof Float64Array)) return true;
  const known = complete.get(column) ?? column.every(Number.isFinite);
  complete.set(column, known);
  return known;
}

function copyWithoutInfinities(kernels: Kernels, values: Float64Array): Float64Array {
  return kernels.hasInfinity(values)
    ? values.map((value) => (Number.isFinite(value) ? value : NaN))
    : values.slice();
}

/**
 * Bars on which an input is unknown are passed over, as if they were not there, and get no value. So a
 * source's warm-up adds to the feature's, and one gap cannot spoil a recursive average for ever.
 */
export function computeFeature(feature: Feature, sampled: Sampled, values: ParamValues): Float64Array[] {
  const { bars, column } = sampled;
  const { kernels } = sampled.tape;
  const inputs: [string, Column][] = [
    ...inputsOf(feature, values).map((name): [string, Bars[keyof Bars]] => [name, bars[name]]),
    ...columnParams(feature, values).map(([param, name]): [string, Column] => [param, column(name ?? "")]),
  ];
  const run = (given: typeof inputs): Float64Array[] => {
    const input = { kernels, sampled, ...Object.fromEntries(given) } as Parameters<Feature["run"]>[0];
    return kernels.chain(() =>
      [feature.run(input, values)].flat().map((each) => copyWithoutInfinities(kernels, each)),
    );
  };
  const gapped = inputs.map(([, each]) => each).filter((each) => !isComplete(each));
  if (gapped.length === 0) return run(inputs);

  const known = indices(bars.close.length).filter((bar) =>
    gapped.every((each) => Number.isFinite(each[bar])),
  );
  return run(inputs.map(([name, each]) => [name, gather(each, known)])).map((output) => {
    const aligned = new Float64Array(bars.close.length).fill(NaN);
    known.forEach((bar, i) => (aligned[bar] = at(output, i)));
    return aligned;
  });
}
