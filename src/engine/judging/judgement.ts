import { type Labels, Outcome } from "#kernel-exports";
import { at, indices, numbers } from "../../core/columns.ts";
import type { Kernels } from "../../core/kernels/kernels.ts";
import { sumOf } from "../../core/statistics.ts";
import { outcomeNames } from "../../methods/labels/index.ts";
import { stage } from "../graph/stage.ts";
import { labelledEvents, separateEvents } from "../labels/event-lists.ts";
import { LABEL_SECTIONS, type Labelled, labelsStage } from "../labels/labels-stage.ts";
import { type Figure, estimated, figure } from "./figure.ts";
import { NO_BARRIERS, type Race, randomWalk } from "./random-walk.ts";
import { NO_LABELS, expectancy, hasLosses, hitRate, shapeOf, timeoutShare } from "./rates.ts";

/** The events with one outcome. Those without a label have only a count. */
export interface OutcomeFigures {
  name: string;
  count: number;
  shareOfEvents: number;
  shareOfLabels?: number;
  meanBars?: number;
  meanNetReturn?: number;
  longestStreak?: number;
  /** Among events of which each starts after the last has ended. */
  longestSeparateStreak?: number;
}

interface Money {
  expectancy: Figure;
  winRate: Figure;
  profitFactor: Figure;
  breakEvenRate: Figure;
  longestWinningStreak: Figure;
  longestLosingStreak: Figure;
}

export interface Judgement extends Money, Race {
  outcomes: OutcomeFigures[];
  randomWalk: Race;
}

function longestRun(events: Int32Array, holds: (event: number) => boolean): number {
  let [longest, run] = [0, 0];
  for (const event of events) {
    run = holds(event) ? run + 1 : 0;
    longest = Math.max(longest, run);
  }
  return longest;
}

function barsHeld({ eventBar, exitBar }: Labels): (event: number) => number {
  return (event) => at(exitBar, event) - at(eventBar, event);
}

/** The label set, with the lists of events that the figures run over. */
interface Judged {
  set: Labelled;
  kernels: Kernels;
  labelled: Int32Array;
  separate: Int32Array;
  /** The bars between which each label's moves lie. */
  spans: [first: Int32Array, last: Int32Array];
}

function outcomeFigures({ set, labelled, separate }: Judged, areTrades: boolean): OutcomeFigures[] {
  const { labels, counts, netReturn } = set;
  const all = indices(counts.events);
  return outcomeNames(set.resolution.resolved).flatMap((name, outcome): OutcomeFigures[] => {
    const has = (event: number): boolean => labels.outcome[event] === outcome;
    const events = labels.outcome.includes(outcome) ? all.filter(has) : new Int32Array();
    const count = events.length;
    if (name === "" || (count === 0 && outcome > Outcome.Unresolved)) return [];
    const tally = { name, count, shareOfEvents: count / counts.events };
    if (count === 0 || outcome >= Outcome.Unresolved) return [tally];
    return [
      {
        ...tally,
        shareOfLabels: count / counts.labelled,
        meanBars: sumOf(events, barsHeld(labels)) / count,
        meanNetReturn: areTrades ? sumOf(events, (event) => at(netReturn, event)) / count : undefined,
        longestStreak: longestRun(labelled, has),
        longestSeparateStreak: longestRun(separate, has),
      },
    ];
  });
}

/** The hit rate at which the trades would earn nothing, with each class's mean return as it is. */
function breakEvenRate(set: Labelled, [gains, losses]: OutcomeFigures[], meanReturn: number): Figure {
  const rate = hitRate(set);
  if ("reason" in rate) return rate;
  if (!hasLosses(set)) return { reason: "These labels have no losing class." };
  const { gain, loss, labelled } = set.counts;
  const worthOfHit = (gains?.meanNetReturn ?? NaN) - (losses?.meanNetReturn ?? NaN);
  if (!(worthOfHit > 0)) return { reason: "It takes both hits and misses, and hits that earn more." };
  const value = rate.value - (meanReturn * labelled) / (worthOfHit * (gain + loss));
  if (value > 1) return { reason: "These trades would lose even if every one that is decided were a hit." };
  return value < 0 ? { reason: "The undecided trades earn enough to pay for any hit rate." } : { value };
}

function moneyFigures(judged: Judged, outcomes: OutcomeFigures[], mean: Figure): Money {
  if ("reason" in mean) {
    return {
      expectancy: mean,
      winRate: mean,
      profitFactor: mean,
      breakEvenRate: mean,
      longestWinningStreak: mean,
      longestLosingStreak: mean,
    };
  }
  const { set, kernels, labelled, separate, spans } = judged;
  const net = (event: number): number => at(set.netReturn, event);
  const won = sumOf(labelled, (event) => Math.max(0, net(event)));
  const lost = sumOf(labelled, (event) => Math.max(0, -net(event)));
  return {
    expectancy: estimated(kernels.estimateMean(set.netReturn, ...spans)),
    winRate: estimated(kernels.estimateShare(kernels.exceeds(set.netReturn, 0), ...spans)),
    profitFactor: figure(won / lost, "No trade lost."),
    breakEvenRate: breakEvenRate(set, outcomes, mean.value),
    longestWinningStreak: { value: longestRun(separate, (event) => net(event) > 0) },
    longestLosingStreak: { value: longestRun(separate, (event) => net(event) < 0) },
  };
}

function hitRateWithInterval({ set, kernels, spans }: Judged): Figure {
  const rate = hitRate(set);
  if ("reason" in rate) return rate;
  const miss = hasLosses(set) ? Outcome.Loss : Outcome.Neutral;
  const { outcome } = set.labels;
  const hits = numbers(outcome.length, (i) =>
    outcome[i] === Outcome.Gain ? 1 : outcome[i] === miss ? 0 : NaN,
  );
  return estimated(kernels.estimateShare(hits, ...spans));
}

function barsToBarrier({ set, labelled }: Judged): Figure {
  if (labelled.length === 0) return { reason: NO_LABELS };
  if (shapeOf(set) !== "box") return NO_BARRIERS;
  const touching = labelled.filter((event) => set.labels.outcome[event] !== Outcome.Neutral);
  return figure(sumOf(touching, barsHeld(set.labels)) / touching.length, "No trade touched a barrier.");
}

export const judgement = stage(
  "judgement",
  LABEL_SECTIONS,
  async (run, symbol: string): Promise<Judgement> => {
    const set = await labelsStage(run, symbol);
    const { eventBar, exitBar, horizonBar } = set.labels;
    const judged: Judged = {
      set,
      kernels: (await run.data.tape(symbol)).kernels,
      labelled: labelledEvents(set.labels),
      separate: await separateEvents(run, symbol),
      // A trend is the best of all its windows, so it depends on the longest.
      spans: [eventBar, shapeOf(set) === "trend" ? horizonBar : exitBar],
    };
    const mean = expectancy(set);
    const outcomes = outcomeFigures(judged, "value" in mean);
    return {
      outcomes,
      hitRate: hitRateWithInterval(judged),
      timeoutShare: timeoutShare(set),
      barsToBarrier: barsToBarrier(judged),
      randomWalk: await randomWalk(run, symbol, set),
      ...moneyFigures(judged, outcomes, mean),
    };
  },
);
