import { Column, F64s, I32s } from "../core/column";
import { Purpose, Random, randomFor } from "../core/random";
import { sumOf } from "../core/vectors";
import { BinnedRows, SplitSearch } from "./split";

@unmanaged
class TreeLimits {
  maxDepth!: i32;
  /** Counts distinct rows, however often each was drawn. */
  minLeaf!: i32;
  maxFeatures!: i32;
}

/** One row a node; the root is node 0. */
@unmanaged
class Tree {
  feature!: I32s;
  lastLeftBin!: Column<u8>;
  /** The left child, which the right child follows; 0 for a leaf. */
  left!: I32s;
  /** Each node's weighted class shares. */
  shares!: F64s;
  /** For each feature, its share of the impurity that the tree removed. */
  importance!: F64s;
}

/** Considers features in random order, until `count` that vary in the node have been seen. */
function searchFeatures(search: SplitSearch, features: I32s, count: i32, random: Random): void {
  for (let i = 0; i < features.length && count > 0; i++) {
    const pick = i + random.below(features.length - i);
    const feature = features[pick];
    features[pick] = features[i];
    features[i] = feature;
    if (search.consider(feature)) count--;
  }
}

/** Moves the rows that go left to the front of [from, to), and returns where the others start. */
function partition(rows: I32s, from: i32, to: i32, bins: Column<u8>, offset: i32, lastLeftBin: i32): i32 {
  let middle = from;
  for (let i = from; i < to; i++) {
    // Swapping every row avoids a branch that cannot be predicted.
    const row = rows[i];
    rows[i] = rows[middle];
    rows[middle] = row;
    middle += <i32>(<i32>bins[offset + row] <= lastLeftBin);
  }
  return middle;
}

function scaleToSumOne(values: F64s): F64s {
  const total = sumOf(values, 0, values.length);
  if (total > 0) for (let i = 0; i < values.length; i++) values[i] /= total;
  return values;
}

/** A CART tree on the rows of a bag, each weighted by its weight times its `draws`. */
export function growTree(data: BinnedRows, draws: I32s, limits: TreeLimits, seed: u32, index: i32): Tree {
  const rowCount = data.classes.length;
  const classCount = data.classCount;
  const weight = Column.uninitialised<f64>(rowCount);
  const rows = Column.uninitialised<i32>(rowCount);
  let bagged = 0;
  for (let row = 0; row < rowCount; row++) {
    weight[row] = data.weight[row] * draws[row];
    rows[bagged] = row;
    bagged += <i32>(weight[row] > 0);
  }
  const features = Column.uninitialised<i32>(data.bins.length / rowCount);
  for (let i = 0; i < features.length; i++) features[i] = i;

  const capacity = 2 * max(1, bagged / limits.minLeaf);
  const feature = Column.filled<i32>(capacity, 0);
  const lastLeftBin = Column.filled<u8>(capacity, 0);
  const left = Column.filled<i32>(capacity, 0);
  const shares = Column.uninitialised<f64>(capacity * classCount);
  const gains = Column.filled<f64>(features.length, 0);
  const from = Column.filled<i32>(capacity, 0);
  const to = Column.filled<i32>(capacity, bagged);
  const depth = Column.filled<i32>(capacity, 0);

  const random = randomFor(Purpose.Split, seed, index);
  const bag: BinnedRows = { bins: data.bins, classes: data.classes, weight, classCount, level: data.level };
  const search = new SplitSearch(bag, rows, limits.minLeaf);
  let nodes = 1;
  for (let node = 0; node < nodes; node++) {
    const mixed = search.enter(from[node], to[node]);
    for (let k = 0; k < classCount; k++) {
      shares[node * classCount + k] = bagged > 0 ? search.totals[k] / search.total : 1.0 / classCount;
    }
    if (!mixed || depth[node] == limits.maxDepth || (to[node] - from[node]) >> 1 < limits.minLeaf) continue;
    searchFeatures(search, features, limits.maxFeatures, random);
    if (search.feature < 0) continue;

    const middle = partition(
      rows,
      from[node],
      to[node],
      data.bins,
      search.feature * rowCount,
      search.lastLeftBin,
    );
    feature[node] = search.feature;
    lastLeftBin[node] = <u8>search.lastLeftBin;
    gains[search.feature] += search.gain;
    left[node] = nodes;
    for (let side = 0; side < 2; side++, nodes++) {
      from[nodes] = side == 0 ? from[node] : middle;
      to[nodes] = side == 0 ? middle : to[node];
      depth[nodes] = depth[node] + 1;
    }
  }
  return {
    feature: feature.truncate(nodes),
    lastLeftBin: lastLeftBin.truncate(nodes),
    left: left.truncate(nodes),
    shares: shares.truncate(nodes * classCount),
    importance: scaleToSumOne(gains),
  };
}
