import { expect, test } from "vitest";
import { majorityAccuracy } from "../../src/methods/models/bags.ts";
import { Role, rowsWithRole } from "../../src/methods/validation/purge.ts";
import { splitBy } from "../model/support.ts";
import { expectValues } from "../support/rows.ts";
import { recorded } from "./support.ts";

const start = BigInt64Array.from({ length: 103 }, (_, row) => BigInt(2 * row));
const spans = { start, end: start.map((time, row) => time + BigInt(1 + ((row * 7) % 11))) };
const having = (folds, ...wanted) =>
  folds.map((roles) => wanted.flatMap((role) => [...rowsWithRole(roles, role)]));
const theirs = recorded("pymlfinance-folds");

test("purged K-fold equals pymlfinance's", () => {
  const folds = splitBy(spans, { method: "purged_kfold", embargo: 0 });
  expect(having(folds, Role.Test)).toEqual(Object.values(theirs["test 0"]));
  expect(having(folds, Role.Train)).toEqual(Object.values(theirs["train 0"]));
});

test("pymlfinance spends its embargo on rows that are purged anyway", () => {
  const [roles] = splitBy(spans, { method: "purged_kfold", embargo: 0.07 });
  const purged = rowsWithRole(roles, Role.Purged).length;
  expect(purged).toBeGreaterThan(0);
  expect([...rowsWithRole(roles, Role.Train)]).toEqual(theirs["train 0.07"]["0"].slice(purged));
});

test("the chronological split cuts where ml4t-engineer's does, which purges nothing", () => {
  const folds = splitBy(spans, { method: "train_test", embargo: 0 });
  const { train, test: tested } = recorded("ml4t-folds").split;
  expect(having(folds, Role.Test)).toEqual([tested]);
  expect(new Set(having(folds, Role.Train, Role.Purged)[0])).toEqual(new Set(train));
  expect(having(folds, Role.Purged)[0].length).toBeGreaterThan(0);
});

test("a majority's accuracy equals pymlfinance's", () => {
  const { voters, ...byChance } = theirs.majority;
  for (const [p, values] of Object.entries(byChance))
    expectValues(
      voters.map((count) => majorityAccuracy(count, Number(p))),
      values,
    );
});
