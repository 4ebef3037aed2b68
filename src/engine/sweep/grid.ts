// The recipe of each cell of a sweep, and the order in which the cells are computed.
import { type Recipe, methodOf } from "../../recipe/recipe.ts";
import { withParam } from "../../recipe/with-param.ts";
import type { Sweepable } from "./axes.ts";

/** As if the values were typed into the form, but not yet checked. */
export function cellRecipe(recipe: Recipe, values: readonly (readonly [Sweepable, number])[]): Recipe {
  return values.reduce((before, [{ section, name, shown, isDuration, unit }, amount]) => {
    const { params } = methodOf(section, shown.method);
    const value = isDuration ? `${Number(amount.toFixed(9))}${unit}` : amount;
    return { ...before, [section]: withParam(params, before[section], shown, name, value) };
  }, recipe);
}

/** The side of the largest square block, of a power of two, that has this cell at its corner. */
function blockOf(column: number, row: number): number {
  const bits = column | row;
  return bits === 0 ? Infinity : bits & -bits;
}

/** Coarse to fine, so that the whole map shows early. Cells are numbered row by row. */
export function cellOrder(columns: number, rows: number): number[] {
  const block = (cell: number): number => blockOf(cell % columns, Math.floor(cell / columns));
  return Array.from({ length: columns * rows }, (_, cell) => cell).sort((a, b) => block(b) - block(a));
}

/** The cell at the corner of the next larger block, which is computed earlier. The first has none. */
export function coarserCell(cell: number, columns: number): number | undefined {
  if (cell === 0) return undefined;
  const [column, row] = [cell % columns, Math.floor(cell / columns)];
  const mask = -2 * blockOf(column, row);
  return (row & mask) * columns + (column & mask);
}
