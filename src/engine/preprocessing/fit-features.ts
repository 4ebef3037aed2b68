import { at, gather } from "../../core/columns.ts";
import { InputError } from "../../core/errors.ts";
import type { Kernels } from "../../core/kernels/kernels.ts";
import { type FeatureState, type FoldState, type Plan, stepsOf } from "../../methods/preprocessing/plan.ts";
import { Role, rowsWithRole } from "../../methods/validation/purge.ts";
import { FITTED_KEY } from "../../recipe/fitted-folds.ts";

export interface Preparable {
  names: readonly string[];
  features: readonly Float64Array[];
  preprocessing?: Plan & {
    /** Loaded state, by `foldKey`. Folds that a study cuts for itself are not among them, and fit their own. */
    given?: ReadonlyMap<string, FoldState | null>;
  };
}

/** Each change of role, which tells a fold from any other. */
export function foldKey(roles: Uint8Array): string {
  let key = String(roles.length);
  roles.forEach((role, row) => {
    if (role !== roles[row - 1]) key += ` ${row}:${role}`;
  });
  return key;
}

/**
 * Every row's features as this fold's model sees them, and what was fitted on its training rows.
 * Without training rows nothing can be fitted, and the state is null.
 */
export function fitFeatures(
  kernels: Kernels,
  { names, features, preprocessing }: Preparable,
  roles: Uint8Array,
): { features: readonly Float64Array[]; state: FoldState | null } {
  const trainingRows = rowsWithRole(roles, Role.Train);
  if (!preprocessing || trainingRows.length === 0) return { features, state: null };
  const given = preprocessing.given?.get(foldKey(roles));
  const state: Record<string, FeatureState> = {};
  const prepared = features.map((raw, i) => {
    const name = at(names, i);
    let values = raw;
    for (const { slot, step, choice } of stepsOf(preprocessing, name)) {
      const operation = step.run(kernels, choice);
      const fits = step.statistics.length > 0;
      const statistics = fits ? (given?.[name]?.[slot] ?? operation.fit(gather(values, trainingRows))) : {};
      if (fits) state[name] = { ...state[name], [slot]: statistics };
      values = operation.apply(values, statistics);
    }
    if (values !== raw && !values.every(Number.isFinite)) {
      const key = given ? FITTED_KEY : "preprocessing";
      throw new InputError(`${key} makes values of ${name} too large to hold.`, key);
    }
    return values;
  });
  return { features: prepared, state };
}
