import { expect } from "vitest";
import { type Table, cellAt, rowCount } from "../../src/core/table.ts";
import { barsTable } from "../../src/engine/bars/bars-table.ts";
import type { OpenData } from "../../src/engine/graph/open-data.ts";
import { labelsTable } from "../../src/engine/labels/labels-table.ts";
import { csvChunks } from "../../src/engine/tables/csv.ts";
import { runOf } from "./market.ts";

export function rowsOf(table: Table) {
  return Array.from({ length: rowCount(table) }, (_, row) =>
    Object.fromEntries(table.map((column) => [column.name, cellAt(column, row)])),
  );
}

export const csvOf = (table: Table) => [...csvChunks(table)].join("");

/** The exported lines below the header. */
export const csvLines = (table: Table) => csvOf(table).split("\n").slice(1, -1);

export const barRows = async (data: OpenData, bars: object) =>
  rowsOf(await barsTable(runOf(data, { bars }), ""));

export const labelRows = async (data: OpenData, recipe: object) =>
  rowsOf(await labelsTable(runOf(data, recipe), ""));

/** Numbers may differ by the rounding of another order of operations, and by no more. */
function agrees(actual: unknown, expected: unknown) {
  if (typeof actual !== "number" || typeof expected !== "number") return actual === expected;
  if (Number.isNaN(expected)) return Number.isNaN(actual);
  return Math.abs(actual - expected) <= 1e-11 * Math.abs(expected) + 1e-13;
}

/** Compares every column of `actual`. A missing cell is null there, and null, NaN or absent in `expected`. */
export function expectRows(actual: Record<string, unknown>[], expected: object[]) {
  expect(actual.length).toBe(expected.length);
  actual.forEach((row, index) => {
    for (const [name, cell] of Object.entries(row)) {
      const value = (expected[index] as Record<string, unknown>)[name] ?? null;
      const wanted = Number.isNaN(value) ? null : value;
      if (!agrees(cell, wanted)) expect(cell, `${name} in row ${index}`).toBe(wanted);
    }
  });
}

export function expectValues(actual: Iterable<number>, expected: number[]) {
  expect([...actual].map((value, i) => (agrees(value, expected[i]) ? expected[i] : value))).toEqual(expected);
}
