import type { Overlap } from "#kernel-exports";
import type { Notice } from "../../core/errors.ts";
import type { Kernels } from "../../core/kernels/kernels.ts";
import { applyChoice } from "../../methods/method.ts";
import { weightings } from "../../methods/weights/index.ts";
import { sampled } from "../bars/bars-stage.ts";
import { stage } from "../graph/stage.ts";
import { LABEL_SECTIONS, labelsStage } from "../labels/labels-stage.ts";

export const WEIGHT_SECTIONS = [...LABEL_SECTIONS, "weights"] as const;
export type WeightSections = (typeof WEIGHT_SECTIONS)[number];

const NO_CLASSES: Notice = {
  level: "warning",
  message: "These labels are continuous, so weights.class_balance leaves the labels table as it is.",
};

function balanced(kernels: Kernels, weights: Float64Array, label: Float64Array): Float64Array {
  const codes = new Map([...new Set(label)].map((value, code) => [value, code]));
  const classes = Int32Array.from(label, (value) => codes.get(value) ?? 0);
  return kernels.balanceClasses(weights, classes, codes.size);
}

/** The effective sample size. A sweep takes it for every cell, hence the plain loop. */
export function independentEvents({ uniqueness }: Overlap): number {
  let total = 0;
  for (let event = 0; event < uniqueness.length; event++) total += uniqueness[event] || 0;
  return total;
}

export const weightsStage = stage("weights", WEIGHT_SECTIONS, async (run, symbol: string) => {
  const { labels, kind } = await labelsStage(run, symbol);
  const base = await sampled(run, symbol);
  const { tape, bars } = base;
  const overlap = tape.kernels.uniqueness(labels.eventBar, labels.exitBar, bars.close.length);
  const input = { ...base, labels, overlap };
  const { output, resolution } = applyChoice("weights", weightings, run.recipe.weights, input, tape.met);
  const wantsBalance = run.recipe.weights.class_balance === true;
  const hasClasses = kind !== "continuous";
  return {
    overlap,
    independent: independentEvents(overlap),
    /** What a model is given: the balance depends on every label, those of its test rows too. */
    unbalanced: output,
    weights: wantsBalance && hasClasses ? balanced(tape.kernels, output, labels.label) : output,
    resolution,
    notices: wantsBalance && !hasClasses ? [NO_CLASSES] : [],
  };
});
