// The prices from one event's entry to its exit, and its trailing stop along them.

import { Path } from "#kernel-exports";
import { at } from "../../core/columns.ts";
import type { LabelSet } from "../../methods/labels/labeler.ts";
import type { Sampled } from "../../methods/tape.ts";
import { sampled } from "../bars/bars-stage.ts";
import type { Run } from "../graph/stage.ts";
import { eventAtBar } from "../labels/event-lists.ts";
import { type LabelSections, labelsStage } from "../labels/labels-stage.ts";
import { type EventShape, type Point, eventShape } from "./event-shape.ts";

const PATH_BUCKETS = 300;

/** Each bucket's lowest and highest point, in order, and both ends: thinning hides no touch. */
function outline(prices: Float64Array): Point[] {
  const width = Math.ceil(prices.length / PATH_BUCKETS);
  const kept = new Set([0, prices.length - 1]);
  for (let from = 0; from < prices.length; from += width) {
    let [lowest, highest] = [from, from];
    for (let i = from; i < Math.min(prices.length, from + width); i++) {
      if (at(prices, i) < at(prices, lowest)) lowest = i;
      if (at(prices, i) > at(prices, highest)) highest = i;
    }
    kept.add(lowest).add(highest);
  }
  return [...kept].sort((a, b) => a - b).map((step) => [step, at(prices, step)]);
}

/** Where the event's stop stands once the price has been at each of `prices`, which start at its entry. */
function stopsAlong(
  { tape }: Sampled,
  { labels, trail }: LabelSet,
  event: number,
  prices: Float64Array,
): Point[] | undefined {
  if (!trail || at(labels.horizonBar, event) < 0) return undefined;
  const [entry, distance] = [at(labels.entryPrice, event), at(trail.distance, event)];
  const [fixed, share] = trail.isProportional ? [0, distance / entry] : [distance, 0];
  const [side, stop] = [at(labels.side, event), at(labels.stopLoss, event)];
  return outline(tape.kernels.trailingStops(prices.with(0, entry), side, stop, fixed, share));
}

/** The trailing stop of one event, bar by bar up to the one in which it ends. */
export function trailOf(input: Sampled, set: LabelSet, event: number): Point[] | undefined {
  const { labels, path } = set;
  const { close, high, low } = input.bars;
  const best = path === Path.Close ? close : at(labels.side, event) > 0 ? high : low;
  const [bar, exitBar] = [at(labels.eventBar, event), at(labels.exitBar, event)];
  if (exitBar < 0) return stopsAlong(input, set, event, best.subarray(bar));
  if (path !== Path.Ticks || exitBar === bar)
    return stopsAlong(input, set, event, best.subarray(bar, Math.max(bar + 1, exitBar)));
  // Ticks can move the stop inside the last bar too.
  const last = input.tape.ticks.price.slice(at(input.bars.ends, exitBar - 1), at(labels.exitTick, event) + 1);
  const lastBest = last.reduce((a, b) => (at(labels.side, event) * (b - a) > 0 ? b : a));
  return stopsAlong(input, set, event, best.slice(bar, exitBar + 1).with(-1, lastBest));
}

export interface EventPath {
  event: EventShape;
  steps: "ticks" | "bars";
  /** From the entry to the exit, or to the end of the data. */
  points: Point[];
  trail?: Point[];
}

export async function eventPath(
  run: Run<LabelSections>,
  symbol: string,
  bar: number,
): Promise<EventPath | null> {
  const set = await labelsStage(run, symbol);
  const input = await sampled(run, symbol);
  const { tape, bars } = input;
  const index = eventAtBar(set.labels, bar);
  if (index === undefined) return null;
  const event = eventShape(bars, set, index);
  const lastBar =
    event.exitBar >= 0 ? event.exitBar : Math.max(bar, Math.min(event.horizonBar, bars.close.length - 1));
  if (set.path !== Path.Ticks) {
    const closes = bars.close.slice(bar, lastBar + 1).with(0, event.entryPrice);
    if (event.exitBar >= 0) closes[closes.length - 1] = event.exitPrice;
    return { event, steps: "bars", points: outline(closes), trail: trailOf(input, set, index) };
  }
  const end = event.exitBar < 0 ? at(bars.ends, lastBar) : at(set.labels.exitTick, index) + 1;
  const prices = tape.ticks.price.slice(at(bars.ends, bar) - 1, end).with(0, event.entryPrice);
  return { event, steps: "ticks", points: outline(prices), trail: stopsAlong(input, set, index, prices) };
}
