import fc from "fast-check";
import { expect, test } from "vitest";
import { outOfFold } from "../../src/engine/model/out-of-fold.ts";
import { splitters } from "../../src/methods/validation/index.ts";
import {
  Role,
  assignRoles,
  embargoRows,
  equalBlocks,
  rowsWithRole,
} from "../../src/methods/validation/purge.ts";
import { splitBy } from "./support.ts";

const spansOf = (count, length) => ({
  start: BigInt64Array.from({ length: count }, (_, i) => BigInt(i)),
  end: BigInt64Array.from({ length: count }, (_, i) => BigInt(i + length)),
});
const having = (roles, role) => [...rowsWithRole(roles, role)];

test("events that run into the test are purged", () => {
  expect(having(assignRoles(spansOf(10, 2), [[5, 10]], 0), Role.Train)).toEqual([0, 1, 2]);
});

test("rows between two test blocks stay in training", () => {
  const roles = assignRoles(
    spansOf(12, 1),
    [
      [2, 3],
      [9, 10],
    ],
    0,
  );
  expect(having(roles, Role.Train)).toEqual([0, 4, 5, 6, 7, 11]);
});

test("the embargo starts where the purge ends", () => {
  const roles = assignRoles(spansOf(17, 2), [[0, 10]], 3);
  expect(having(roles, Role.Purged)).toEqual([10, 11]);
  expect(having(roles, Role.Embargoed)).toEqual([12, 13, 14]);
  expect(having(roles, Role.Train)).toEqual([15, 16]);
});

test("the embargo's row count equals whole-number arithmetic", () => {
  for (const rows of [0, 1, 100, 101, 300, 5000, 1_000_001]) {
    for (let thousandths = 0; thousandths <= 500; thousandths++) {
      expect(embargoRows(rows, thousandths / 1000)).toBe(Math.floor((rows * thousandths + 999) / 1000));
    }
  }
});

test("the first folds take the spare rows", () => {
  expect(equalBlocks(11, 3).flat()).toEqual([0, 4, 4, 8, 8, 11]);
});

const drawn = (folds) => folds.map((roles) => Array.from(roles, (role) => "-Tpe "[role]).join(""));

test.each([
  [{ method: "train_test", train_share: 0.75 }, ["-------epTTT"]],
  [{ method: "walk_forward", folds: 2 }, ["----epTTT   ", "-------epTTT"]],
  [{ method: "walk_forward", folds: 2, window: "rolling" }, ["----epTTT   ", "   ----epTTT"]],
])("%j trains on the past alone", (validation, expected) => {
  expect(drawn(splitBy(spansOf(12, 1), validation))).toEqual(expected);
});

test("six groups with two tested give 15 splits and 5 paths, each of which predicts every row", () => {
  const folds = splitBy(spansOf(12, 0), { method: "combinatorial", groups: 6, test_groups: 2 });
  expect(new Set(drawn(folds)).size).toBe(15);
  const evaluations = folds.map((_, fold) => ({
    label: new Float64Array(4),
    predictions: new Float64Array(4).fill(fold),
  }));
  const paths = outOfFold({ problem: { label: new Float64Array(12), classLabels: [] }, folds }, evaluations);
  // The splits that make up each path's groups: a group's nth test goes to the nth path.
  expect(paths.map(({ predictions }) => [...predictions.filter((_, row) => row % 2 === 0)])).toEqual([
    [0, 0, 1, 2, 3, 4],
    [1, 5, 5, 6, 7, 8],
    [2, 6, 9, 9, 10, 11],
    [3, 7, 10, 12, 12, 13],
    [4, 8, 11, 13, 14, 14],
  ]);
});

test.each([
  { groups: 4, test_groups: 4 },
  { groups: 100, test_groups: 50 },
])("combinatorial %j is refused", (values) => {
  expect(() => splitBy(spansOf(12, 0), { method: "combinatorial", ...values })).toThrow(
    "validation.test_groups",
  );
});

test.each(splitters)(
  "$id purges exactly the spans that overlap a test span, and cuts between times",
  ({ id, params }) => {
    const events = fc.array(fc.tuple(fc.nat(3), fc.nat(12)), { maxLength: 60, size: "max" });
    const settings = fc.record({
      folds: fc.integer({ min: 2, max: 7 }),
      groups: fc.integer({ min: 4, max: 6 }),
      test_groups: fc.integer({ min: 1, max: 3 }),
      train_share: fc.constantFrom(0.1, 0.5, 0.8),
      window: fc.constantFrom("expanding", "rolling"),
      embargo: fc.nat(20).map((percent) => percent / 100),
    });
    let trained = 0;
    const property = fc.property(events, settings, (steps, values) => {
      let now = 0;
      const start = BigInt64Array.from(steps, ([gap]) => BigInt((now += gap)));
      const end = start.map((time, i) => time + BigInt(steps[i][1]));
      const own = Object.entries(values).filter(([name]) => name in params);
      const all = splitBy({ start, end }, { method: id, ...Object.fromEntries(own) });
      if (id === "purged_kfold")
        expect(all.flatMap((roles) => having(roles, Role.Test))).toEqual([...start.keys()]);
      for (const roles of all) {
        const tested = having(roles, Role.Test);
        const overlaps = (row) =>
          tested.some((other) => start[row] <= end[other] && end[row] >= start[other]);
        expect(having(roles, Role.Train).filter(overlaps)).toEqual([]);
        expect(having(roles, Role.Purged).filter((row) => !overlaps(row))).toEqual([]);
        expect(
          [...start.keys()].filter((row) => tested.some((other) => start[other] === start[row])),
        ).toEqual(tested);
        trained += having(roles, Role.Train).length;
      }
    });
    fc.assert(property, { seed: 1, numRuns: 200 });
    expect(trained).toBeGreaterThan(1000);
  },
);
