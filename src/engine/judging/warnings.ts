// What makes a label set unfit to learn from. These run on every change, so each is one pass at most.
import { at } from "../../core/columns.ts";
import type { Notice } from "../../core/errors.ts";
import { roundToDigits } from "../../core/rounding.ts";
import { costPerSide } from "../../methods/labels/costs.ts";
import { labelers } from "../../methods/labels/index.ts";
import { SIGNED_LABELS } from "../../methods/labels/labeler.ts";
import { type Choice, methodById } from "../../methods/method.ts";
import { barsStage } from "../bars/bars-stage.ts";
import { type Run, stage } from "../graph/stage.ts";
import { eventsStage } from "../labels/events-stage.ts";
import { type Labelled, labelsStage } from "../labels/labels-stage.ts";
import { WEIGHT_SECTIONS, type WeightSections, weightsStage } from "../weights/weights-stage.ts";
import { countBySign, shapeOf } from "./rates.ts";
import { tickSize } from "./tick-size.ts";

const NEARLY_ALL = 0.95;
/** Fewer labels than this can all agree by chance, since neighbours overlap. */
const FEWEST_LABELS = 100;
const LOWEST_UNIQUENESS = 0.02;
const AIMED_UNIQUENESS = 0.2;

/** The parameters that move the borders between classes. */
const BORDERS = [
  ...["take_profit", "stop_loss", "trailing_stop", "min_width", "min_return", "threshold", "t_threshold"],
  ...["percentile", "upper_quantile", "lower_quantile", "upper_return", "lower_return"],
];

function warning(message: string, fix?: Notice["fix"]): Notice[] {
  return [{ level: "warning", message, isPressing: true, fix }];
}

const percent = (share: number): string => `${Math.floor(1000 * share) / 10}%`;

function oneClass(set: Labelled, choice: Choice): Notice[] {
  const { labelled, neutral } = set.counts;
  const bySign = countBySign(set.labels);
  const most = Math.max(...bySign);
  if (labelled < FEWEST_LABELS || most < NEARLY_ALL * labelled) return [];
  const names = set.kind === "continuous" ? ["above zero", "below zero", "0"] : SIGNED_LABELS;
  const hasBarriers = shapeOf(set) === "box";
  const remedy = !hasBarriers
    ? "Change the threshold or the horizon."
    : neutral >= most
      ? "Narrow the barriers, or lengthen the horizon."
      : "Bring the two barriers to like distances, and well beyond the costs.";
  const { params } = methodById(labelers, choice.method);
  const moved = BORDERS.filter((name) => name in params && choice[name] !== params[name]?.default);
  const values = Object.fromEntries(moved.map((name) => [name, undefined]));
  const title = hasBarriers ? "Use automatic widths" : "Use the default thresholds";
  return warning(
    `${percent(most / labelled)} of the labels are ${at(names, bySign.indexOf(most))}, so a model can score well by always saying so. ${remedy}`,
    moved.length > 0 ? { title, section: "labels", values } : undefined,
  );
}

/** The share of trades with a barrier nearer than `distance` plus `fraction` of the price, and their lowest price. */
function nearerThan(
  { labels, counts }: Labelled,
  distance: number,
  fraction: number,
): [share: number, price: number] {
  const { entryPrice, takeProfit, stopLoss, exitBar } = labels;
  let [count, lowest] = [0, Infinity];
  for (let event = 0; event < exitBar.length; event++) {
    const entry = entryPrice[event] ?? NaN;
    const least = (distance + fraction * Math.abs(entry)) * (1 - 1e-6);
    const isNearer =
      Math.abs((takeProfit[event] ?? NaN) - entry) < least ||
      Math.abs((stopLoss[event] ?? NaN) - entry) < least;
    if (!isNearer || exitBar[event] === -1) continue;
    count++;
    lowest = Math.min(lowest, Math.abs(entry));
  }
  return [count / counts.labelled, lowest];
}

function widenTo(fraction: number): Notice["fix"] {
  const min_width = roundToDigits(fraction, 2);
  const title = `Widen to at least ${roundToDigits(100 * min_width, 2)}%`;
  return min_width < 1
    ? { title, section: "labels", values: { min_width, when_narrower: "widen" } }
    : undefined;
}

function belowTick(set: Labelled, tick: number): Notice[] {
  const [share, price] = nearerThan(set, tick, 0);
  if (!(share > 0.5)) return [];
  return warning(
    `${percent(share)} of the trades have a barrier narrower than the tick size, ${tick}, so the first move that way ends them. Widen the barriers.`,
    widenTo((2 * tick) / price),
  );
}

function belowCosts(set: Labelled, choice: Choice): Notice[] {
  const costs = 2 * costPerSide(choice);
  const [share] = costs > 0 ? nearerThan(set, 0, costs) : [0];
  if (!(share > 0.5)) return [];
  return warning(
    `${percent(share)} of the trades have a barrier narrower than their costs, ${roundToDigits(100 * costs, 3)}% in and out, so the costs outweigh the move that is labelled. Widen the barriers.`,
    widenTo(2 * costs),
  );
}

function lowUniqueness(uniqueness: number, events: Choice): Notice[] {
  if (!(uniqueness < LOWEST_UNIQUENESS)) return [];
  const step = Math.round(AIMED_UNIQUENESS / uniqueness);
  const fix = { title: `Take one bar in ${step}`, section: "events", values: { method: "every_nth", step } };
  return warning(
    `Mean uniqueness is ${roundToDigits(uniqueness, 2)}: it takes about ${Math.round(1 / uniqueness)} of these overlapping labels to say as much as one separate label. Take fewer events, or shorten the horizon.`,
    events.method === "every_bar" ? fix : undefined,
  );
}

export const labelWarnings = stage("label warnings", WEIGHT_SECTIONS, async (run, symbol: string) => {
  const set = await labelsStage(run, symbol);
  const { independent } = await weightsStage(run, symbol);
  const { labels: choice, events } = run.recipe;
  return [
    ...(shapeOf(set) === "box"
      ? [...belowTick(set, await tickSize(run, symbol)), ...belowCosts(set, choice)]
      : []),
    ...oneClass(set, choice),
    ...lowUniqueness(independent / set.counts.labelled, events),
  ];
});

/** All that the stages up to the weights have to say of one symbol. */
export async function labelNotices(run: Run<WeightSections>, symbol: string): Promise<Notice[]> {
  const notices: Notice[] = [];
  for (const each of [barsStage, eventsStage, labelsStage, weightsStage])
    notices.push(...(await each(run, symbol)).notices);
  return [...notices, ...(await labelWarnings(run, symbol))];
}
