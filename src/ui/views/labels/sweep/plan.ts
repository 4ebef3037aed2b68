// Which parameters are swept, and over which values.
import { useEffect } from "react";
import { create } from "zustand";
import { at, lastOf } from "../../../../core/columns.ts";
import { type Range, type Sweepable, usualRange, valuesOf } from "../../../../engine/sweep/axes.ts";
import { cellRecipe } from "../../../../engine/sweep/grid.ts";
import type { Recipe } from "../../../../recipe/recipe.ts";
import { useData } from "../../../state/hooks.ts";

export type Direction = "x" | "y";

export interface Axis extends Sweepable {
  range: Range;
  values: number[];
}

export interface SweepPlan extends Record<Direction, Axis> {
  recipe: Recipe;
}

export function valuesAt({ x, y }: SweepPlan, cell: number): [Axis, number][] {
  const columns = x.values.length;
  return [
    [x, at(x.values, cell % columns)],
    [y, at(y.values, Math.floor(cell / columns))],
  ];
}

export function recipeAt(plan: SweepPlan, cell: number): Recipe {
  return cellRecipe(plan.recipe, valuesAt(plan, cell));
}

/** The cell nearest to the current values, unless one lies beyond its axis. */
export function currentCell({ x, y }: SweepPlan): { cell: number; isExact: boolean } | undefined {
  const nearest = ({ values, value, isOff }: Axis): number => {
    if (isOff || value < at(values, 0) || value > lastOf(values)) return NaN;
    const gaps = values.map((each) => Math.abs(each - value));
    return gaps.indexOf(Math.min(...gaps));
  };
  const [column, row] = [nearest(x), nearest(y)];
  if (Number.isNaN(column + row)) return undefined;
  return {
    cell: row * x.values.length + column,
    isExact: x.values[column] === x.value && y.values[row] === y.value,
  };
}

interface Picks extends Partial<Record<Direction, string>> {
  ranges: Record<string, Range | undefined>;
}

const usePicks = create<Picks>(() => ({ ranges: {} }));

/** The parameters most worth sweeping, where they apply. The others follow in their form's order. */
const FAVOURITES = ["take_profit", "stop_loss", "horizon"];

export interface Planning {
  plan?: SweepPlan;
  pick: (direction: Direction, key: string) => void;
  /** Undefined puts the range around the current value. */
  setRange: (axis: Axis, range: Range | undefined) => void;
}

export function usePlan(recipe: Recipe, offered: Sweepable[]): Planning {
  const { id } = useData();
  const picks = usePicks();
  const rangeKey = ({ key, shown, unit }: Sweepable): string => JSON.stringify([id, key, shown.method, unit]);
  const setRange: Planning["setRange"] = (axis, range) =>
    usePicks.setState(({ ranges }) => ({ ranges: { ...ranges, [rangeKey(axis)]: range } }));

  const named = (key?: string): Sweepable | undefined => offered.find((each) => each.key === key);
  const spare = [...FAVOURITES.flatMap((name) => named(`labels.${name}`) ?? []), ...offered];
  const axisOf = (key?: string, taken?: string): Axis | undefined => {
    const chosen = named(key) ?? spare.find((each) => each.key !== taken && !each.isOff);
    const range = chosen && (picks.ranges[rangeKey(chosen)] ?? usualRange(chosen));
    return chosen && range && { ...chosen, range, values: valuesOf(range, chosen) };
  };
  const x = axisOf(picks.x, picks.y);
  const y = axisOf(picks.y, x?.key);

  // A range is kept from when it is first shown, or it would follow each adopted cell.
  useEffect(() => {
    for (const axis of [x, y]) if (axis && !picks.ranges[rangeKey(axis)]) setRange(axis, axis.range);
  });

  return {
    plan: x && y && { recipe, x, y },
    setRange,
    pick(direction, key) {
      const now = { x: x?.key, y: y?.key };
      const other = direction === "x" ? "y" : "x";
      usePicks.setState({ [direction]: key, [other]: now[other] === key ? now[direction] : now[other] });
    },
  };
}
