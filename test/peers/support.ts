import { readFileSync } from "node:fs";
import { expect } from "vitest";
import { peerTape } from "../../bench/peers/tape.ts";
import type { Table } from "../../src/core/table.ts";
import { wasm } from "../support/kernels.ts";

export const TAPE = await peerTape(wasm);

export type Columns = Record<string, (number | null)[]>;

/** A peer's recorded outputs, by case. */
export function recorded(name: string): Record<string, Columns> {
  return JSON.parse(readFileSync(new URL(`fixtures/${name}.json`, import.meta.url), "utf8")).cases;
}

/** As fixtures hold them: times in seconds. */
export function columnsOf(table: Table): Record<string, number[]> {
  const plain = (value) => (typeof value === "bigint" ? Number(value / 1000n) / 1e6 : value);
  return Object.fromEntries(table.map(({ name, values }) => [name, Array.from(values, plain)]));
}

/** Counts and times exactly, other values to 1e-9, over all the recorded rows from `from` on. */
export function expectAsRecorded(ours: Record<string, number[]>, theirs: Columns, from = 0) {
  expect(theirs).not.toEqual({});
  for (const [name, values] of Object.entries(theirs)) {
    expect(values.length, name).toBeGreaterThan(from + 5);
    const tolerance = /time|ticks|label$|bar/.test(name) ? 0 : 1e-9;
    const differs = (value: number | null, row: number) =>
      value === null
        ? !Number.isNaN(ours[name][row])
        : !(Math.abs(ours[name][row] - value) <= tolerance * Math.max(1, Math.abs(value)));
    const row = values.findIndex((value, i) => i >= from && differs(value, i));
    expect(row < 0 ? "equal" : `${name}[${row}] is ${ours[name][row]}, not ${values[row]}`).toBe("equal");
  }
}

/** Checks a column against `digest` in bench/peers/fixtures.py, relative to the column's own size. */
export function expectDigest(
  ours: Float64Array,
  [first, unknown, total, ...some]: (number | null)[],
  tolerance = 1e-8,
) {
  expect(
    [ours.findIndex(Number.isFinite), ours.filter(Number.isNaN).length],
    "first known row, unknown rows",
  ).toEqual([first, unknown]);
  const later = Array.from(
    { length: Math.ceil((ours.length - first - 3) / 61) },
    (_, i) => first + 3 + 61 * i,
  );
  const known = ours.filter(Number.isFinite);
  const typical = known.reduce((sum, value) => sum + Math.abs(value), 0) / known.length;
  [first, first + 1, first + 2, ...later, ours.length - 1].forEach((row, i) => {
    // A value that happens to be near zero carries the rounding of its neighbours.
    const agrees =
      some[i] === null
        ? Number.isNaN(ours[row])
        : Math.abs(ours[row] - some[i]) <= tolerance * Math.max(Math.abs(some[i]), typical / 100);
    if (!agrees) expect(ours[row], `row ${row}`).toBe(some[i]);
  });
  const ourTotal = ours.reduce((sum, value, row) => sum + (value * (1 + (row % 7)) || 0), 0);
  expect(Math.abs(ourTotal - total), "the weighted sum of all rows").toBeLessThanOrEqual(
    tolerance * typical * known.length,
  );
}
