// Finding and picking events among a symbol's labels.

import type { Labels } from "#kernel-exports";
import { at, firstIndexWhere, indices } from "../../core/columns.ts";
import { stage } from "../graph/stage.ts";
import { LABEL_SECTIONS, labelsStage } from "./labels-stage.ts";

export function firstEventFrom({ eventBar }: Labels, bar: number): number {
  return firstIndexWhere(eventBar.length, (event) => at(eventBar, event) >= bar);
}

export function eventAtBar(labels: Labels, bar: number): number | undefined {
  const event = firstEventFrom(labels, bar);
  return labels.eventBar[event] === bar ? event : undefined;
}

/** Events of which each starts after the last has ended. Chosen over all the data, so panning keeps them. */
export const separateEvents = stage("separate events", LABEL_SECTIONS, async (run, symbol: string) => {
  const { eventBar, exitBar } = (await labelsStage(run, symbol)).labels;
  const chosen: number[] = [];
  let busyUntil = -1;
  exitBar.forEach((exit, event) => {
    if (exit < 0 || at(eventBar, event) <= busyUntil) return;
    chosen.push(event);
    busyUntil = exit;
  });
  return Int32Array.from(chosen);
});

export function labelledEvents({ exitBar }: Labels): Int32Array {
  return indices(exitBar.length).filter((event) => at(exitBar, event) >= 0);
}
