// Outside the panel, so that the text, the result and a running query outlast a change of view.
import { create } from "zustand";
import { messageOf } from "../../../core/errors.ts";
import type { SqlResult } from "../../../core/sql.ts";
import type { TableFormat } from "../../../engine/tables/table-file.ts";
import type { Recipe } from "../../../recipe/recipe.ts";
import { engine } from "../../../workers/engine-client.ts";
import { download } from "../../download.ts";
import { getState, useStore } from "../../state/store.ts";

const SHOWN_ROWS = 100_000;

interface SqlState {
  /** Absent until the user types. */
  text?: string;
  running?: AbortController;
  answer?: SqlResult & { id: number; text: string; recipe: Recipe; milliseconds: number };
  error?: string;
}

export const useSql = create<SqlState>(() => ({}));

export function cancelQuery(): void {
  useSql.getState().running?.abort();
  useSql.setState({ running: undefined });
}

useStore.subscribe(({ data }, before) => {
  if (data?.id === before.data?.id) return;
  cancelQuery();
  useSql.setState({ answer: undefined, error: undefined });
});

async function attempt(work: (signal: AbortSignal) => Promise<SqlState>): Promise<void> {
  cancelQuery();
  const running = new AbortController();
  useSql.setState({ running, error: undefined });
  const outcome = await work(running.signal).catch((error: unknown) => ({ error: messageOf(error) }));
  if (!running.signal.aborted) useSql.setState({ ...outcome, running: undefined });
}

export function runQuery(text: string): Promise<void> {
  const { recipe } = getState();
  const start = performance.now();
  return attempt(async (signal) => {
    const result = await engine.sqlJob((api, id) => api.sql(id, recipe, text, SHOWN_ROWS), signal);
    return { answer: { ...result, id: start, text, recipe, milliseconds: performance.now() - start } };
  });
}

/** Runs the shown result's query again, without the cut. */
export function exportResult(format: TableFormat): Promise<void> {
  return attempt(async (signal) => {
    const { answer } = useSql.getState();
    if (!answer) return {};
    const file = await engine.sqlJob(
      (api, id) => api.exportSql(id, answer.recipe, answer.text, format),
      signal,
    );
    download(`query.${format}`, file);
    return {};
  });
}
