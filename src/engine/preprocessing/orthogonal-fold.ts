import { at, numbers } from "../../core/columns.ts";
import type { Kernels } from "../../core/kernels/kernels.ts";
import type { OnProgress } from "../../core/progress.ts";
import { Role, rowsWithRole } from "../../methods/validation/purge.ts";
import { type FoldTask, evaluateFold } from "../model/evaluate-fold.ts";
import { foldExamples } from "../model/fold-examples.ts";
import type { Scores } from "../model/scores.ts";
import { type Component, principalComponents } from "./components.ts";
import { fitFeatures } from "./fit-features.ts";

export type Measure = "mdi" | "mda";

export interface OrthogonalFold {
  /** `mdi` is NaN for a model without it. */
  components: (Omit<Component, "values"> & Record<Measure, number>)[];
  scores: Scores;
  /** Between each importance and 1 / the rank of the component's eigenvalue. */
  tau: Record<Measure, { hyperbolic: number; plain: number }>;
}

/** Fits the task's model to the fold's principal components, in place of its features. */
export function orthogonalFold(
  kernels: Kernels,
  { share, ...task }: FoldTask & { share: number },
  onProgress: OnProgress,
): OrthogonalFold | { message: string } {
  const { problem, roles } = task;
  const examples = foldExamples(kernels, problem, roles);
  if ("message" in examples) return examples;
  const { features } = fitFeatures(kernels, problem, roles);
  const found = principalComponents(kernels, features, rowsWithRole(roles, Role.Train), share);
  if (found.length === 0) return { message: "No feature varies over the training rows." };

  const rotated = {
    ...problem,
    names: found.map((_, i) => `PC${i + 1}`),
    features: found.map(({ values }) => values),
    preprocessing: undefined,
  };
  const shuffles = found.map((_, i) => [i]);
  const result = evaluateFold(kernels, { ...task, problem: rotated, shuffles }, onProgress);
  if ("message" in result) return result;

  const components = found.map(({ explained, loadings }, i) => ({
    explained,
    loadings,
    mdi: result.mdi?.[i] ?? NaN,
    mda: at(result.mda, i),
  }));
  const inverseRank = numbers(found.length, (i) => 1 / (i + 1));
  function tauOf(measure: Measure): OrthogonalFold["tau"][Measure] {
    const importance = Float64Array.from(components, (component) => component[measure]);
    return {
      hyperbolic: kernels.hyperbolicTau(importance, inverseRank),
      plain: kernels.kendallTau(importance, inverseRank),
    };
  }
  return { components, scores: result.scores, tau: { mdi: tauOf("mdi"), mda: tauOf("mda") } };
}
