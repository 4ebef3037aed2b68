import { Column, F64s, I32s, I64s, I8s, unknowns } from "../core/column";
import { NO_TIME } from "../core/time";
import { PathBars } from "./rules";

export enum Outcome {
  /** The three classes, which each labeler names. For barriers: take-profit, stop and timeout. */
  Gain,
  Loss,
  Neutral,
  /** Still open when the data ends. */
  Unresolved,
  /** No barrier could be placed: a width or the horizon is not known yet, or is too small. */
  NoWidth,
  /** The side is zero or unknown. */
  NoSignal,
  /** The market is closed, or closes before there is a price to exit at. */
  Closed,
  /** No bar closes near enough to the horizon. */
  NoPrice,
  /** Too few returns are known to place a threshold. */
  WarmUp,
}

/** The index of a bar that never comes. Far enough from the largest integer to add to. */
export const NEVER_BAR: i32 = 1 << 30;

/** One row an event. Indices are −1, times NO_TIME and numbers NaN where there is no label. */
@unmanaged
export class Labels {
  eventBar!: I32s;
  outcome!: I8s;
  label!: F64s;
  /** +1 long, −1 short. Returns are in this side's favour. */
  side!: I8s;
  entryPrice!: F64s;
  /** The levels beyond which the outcome is a gain and a loss; NaN where there is none. */
  takeProfit!: F64s;
  stopLoss!: F64s;
  /** The bar in which the time barrier falls; it may lie past the data, or be NEVER_BAR. */
  horizonBar!: I32s;
  exitBar!: I32s;
  exitTick!: I32s;
  exitTime!: I64s;
  exitPrice!: F64s;
  exitReturn!: F64s;
  /** The last bar that the label looked at. Purging uses this. */
  lastBar!: I32s;
  /** 1 where one bar touched both barriers in an unknown order. */
  ambiguous!: I8s;
}

export function unresolvedLabels(eventBar: I32s): Labels {
  const n = eventBar.length;
  return {
    eventBar,
    outcome: Column.filled<i8>(n, <i8>Outcome.Unresolved),
    label: unknowns(n),
    side: Column.filled<i8>(n, 1),
    entryPrice: unknowns(n),
    takeProfit: unknowns(n),
    stopLoss: unknowns(n),
    horizonBar: Column.filled<i32>(n, -1),
    exitBar: Column.filled<i32>(n, -1),
    exitTick: Column.filled<i32>(n, -1),
    exitTime: Column.filled<i64>(n, NO_TIME),
    exitPrice: unknowns(n),
    exitReturn: unknowns(n),
    lastBar: Column.filled<i32>(n, -1),
    ambiguous: Column.filled<i8>(n, 0),
  };
}

/** Exits at `price` as `bar` closes. The outcome, and any earlier moment in the bar, are left to the caller. */
export function recordExit(labels: Labels, event: i32, bars: PathBars, bar: i32, price: f64): void {
  const entry = labels.entryPrice[event];
  labels.exitBar[event] = labels.lastBar[event] = bar;
  labels.exitPrice[event] = price;
  labels.exitTick[event] = bars.ends[bar] - 1;
  labels.exitTime[event] = bars.closeTime[bar];
  // Adding zero turns the −0 of an unmoved short into 0.
  labels.exitReturn[event] = entry > 0 ? (labels.side[event] * (price - entry)) / entry + 0.0 : NaN;
}

/** Labels the event with the sign of `direction`. */
export function recordClass(labels: Labels, event: i32, direction: f64): void {
  labels.label[event] = direction > 0 ? 1 : direction < 0 ? -1 : 0;
  labels.outcome[event] = <i8>(direction > 0 ? Outcome.Gain : direction < 0 ? Outcome.Loss : Outcome.Neutral);
}

/** Leaves the event without a label, for the given reason. */
export function withdraw(labels: Labels, event: i32, reason: Outcome): void {
  labels.outcome[event] = <i8>reason;
  labels.label[event] = labels.exitPrice[event] = labels.exitReturn[event] = NaN;
  labels.exitBar[event] = labels.exitTick[event] = labels.lastBar[event] = -1;
  labels.exitTime[event] = NO_TIME;
  labels.ambiguous[event] = 0;
}

/** Takes back the labels that looked at `bar` or beyond, which may yet change. */
export function unresolveFrom(labels: Labels, bar: i32): Labels {
  for (let event = 0; event < labels.eventBar.length; event++) {
    if (labels.lastBar[event] >= bar) withdraw(labels, event, Outcome.Unresolved);
  }
  return labels;
}
