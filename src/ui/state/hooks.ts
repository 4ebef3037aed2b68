// What many components read of the state.

import type { SymbolFacts } from "../../core/market-data.ts";
import { type Need, needsMet } from "../../methods/needs.ts";
import { columnNames } from "../../recipe/column-names.ts";
import type { Recipe } from "../../recipe/recipe.ts";
import { type OpenedData, useStore } from "./store.ts";

export function useRecipe(): Recipe {
  return useStore((state) => state.recipe);
}

export function useNeedsMet(): Need[] {
  return needsMet(useData().facts);
}

export function useSymbolFacts(): SymbolFacts | undefined {
  const symbol = useStore((state) => state.symbol);
  return useData().facts.symbols.find(({ name }) => name === symbol);
}

/** For the views, which are shown only while data is open. */
export function useData(): OpenedData {
  const data = useStore((state) => state.data);
  if (!data) throw new Error("No data is open.");
  return data;
}

/** The columns that the data offers as sources. */
export function useOwnColumns(): string[] {
  const metrics = useStore((state) => state.recipe.metrics);
  return columnNames(useData().facts, metrics);
}
