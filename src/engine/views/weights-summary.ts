import { at, gather, numbers } from "../../core/columns.ts";
import { histogram } from "../../core/histogram.ts";
import { largest, mean, sum } from "../../core/statistics.ts";
import { toMilliseconds } from "../../core/time.ts";
import { barsStage } from "../bars/bars-stage.ts";
import { stage } from "../graph/stage.ts";
import { labelledEvents } from "../labels/event-lists.ts";
import { LABEL_SECTIONS, labelsStage } from "../labels/labels-stage.ts";
import { WEIGHT_SECTIONS, weightsStage } from "../weights/weights-stage.ts";

const PERIODS = 40;
/** A comparison takes samples until it has passed over about so many bars. */
const COMPARED_BARS = 100_000;
const MOST_TRIALS = 50;

export interface WeightPeriod {
  time: number;
  mean: number;
}

export const weightsSummary = stage("weights summary", WEIGHT_SECTIONS, async (run, symbol: string) => {
  const { closeTime } = (await barsStage(run, symbol)).bars;
  const { labels } = await labelsStage(run, symbol);
  const { overlap, independent, weights: all } = await weightsStage(run, symbol);
  const events = labelledEvents(labels);
  const weights = gather(all, events);
  const periods = Math.min(PERIODS, events.length);
  const startOf = (period: number): number => Math.floor((period * events.length) / periods);
  const covered = Float64Array.from(overlap.concurrency.filter((count) => count > 0));
  return {
    independent,
    /** Kish's effective size. */
    equallyWeighted: (sum(weights) * sum(weights)) / sum(weights.map((weight) => weight * weight)),
    weightless: weights.filter((weight) => weight === 0).length,
    meanConcurrency: mean(covered),
    mostConcurrency: Math.max(0, largest(covered)),
    uniqueness: histogram(overlap.uniqueness),
    weights: histogram(weights),
    overTime: Array.from({ length: periods }, (_, period): WeightPeriod => ({
      time: toMilliseconds(at(closeTime, at(labels.eventBar, at(events, startOf(period))))),
      mean: mean(weights.subarray(startOf(period), startOf(period + 1))),
    })),
  };
});

/**
 * The mean uniqueness within a sample drawn with replacement, plainly and sequentially. The sample is as
 * large as the independent events are many: any larger one covers every bar, however it is drawn.
 */
export const drawComparison = stage("draws", [...LABEL_SECTIONS, "seed"], async (run, symbol: string) => {
  const { kernels } = await run.data.tape(symbol);
  const barCount = (await barsStage(run, symbol)).bars.close.length;
  const { labels } = await labelsStage(run, symbol);
  const events = labelledEvents(labels);
  const [first, last] = [gather(labels.eventBar, events), gather(labels.exitBar, events)];
  const draws = Math.round(sum(kernels.uniqueness(first, last, barCount).uniqueness));
  const trials = Math.min(MOST_TRIALS, Math.ceil(COMPARED_BARS / (barCount + 1)));
  const uniquenessOf = (draw: (trial: number) => Int32Array): number =>
    mean(
      numbers(trials, (trial) => {
        const drawn = draw(trial);
        return mean(kernels.uniqueness(gather(first, drawn), gather(last, drawn), barCount).uniqueness);
      }),
    );
  const { seed } = run.recipe;
  return {
    draws,
    plain: uniquenessOf((trial) => kernels.plainDraw(events.length, draws, seed, trial)),
    sequential: uniquenessOf((trial) => kernels.sequentialBootstrap(first, last, draws, seed, trial)),
  };
});
