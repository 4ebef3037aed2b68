import type { Bars } from "#kernel-exports";
import { at } from "../../core/columns.ts";
import type { LabelSet } from "../../methods/labels/labeler.ts";

/** One event as the chart draws it. */
export interface EventShape {
  bar: number;
  time: bigint;
  outcome: number;
  label: number;
  entryPrice: number;
  /** NaN where there is no such level. */
  takeProfit: number;
  stopLoss: number;
  /** Without a time barrier, where the trade or the data ends. −1 if no trade was entered. */
  horizonBar: number;
  /** −1 without a label. */
  exitBar: number;
  exitTime: bigint;
  exitPrice: number;
  exitReturn: number;
  /** The fitted line, at the entry and the exit. */
  fit?: [from: number, to: number];
  /** A trailing stop as it stood after each bar from the event's, thinned. */
  trail?: Point[];
}

export type Point = [step: number, price: number];

/** Further than any horizon in bars reaches. */
const ENDLESS = 1e9;

export function eventShape(bars: Bars, { labels, fit }: LabelSet, event: number): EventShape {
  const bar = at(labels.eventBar, event);
  const [horizonBar, exitBar] = [at(labels.horizonBar, event), at(labels.exitBar, event)];
  return {
    bar,
    time: at(bars.closeTime, bar),
    outcome: at(labels.outcome, event),
    label: at(labels.label, event),
    entryPrice: at(labels.entryPrice, event),
    takeProfit: at(labels.takeProfit, event),
    stopLoss: at(labels.stopLoss, event),
    horizonBar: horizonBar < ENDLESS ? horizonBar : exitBar < 0 ? bars.close.length : exitBar,
    exitBar,
    exitTime: at(labels.exitTime, event),
    exitPrice: at(labels.exitPrice, event),
    exitReturn: at(labels.exitReturn, event),
    fit: fit && exitBar >= 0 ? [at(fit.from, event), at(fit.to, event)] : undefined,
  };
}
