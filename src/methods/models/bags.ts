import type { Kernels } from "../../core/kernels/kernels.ts";
import { largest, sum, sumOf } from "../../core/statistics.ts";
import { type ValuesOf, choice } from "../params.ts";
import type { Examples } from "./model.ts";

export const bagParams = {
  bags: choice({
    title: "Bags",
    help: "How each tree's rows are drawn. Overlapping events make plain bags nearly alike; a bag sized by the mean uniqueness, or drawn to avoid overlap, makes the trees differ.",
    options: {
      plain: "Plain bootstrap",
      uniqueness: "Sized by uniqueness",
      sequential: "Sequential bootstrap",
    },
    default: "plain",
  }),
};

export interface Bags {
  /** The number of draws, as a share of the rows. */
  share: number;
  /** How often each row is drawn for a tree. */
  draw: (tree: number) => Int32Array;
}

export function bagsOf(
  kernels: Kernels,
  { firstBar, lastBar }: Examples,
  { bags }: ValuesOf<typeof bagParams>,
  seed: number,
): Bags {
  const rows = firstBar.length;
  let draws = rows;
  if (bags === "uniqueness") {
    const { uniqueness } = kernels.uniqueness(firstBar, lastBar, largest(lastBar) + 1);
    draws = Math.max(1, Math.round(sum(uniqueness)));
  }
  const drawn = (tree: number): Int32Array =>
    bags === "sequential"
      ? kernels.sequentialBootstrap(firstBar, lastBar, draws, seed, tree)
      : kernels.plainDraw(rows, draws, seed, tree);
  return { share: draws / rows, draw: (tree) => kernels.timesDrawn(drawn(tree), rows) };
}

/** The chance that most of `voters` are right, a tie counting half, if each is right independently with chance `p`. */
export function majorityAccuracy(voters: number, p: number): number {
  // Binomial terms relative to the likeliest, so that none overflows.
  const mode = Math.min(voters, Math.floor((voters + 1) * p));
  const terms = new Float64Array(voters + 1).fill(1, mode, mode + 1);
  for (let k = mode; k < voters; k++)
    terms[k + 1] = ((terms[k] ?? 0) * (voters - k) * p) / ((k + 1) * (1 - p));
  for (let k = mode; k > 0; k--) terms[k - 1] = ((terms[k] ?? 0) * k * (1 - p)) / ((voters - k + 1) * p);
  const right = sumOf(terms, (term, k) => (term * (Math.sign(2 * k - voters) + 1)) / 2);
  return right / sum(terms);
}
