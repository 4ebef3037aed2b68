import type { Tree } from "#kernel-exports";
import { at, concatenate, numbers } from "../../core/columns.ts";
import { largest, smallest, sum, sumOf } from "../../core/statistics.ts";
import { type ValuesOf, integer } from "../params.ts";
import { bagParams, bagsOf, majorityAccuracy } from "./bags.ts";
import { type Examples, type FitContext, type Fitted, model, shuffled } from "./model.ts";

const params = {
  trees: integer({
    title: "Trees",
    help: "More trees give steadier results, and take longer.",
    range: [1, 5000],
    unit: "trees",
    slider: [10, 1000],
    default: 200,
  }),
  max_depth: integer({
    title: "Depth",
    help: "The most splits between a tree's root and a leaf. Deep trees memorise noisy labels.",
    range: [1, 64],
    unit: "splits",
    slider: [1, 20],
    default: 5,
  }),
  min_leaf: integer({
    title: "Leaf size",
    help: "The fewest rows in a leaf. Overlapping events repeat one outcome, so a leaf needs many.",
    range: [1, 1_000_000_000],
    unit: "rows",
  }),
  max_features: integer({
    title: "Features per split",
    help: "How many features, drawn at random, each split chooses from.",
    range: [1, 1000],
    unit: "features",
    slider: [1, 20],
  }),
  ...bagParams,
};

/** The mean over trees of each feature's share of the tree's impurity decrease. */
function impurityShares(trees: readonly Tree[], featureCount: number): Float64Array {
  const sums = numbers(featureCount, (i) => sumOf(trees, (tree) => at(tree.importance, i)));
  const total = sum(sums);
  return total > 0 ? sums.map((share) => share / total) : sums;
}

function fitForest(training: Examples, context: FitContext, settings: ValuesOf<typeof params>): Fitted {
  const { kernels, seed, onProgress } = context;
  const { label } = training;
  const isContinuous = training.classCount === 0;
  const classCount = isContinuous ? 2 : training.classCount;
  const lowest = smallest(label);
  const range = largest(label) - lowest;
  const bags = bagsOf(kernels, training, settings, seed);
  const limits = {
    maxDepth: settings.max_depth,
    minLeaf: Math.max(1, Math.round(settings.min_leaf * bags.share)),
    maxFeatures: settings.max_features,
  };
  const edges = training.features.map((values) => kernels.binEdges(values.toSorted()));
  const binned = (features: readonly Float64Array[]): Uint8Array[] =>
    features.map((values, i) => kernels.binValues(values, at(edges, i)));

  const rows = {
    bins: kernels.keep(concatenate(binned(training.features))),
    classes: kernels.keep(training.classes),
    weight: kernels.keep(training.weight),
    classCount,
    level: kernels.keep(
      isContinuous ? kernels.rescale(label, { centre: lowest, spread: range }) : new Float64Array(),
    ),
  };
  const trees = Array.from({ length: settings.trees }, (_, tree) => {
    onProgress(tree / settings.trees);
    return kernels.growTree(rows, bags.draw(tree), limits, seed, tree);
  });
  const forest = {
    sizes: Int32Array.from(trees, (tree) => tree.left.length),
    feature: kernels.keep(concatenate(trees.map((tree) => tree.feature))),
    lastLeftBin: kernels.keep(concatenate(trees.map((tree) => tree.lastLeftBin))),
    left: kernels.keep(concatenate(trees.map((tree) => tree.left))),
    shares: kernels.keep(concatenate(trees.map((tree) => tree.shares))),
    classCount,
  };

  return {
    impurityShares: impurityShares(trees, edges.length),
    predictorFor(features) {
      const columns = binned(features);
      return (shuffle) => {
        const count = at(columns, 0).length;
        const votes = kernels.predictForest(forest, shuffled(columns, shuffle), count);
        return isContinuous ? numbers(count, (row) => lowest + range * at(votes, 2 * row + 1)) : votes;
      };
    },
  };
}

export const randomForest = model({
  id: "random_forest",
  title: "Random forest",
  help: "The mean vote of many decision trees, each grown on its own random draw of the rows and features.",
  needs: [],
  params,
  suggest: ({ rows, features }) => ({
    min_leaf: Math.max(1, Math.round(rows / 50)),
    max_features: Math.max(1, Math.floor(Math.sqrt(features))),
  }),
  searchSpace: ({ rows, features }) => ({
    max_depth: [2, 4, 8],
    min_leaf: { log_uniform: [Math.ceil(rows / 200), Math.ceil(rows / 10)] },
    max_features: [...new Set([1, Math.floor(Math.sqrt(features)), Math.ceil(features / 2)])],
  }),
  note: ({ trees }) => {
    const percent = (100 * majorityAccuracy(Number(trees), 0.52)).toFixed(1);
    return `In theory, if each of ${trees} trees were right 52% of the time, their majority would be right ${percent}% of the time. That needs independent errors, and trees grown on one history are far from that.`;
  },
  run: (_size, values) => (training, context) => fitForest(training, context, values),
});
