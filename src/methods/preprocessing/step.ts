import type { Kernels } from "../../core/kernels/kernels.ts";
import { type Method, methodsOf } from "../method.ts";
import type { ParamValues } from "../params.ts";

/** What a step learns from one feature's training rows. */
export type Statistics<Name extends string = string> = Readonly<Record<Name, number>>;

export interface Operation<Name extends string = string> {
  /** Given at least one value. */
  fit(training: Float64Array): Statistics<Name>;
  /** Each result depends on its own value alone, so a shuffle before it equals a shuffle after. */
  apply(values: Float64Array, fitted: Statistics<Name>): Float64Array;
}

interface StepInfo {
  /** The names of what it fits. */
  statistics: readonly string[];
  /** Two parameters, of which the first must be the smaller. */
  ordered?: readonly [string, string];
  /** Completes "The feature …", if these values suit the step badly. */
  caution?: (feature: Float64Array, values: ParamValues) => string | undefined;
}

/** A scaler or a transform. */
export type Step = Method<Kernels, Operation> & StepInfo;
export const step = methodsOf<Kernels, Operation, StepInfo>();

export function unfitted(apply: (values: Float64Array) => Float64Array): Operation {
  return { fit: () => ({}), apply };
}

export function unchanged(id: string, title: string, help: string): Step {
  return step({ id, title, help, needs: [], params: {}, statistics: [], run: () => unfitted((x) => x) });
}
