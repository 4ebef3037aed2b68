import { type Choice, methodById } from "../method.ts";
import { fixedHorizon, returnSign } from "./forward.ts";
import { type Labeler, UNLABELLED } from "./labeler.ts";
import { metaLabels } from "./meta.ts";
import { quantileLabels } from "./quantile.ts";
import { rollingPercentile } from "./rolling-percentile.ts";
import { trendScanning } from "./trend-scanning.ts";
import { tripleBarrier } from "./triple-barrier.ts";

export const labelers: readonly Labeler[] = [
  tripleBarrier,
  metaLabels,
  fixedHorizon,
  returnSign,
  quantileLabels,
  rollingPercentile,
  trendScanning,
];

/** The `barrier_hit` text of each Outcome, in the order of its codes. */
export function outcomeNames(choice: Choice): string[] {
  return [...methodById(labelers, choice.method).classes(choice), ...UNLABELLED];
}
