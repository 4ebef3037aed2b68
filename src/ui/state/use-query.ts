import { useEffect, useRef, useState } from "react";
import type { QueryAnswer, QueryName, QueryRequest } from "../../engine/views/queries.ts";
import type { Recipe } from "../../recipe/recipe.ts";
import { engine } from "../../workers/engine-client.ts";
import { newAsker } from "./query-queue.ts";
import { useStore } from "./store.ts";

export interface Answered<T> {
  /** The last answer. It stays while the next is computed, and after an error. */
  answer?: T;
  /** The recipe that `answer` is for. Ask follow-up questions with it, and they hit the cache. */
  recipe?: Recipe;
  /** The recipe that is being answered, or else `recipe`. With it, a chart's answer comes in the same render. */
  coming?: Recipe;
  milliseconds?: number;
  error?: Error;
  busy: boolean;
}

/** Asks the engine about the shown symbol whenever the arguments change. Without a recipe it asks nothing. */
export function useQuery<N extends QueryName>(
  name: N,
  recipe: Recipe | undefined,
  ...[request]: QueryRequest<N> extends undefined ? [] : [QueryRequest<N>]
): Answered<QueryAnswer<N>> {
  const symbol = useStore((state) => state.symbol);
  const attempt = useStore((state) => state.attempt);
  const [submit] = useState(newAsker);
  const [settled, setSettled] = useState<
    Omit<Answered<QueryAnswer<N>>, "busy"> & { key?: string; symbol?: string }
  >({});
  const key = recipe && JSON.stringify([recipe, symbol, request, attempt]);

  const mounted = useRef(new AbortController());
  useEffect(() => {
    const controller = (mounted.current = new AbortController());
    return () => controller.abort();
  }, []);

  useEffect(() => {
    if (!recipe) return;
    submit({
      name,
      recipe,
      unwanted: mounted.current.signal,
      async ask() {
        const start = performance.now();
        const answer = await engine.ask(name, recipe, symbol, request as QueryRequest<N>);
        const milliseconds = performance.now() - start;
        return () => setSettled({ key, symbol, answer, recipe, milliseconds });
      },
      fail: (error) => setSettled((before) => ({ ...(before.symbol === symbol && before), key, error })),
    });
    // oxlint-disable-next-line react/exhaustive-deps -- `key` stands for the arguments, by value
  }, [name, key]);

  const busy = key !== undefined && key !== settled.key;
  return { ...settled, busy, coming: busy && settled.recipe ? recipe : settled.recipe };
}
