import { feature } from "./feature.ts";
import { amount, minor, source } from "./params.ts";

const MOST_WEIGHTS = 10_000;

/** The terms of (1 − lag)ᵈ down to the threshold, oldest first. */
export function fractionalWeights(d: number, threshold: number): Float64Array {
  const weights = [1];
  for (
    let k = 1, weight = -d;
    k < MOST_WEIGHTS && Math.abs(weight) >= threshold;
    k++, weight *= (k - 1 - d) / k
  )
    weights.push(weight);
  return Float64Array.from(weights).reverse();
}

export const fractionalFeatures = [
  feature({
    id: "ffdiff",
    aliases: ["fractional_difference"],
    title: "Fractional difference",
    help: "Removes just enough of a trend to be stationary, and keeps the rest of its memory.",
    category: "ml",
    tags: ["memory"],
    formula: "Σ wₖ × (x k bars earlier), where w₀ = 1 and wₖ = −wₖ₋₁ (d − k + 1) / k, while |wₖ| ≥ threshold",
    reference: "López de Prado",
    scale: "units",
    inputs: [],
    params: {
      d: amount(
        "Order d",
        "0 leaves the source as it is, and 1 is the plain difference.",
        "order",
        0.5,
        [0, 2],
        [0, 1],
      ),
      threshold: minor(
        amount(
          "Least weight",
          "Smaller weights are cut off. A larger value shortens the warm-up.",
          "weight",
          1e-5,
          [1e-9, 0.5],
          [1e-5, 0.002],
        ),
      ),
      source,
    },
    warmUp: ({ d, threshold }) => fractionalWeights(d, threshold).length - 1,
    run: ({ kernels, source: x }, { d, threshold }) =>
      kernels.weightedWindow(x, fractionalWeights(d, threshold)),
  }),
];
