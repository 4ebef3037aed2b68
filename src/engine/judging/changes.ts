// How the labels differ from those of a pinned recipe.
import type { Labels } from "#kernel-exports";
import { at, firstIndexWhere, gather } from "../../core/columns.ts";
import type { Choice } from "../../methods/method.ts";
import type { Recipe } from "../../recipe/recipe.ts";
import { barsStage } from "../bars/bars-stage.ts";
import { type Run, stage } from "../graph/stage.ts";
import { eventsStage } from "../labels/events-stage.ts";
import { LABEL_SECTIONS, type LabelSections, labelsStage } from "../labels/labels-stage.ts";

/** The rows and columns of the table of changes. A number as a label counts by its sign. */
export const STATES = ["+1", "0", "−1", "No label", "No event"] as const;
const [NO_LABEL, NO_EVENT] = [3, 4];

export interface LabelChanges {
  matchedBy: "bar" | "time";
  /** Events by their pinned state, then by their state now. */
  table: number[][];
  matched: number;
  changed: number;
  /** The pinned settings that differ from the current ones, such as `take_profit 4`. */
  settings: string[];
  /** Whether the labels of either set are numbers, and not classes. */
  hasNumbers: boolean;
  /** Whether one set has the classes −1, 0 and +1, and the other only 0 and 1. */
  kindsDiffer: boolean;
}

function stateOf({ label }: Labels, event: number): number {
  const value = at(label, event);
  return Number.isNaN(value) ? NO_LABEL : 1 - Math.sign(value);
}

async function labelChoices(run: Run<LabelSections>, symbol: string): Promise<Record<string, Choice>> {
  return {
    labels: (await labelsStage(run, symbol)).resolution.resolved,
    events: (await eventsStage(run, symbol)).resolution.resolved,
    bars: (await barsStage(run, symbol)).resolution.resolved,
  };
}

function differences(pinned: Record<string, Choice>, current: Record<string, Choice>): string[] {
  return Object.entries(pinned).flatMap(([section, was]) => {
    const is = current[section];
    if (was.method !== is?.method) return [`${section} ${was.method}`];
    const names = Object.keys({ ...was, ...is }).filter((name) => was[name] !== is[name]);
    return names.map((name) => `${section === "labels" ? "" : `${section}.`}${name} ${was[name] ?? "empty"}`);
  });
}

const comparison = stage("label changes", LABEL_SECTIONS, async (run, symbol: string, pinned: Recipe) => {
  const pinnedRun = { data: run.data, recipe: pinned };
  const [before, { bars: barsBefore }] = [
    await labelsStage(pinnedRun, symbol),
    await barsStage(pinnedRun, symbol),
  ];
  const [now, { bars }] = [await labelsStage(run, symbol), await barsStage(run, symbol)];
  const haveSameBars =
    bars.ends.length === barsBefore.ends.length &&
    bars.ends.every((end, bar) => end === barsBefore.ends[bar]);
  const [oldKeys, newKeys] = haveSameBars
    ? [before.labels.eventBar, now.labels.eventBar]
    : [gather(barsBefore.closeTime, before.labels.eventBar), gather(bars.closeTime, now.labels.eventBar)];

  const table = STATES.map(() => STATES.map(() => 0));
  const changedBars: number[] = [];
  let matched = 0;
  for (let [old, fresh] = [0, 0]; old < oldKeys.length || fresh < newKeys.length;) {
    const [oldKey, newKey] = [oldKeys[old] ?? Infinity, newKeys[fresh] ?? Infinity];
    const from = oldKey <= newKey ? stateOf(before.labels, old++) : NO_EVENT;
    const to = newKey <= oldKey ? stateOf(now.labels, fresh++) : NO_EVENT;
    at(table, from)[to] = at(at(table, from), to) + 1;
    if (from === NO_EVENT || to === NO_EVENT) continue;
    matched++;
    if (from !== to) changedBars.push(at(now.labels.eventBar, fresh - 1));
  }
  const changes: LabelChanges = {
    matchedBy: haveSameBars ? "bar" : "time",
    table,
    matched,
    changed: changedBars.length,
    settings: differences(await labelChoices(pinnedRun, symbol), await labelChoices(run, symbol)),
    hasNumbers: before.kind === "continuous" || now.kind === "continuous",
    kindsDiffer: (before.kind === "binary") !== (now.kind === "binary"),
  };
  return { changes, changedBars: Int32Array.from(changedBars) };
});

export async function labelChanges(
  run: Run<LabelSections>,
  symbol: string,
  pinned: Recipe,
): Promise<LabelChanges> {
  return (await comparison(run, symbol, pinned)).changes;
}

/** A run of bars that is drawn as one candle. */
interface Span {
  first: number;
  last: number;
}

/** Those of the candles that hold changed events, with how many. */
export async function changedCandles(
  run: Run<LabelSections>,
  symbol: string,
  { pinned, candles }: { pinned: Recipe; candles: Span[] },
): Promise<(Span & { changed: number })[]> {
  const { changedBars } = await comparison(run, symbol, pinned);
  const before = (bar: number): number =>
    firstIndexWhere(changedBars.length, (i) => at(changedBars, i) >= bar);
  return candles
    .map(({ first, last }) => ({ first, last, changed: before(last + 1) - before(first) }))
    .filter(({ changed }) => changed > 0);
}
