import { at } from "../../core/columns.ts";
import { loadCalendar } from "../../methods/calendars/exchanges.ts";
import { netReturns } from "../../methods/labels/costs.ts";
import { labelers } from "../../methods/labels/index.ts";
import type { LabelSet, LabelerInput } from "../../methods/labels/labeler.ts";
import { type Choice, type Resolution, applyChoice, methodById } from "../../methods/method.ts";
import { sampledFor } from "../bars/bar-column.ts";
import { barsStage } from "../bars/bars-stage.ts";
import { type Run, stage } from "../graph/stage.ts";
import { EVENT_SECTIONS, eventsStage } from "./events-stage.ts";
import { tally } from "./tally.ts";

export const LABEL_SECTIONS = [...EVENT_SECTIONS, "labels"] as const;
export type LabelSections = (typeof LABEL_SECTIONS)[number];

/** An unfinished bar may yet change, so no label that looked at it stands. */
function withoutUnfinished(set: LabelSet, { tape, bars, finished }: LabelerInput): LabelSet {
  if (finished === bars.ends.length) return set;
  const labels = tape.kernels.unresolveFrom(set.labels, finished);
  const whereLabelled = (value: number, event: number): number =>
    at(labels.exitBar, event) < 0 ? NaN : value;
  const columns = set.columns?.map((column) =>
    column.values instanceof Float64Array ? { ...column, values: column.values.map(whereLabelled) } : column,
  );
  return { ...set, labels, columns: columns as LabelSet["columns"] };
}

export type Labelled = LabelSet &
  ReturnType<typeof tally> & { netReturn: Float64Array; resolution: Resolution };

/** Labels the run's events by any choice, and keeps nothing: a sweep would flush the cache. */
export async function labelWith(
  run: Run<(typeof EVENT_SECTIONS)[number]>,
  symbol: string,
  choice: Choice,
): Promise<Labelled> {
  const { events } = await eventsStage(run, symbol);
  await loadCalendar(choice.calendar);
  const method = methodById(labelers, choice.method);
  const { finished } = await barsStage(run, symbol);
  const input = { ...(await sampledFor(run, symbol, method, choice, "labels")), events, finished };
  const { output, resolution, notices } = applyChoice("labels", labelers, choice, input, input.tape.met);
  const set = withoutUnfinished(output, input);
  const tallied = tally(set.labels);
  return {
    ...set,
    netReturn: netReturns(input.tape.kernels, set.labels, choice),
    resolution,
    counts: tallied.counts,
    notices: [...notices, ...tallied.notices],
  };
}

export const labelsStage = stage("labels", LABEL_SECTIONS, (run, symbol: string) =>
  labelWith(run, symbol, run.recipe.labels),
);
