import { at, concatenate, gather } from "../../core/columns.ts";
import type { Kernels } from "../../core/kernels/kernels.ts";
import { sum } from "../../core/statistics.ts";

export interface Component {
  /** Its share of the standardised training rows' variance. */
  explained: number;
  /** For each feature. */
  loadings: Float64Array;
  /** For every row. */
  values: Float64Array;
}

/** Less is rounding error, left by features that repeat each other. */
const LEAST_SHARE = 1e-12;

/** The fewest leading principal components that explain `share` of the training rows' variance. */
export function principalComponents(
  kernels: Kernels,
  features: readonly Float64Array[],
  trainingRows: Int32Array,
  share: number,
): Component[] {
  const count = features.length;
  const standardised = features.map((values) =>
    kernels.rescale(values, kernels.standardScale(gather(values, trainingRows), 1)),
  );
  const training = concatenate(standardised.map((values) => gather(values, trainingRows)));
  const axes = kernels.principalAxes(training, count);
  const total = sum(axes.variances);
  const everyRow = kernels.keep(concatenate(standardised));
  const components: Component[] = [];
  for (let axis = 0, reached = 0; axis < count && reached < share; axis++) {
    const explained = at(axes.variances, axis) / total;
    if (!(explained > LEAST_SHARE)) break;
    const loadings = axes.loadings.slice(axis * count, (axis + 1) * count);
    components.push({ explained, loadings, values: kernels.projectOnto(everyRow, loadings) });
    reached += explained;
  }
  return components;
}
