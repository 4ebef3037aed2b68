import { useEffect, useEffectEvent } from "react";
import { create } from "zustand";
import type { Cell } from "../../../../engine/sweep/cell.ts";
import { cellOrder } from "../../../../engine/sweep/grid.ts";
import type { Recipe } from "../../../../recipe/recipe.ts";
import { engine } from "../../../../workers/engine-client.ts";
import { useData } from "../../../state/hooks.ts";
import { startWhenSettled } from "../../../state/settle.ts";
import { useStore } from "../../../state/store.ts";
import { type SweepPlan, recipeAt } from "./plan.ts";

const REDRAW_MS = 100;

interface Results {
  key?: string;
  /** Row by row; undefined until computed. */
  cells: (Cell | undefined)[];
  milliseconds: number;
  isCancelled: boolean;
  error?: Error;
}

const NOTHING: Results = { cells: [], milliseconds: 0, isCancelled: false, error: undefined };

/** Outlives the page, so that a look at the chart costs no cells. */
const useResults = create<Results>(() => NOTHING);

export interface Sweep extends Results {
  done: number;
  total: number;
  isRunning: boolean;
  setCancelled: (isCancelled: boolean) => void;
}

/** All that the cells depend on. The swept values are not part of it, so adopting a cell keeps the map. */
function keyOf(plan: SweepPlan): unknown[] {
  const { bars, metrics, events, labels } = recipeAt(plan, 0);
  const entries = (choice: Recipe["labels"]): string[] =>
    Object.entries(choice)
      .flatMap(([name, value]) => (value === undefined ? [] : [`${name} ${value}`]))
      .sort();
  return [
    metrics,
    [bars, events, labels].map(entries),
    [plan.x, plan.y].map(({ key, values }) => [key, values]),
  ];
}

/** Two cells are asked for at a time: the engine works while the page draws, and other questions wait little. */
async function fillIn(plan: SweepPlan, symbol: string, key: string, signal: AbortSignal): Promise<void> {
  const known = useResults.getState();
  const before = known.key === key ? known : NOTHING;
  const cells = [...before.cells];
  const start = performance.now();
  let drawn = start;
  const publish = (error?: Error): void => {
    drawn = performance.now();
    const milliseconds = before.milliseconds + drawn - start;
    useResults.setState({ key, cells: [...cells], milliseconds, error, isCancelled: error !== undefined });
  };
  const waiting = cellOrder(plan.x.values.length, plan.y.values.length).values();
  async function askInTurn(): Promise<void> {
    for (const cell of waiting) {
      cells[cell] ??= await engine.ask("sweepCell", recipeAt(plan, cell), symbol, undefined);
      signal.throwIfAborted();
      if (performance.now() - drawn > REDRAW_MS) publish();
    }
  }
  try {
    await Promise.all([askInTurn(), askInTurn()]);
    publish();
  } catch (error) {
    if (!signal.aborted) publish(error as Error);
  }
}

/** Computes the plan's cells while mounted. */
export function useSweep(plan: SweepPlan): Sweep {
  const symbol = useStore((state) => state.symbol);
  const key = JSON.stringify([useData().id, symbol, keyOf(plan)]);
  const results = useResults((state) => (state.key === key ? state : NOTHING));
  const [done, total] = [results.cells.filter(Boolean).length, plan.x.values.length * plan.y.values.length];
  const isRunning = !results.isCancelled && done < total;

  const start = useEffectEvent((signal: AbortSignal) => void fillIn(plan, symbol, key, signal));
  useEffect(() => (isRunning ? startWhenSettled((signal) => start(signal)) : undefined), [key, isRunning]);

  return {
    ...results,
    done,
    total,
    isRunning,
    setCancelled: (isCancelled) => useResults.setState({ ...results, key, isCancelled, error: undefined }),
  };
}
