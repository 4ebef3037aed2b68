import type { Labels } from "#kernel-exports";
import type { Table } from "../../core/table.ts";
import { type Method, methodsOf } from "../method.ts";
import type { ParamValues } from "../params.ts";
import type { Sampled } from "../tape.ts";

export interface LabelerInput extends Sampled {
  events: Int32Array;
  /** The number of bars that can no longer change. */
  finished: number;
}

/** Labels are −1, 0 and +1; or 0 and 1; or any number. */
export type LabelKind = "signed" | "binary" | "continuous";

export interface LabelSet {
  labels: Labels;
  kind: LabelKind;
  /** The Path code of the prices that the labels looked at. */
  path: number;
  /** Further columns of the labels table. */
  columns?: Table;
  /** Lines to draw over the prices, with a value a bar. */
  guides?: Record<string, Float64Array>;
  /** Each event's fitted line, at its entry and exit. */
  fit?: { from: Float64Array; to: Float64Array };
  /** How each event's stop trails its best price: at a fixed distance, or a share of that price. */
  trail?: { distance: Float64Array; isProportional: boolean };
  /** The labels cut returns at these quantiles, which a model must fit again on its own training rows. */
  quantiles?: readonly [lower: number, upper: number];
}

type ClassNames = readonly [gain: string, loss: string, neutral: string];

interface Traits {
  /** What the first three Outcome codes are called. */
  classes: (values: ParamValues) => ClassNames;
  /** How the chart draws an event: between its barriers, as a move to its horizon, or as a fitted line. */
  shape: "box" | "move" | "trend";
  /** The column of the labels table whose histogram says most about them. */
  tellingColumn: string;
}

export type Labeler = Method<LabelerInput, LabelSet> & Traits;

export const labeler = methodsOf<LabelerInput, LabelSet, Traits>();

export const SIGNED_LABELS: ClassNames = ["+1", "−1", "0"];
export const DIRECTIONS: ClassNames = ["up", "down", "flat"];

/** The names of the Outcome codes after the classes: why an event has no label. */
export const UNLABELLED = ["unresolved", "no_width", "no_signal", "closed", "no_price", "warm_up"] as const;
