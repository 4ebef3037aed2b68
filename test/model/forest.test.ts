import fc from "fast-check";
import { expect, test } from "vitest";
import { kernels } from "../support/kernels.ts";
import { uniforms } from "../support/random.ts";
import { sum } from "../support/reference/statistics.ts";
import { expectValues } from "../support/rows.ts";

const CLASSES = [0, 1, 2];
const weightOf = (rows) => rows.reduce((total, row) => total + row.weight * row.draws, 0);
const sharesOf = (rows) => CLASSES.map((k) => weightOf(rows.filter((row) => row.k === k)) / weightOf(rows));
const impurity = (rows) => weightOf(rows) * sharesOf(rows).reduce((rest, p) => rest - p * p, 1);
const cutAt = (rows, feature, bin) =>
  [true, false].map((side) => rows.filter((row) => row.x[feature] <= bin === side));
const gainOf = (rows, [left, right]) => impurity(rows) - impurity(left) - impurity(right);

function bestGain(rows, minLeaf) {
  const cuts = rows.flatMap((row) => row.x.map((bin, feature) => cutAt(rows, feature, bin)));
  const legal = cuts.filter((sides) => sides.every((side) => side.length >= minLeaf));
  return Math.max(0, ...legal.map((sides) => gainOf(rows, sides)));
}

test("every node holds the best split that an exhaustive search finds, and predicts its rows' shares", () => {
  const row = fc.record({
    x: fc.tuple(fc.nat(63), fc.nat(5), fc.nat(1)),
    k: fc.nat(2),
    weight: fc.nat(30).map((n) => (n + 1) / 7),
    draws: fc.nat(3),
  });
  const tables = fc.array(row, { maxLength: 60, size: "max" }).filter((rows) => weightOf(rows) > 0);
  const limit = fc.integer({ min: 1, max: 6 });
  const property = fc.property(tables, limit, limit, (all, maxDepth, minLeaf) => {
    const bins = Uint8Array.from([0, 1, 2].flatMap((feature) => all.map(({ x }) => x[feature])));
    const classes = Uint8Array.from(all, ({ k }) => k);
    const data = {
      bins,
      classes,
      weight: Float64Array.from(all, ({ weight }) => weight),
      classCount: 3,
      level: new Float64Array(),
    };
    const bag = Int32Array.from(all, ({ draws }) => draws);
    const tree = kernels.growTree(data, bag, { maxDepth, minLeaf, maxFeatures: 3 }, 1, 0);
    const forest = { ...tree, sizes: Int32Array.of(tree.left.length), classCount: 3 };
    const predicted = kernels.predictForest(forest, bins, all.length);
    const gains = [0, 0, 0];

    function check(node, rows, depth) {
      const best = depth < maxDepth ? bestGain(rows, minLeaf) : 0;
      if (tree.left[node] === 0) {
        expect(best).toBeCloseTo(0, 9);
        for (const i of rows.map((each) => all.indexOf(each))) {
          expectValues(predicted.subarray(3 * i, 3 * i + 3), sharesOf(rows));
        }
        return;
      }
      const sides = cutAt(rows, tree.feature[node], tree.lastLeftBin[node]);
      expect(Math.min(...sides.map((side) => side.length))).toBeGreaterThanOrEqual(minLeaf);
      expect(gainOf(rows, sides)).toBeCloseTo(best, 9);
      gains[tree.feature[node]] += best;
      sides.forEach((side, i) => check(tree.left[node] + i, side, depth + 1));
    }

    check(
      0,
      all.filter(({ draws }) => draws > 0),
      0,
    );
    const total = gains[0] + gains[1] + gains[2] || 1;
    gains.forEach((gain, i) => expect(tree.importance[i]).toBeCloseTo(gain / total, 9));
  });
  fc.assert(property, { seed: 1, numRuns: 200 });
});

test("bins hold equal counts, and few distinct values get a bin each", () => {
  const values = Float64Array.from({ length: 640 }, (_, i) => i * i);
  expect([...kernels.binValues(values, kernels.binEdges(values))]).toEqual(
    [...values.keys()].map((i) => Math.floor(i / 10)),
  );
  const few = Float64Array.of(-1e308, 1, 1, 1 + 2 ** -52, 1 + 2 ** -51, 1e308);
  expect([...kernels.binValues(few, kernels.binEdges(few))]).toEqual([0, 1, 1, 2, 3, 4]);
});

test("a bag has as many draws as rows and leaves out about 1/e of them", () => {
  const draws = kernels.timesDrawn(kernels.plainDraw(20_000, 20_000, 1, 0), 20_000);
  expect(sum(draws)).toBe(20_000);
  expect(draws.filter((count) => count === 0).length / 20_000).toBeCloseTo(1 / Math.E, 1.7);
});

test("a continuous target is split where the squared error falls most", () => {
  const random = uniforms(3);
  for (let trial = 0; trial < 50; trial++) {
    const rows = Array.from({ length: 30 }, () => ({
      bin: Math.floor(20 * random()),
      y: random(),
      w: random(),
    }));
    const meanOf = (some) =>
      some.reduce((sum, { y, w }) => sum + y * w, 0) / some.reduce((sum, { w }) => sum + w, 0);
    const errorOf = (some) => some.reduce((sum, { y, w }) => sum + w * (y - meanOf(some)) ** 2, 0);
    const sides = (cut) => [rows.filter(({ bin }) => bin <= cut), rows.filter(({ bin }) => bin > cut)];
    const errorAt = (cut) => errorOf(sides(cut)[0]) + errorOf(sides(cut)[1]);
    const data = {
      bins: Uint8Array.from(rows, ({ bin }) => bin),
      classes: new Uint8Array(30),
      classCount: 2,
      weight: Float64Array.from(rows, ({ w }) => w),
      level: Float64Array.from(rows, ({ y }) => y),
    };
    const tree = kernels.growTree(
      data,
      new Int32Array(30).fill(1),
      { maxDepth: 1, minLeaf: 1, maxFeatures: 1 },
      1,
      0,
    );
    const [cut] = tree.lastLeftBin;
    expectValues(
      [errorAt(cut), tree.shares[3], tree.shares[5]],
      [Math.min(...rows.map(({ bin }) => errorAt(bin))), ...sides(cut).map(meanOf)],
    );
  }
});
