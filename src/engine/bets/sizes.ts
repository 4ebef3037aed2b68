// From a model's predictions to bets.
import { at, numbers } from "../../core/columns.ts";
import type { Kernels } from "../../core/kernels/kernels.ts";
import { sizers } from "../../methods/bets/index.ts";
import { metaLabels } from "../../methods/labels/meta.ts";
import { rollingPercentile } from "../../methods/labels/rolling-percentile.ts";
import { type Choice, methodById } from "../../methods/method.ts";
import type { Recipe } from "../../recipe/recipe.ts";
import type { Path } from "../model/out-of-fold.ts";
import type { Classes } from "../model/problem.ts";
import { opposedClasses } from "../model/scores.ts";

/** These labels say whether a trade is worth taking. Their 0 is no reason to take the other side. */
export function takesOrPasses(labels: Choice): boolean {
  return [metaLabels.id, rollingPercentile.id].includes(labels.method);
}

/**
 * How much each row's prediction favours the label's side: the probability of +1 and half that of a
 * neutral outcome, or the predicted value of a continuous target.
 */
export function convictions(classes: Classes, { rows, predictions }: Path): Float64Array {
  const width = classes.classLabels.length;
  if (width === 0) return predictions;
  const [positive, negative] = opposedClasses(classes);
  const chance = (row: number, code: number): number => (code < 0 ? 0 : at(predictions, row * width + code));
  return numbers(rows.length, (row) =>
    classes.kind === "binary"
      ? chance(row, positive)
      : (1 + chance(row, positive) - chance(row, negative)) / 2,
  );
}

/** From −1 to 1 for each row of the path: positive takes the label's side, and negative the other. */
export function betSizes(
  kernels: Kernels,
  { labels, bets }: Pick<Recipe, "labels" | "bets">,
  classes: Classes,
  path: Path,
): Float64Array {
  const conviction = convictions(classes, path);
  if (classes.kind === "continuous") return conviction.map(Math.sign);
  const mayReverse = !takesOrPasses(labels);
  const probability = mayReverse ? conviction.map((p) => Math.max(p, 1 - p)) : conviction;
  return methodById(sizers, bets.method)
    .run({ kernels, probability }, bets)
    .map((size, row) => Math.max(0, size) * (mayReverse ? Math.sign(at(conviction, row) - 0.5) : 1));
}
