import { startTransition, useEffect, useState } from "react";
import type { StudyAnswer, StudyName, StudyRequest } from "../../engine/views/studies.ts";
import type { Recipe } from "../../recipe/recipe.ts";
import { engine } from "../../workers/engine-client.ts";
import { startWhenSettled } from "./settle.ts";
import { useStore } from "./store.ts";
import type { Answered } from "./use-query.ts";

export interface Study<T> extends Answered<T> {
  fraction: number;
  cancelled: boolean;
  setCancelled: (cancelled: boolean) => void;
}

/** Runs long work while mounted and given a recipe. New arguments, a cancel or leaving stops the work in hand. */
export function useStudy<N extends StudyName>(
  name: N,
  recipe: Recipe | undefined,
  ...[request]: StudyRequest<N> extends undefined ? [] : [StudyRequest<N>]
): Study<StudyAnswer<N>> {
  const [settled, setSettled] = useState<Omit<Answered<StudyAnswer<N>>, "busy"> & { key?: string }>({});
  const [progress, setProgress] = useState<{ key?: string; fraction: number }>();
  const [cancelledKey, setCancelledKey] = useState<string>();
  const attempt = useStore((state) => state.attempt);
  // A search is started by hand, and its settings bear on no other study.
  const key = recipe && JSON.stringify([{ ...recipe, search: undefined }, request, attempt]);
  const cancelled = key !== undefined && cancelledKey === key;

  useEffect(() => {
    if (cancelled || !recipe) return;
    async function study(asked: Recipe, signal: AbortSignal): Promise<void> {
      const start = performance.now();
      const onProgress = (fraction: number): void => setProgress({ key, fraction });
      try {
        const answer = await engine.study(name, asked, request as StudyRequest<N>, { signal, onProgress });
        const milliseconds = performance.now() - start;
        startTransition(() => setSettled({ key, recipe: asked, answer, milliseconds }));
      } catch (error) {
        if (!signal.aborted) setSettled((before) => ({ ...before, key, error: error as Error }));
      }
    }
    return startWhenSettled((signal) => void study(recipe, signal));
    // oxlint-disable-next-line react/exhaustive-deps -- `key` stands for the arguments, by value
  }, [name, key, cancelled]);

  return {
    ...settled,
    busy: key !== undefined && !cancelled && settled.key !== key,
    fraction: progress && progress.key === key ? progress.fraction : 0,
    cancelled,
    setCancelled: (stop) => {
      setProgress(undefined);
      setCancelledKey(stop ? key : undefined);
    },
  };
}
