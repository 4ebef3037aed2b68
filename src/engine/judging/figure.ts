import type { Estimate } from "#kernel-exports";

export interface KnownFigure {
  value: number;
  /** The 95% interval, and the number of independent events that would give one as wide. */
  interval?: { low: number; high: number; effectiveEvents: number };
}

/** A number, or why these labels have none. */
export type Figure = KnownFigure | { reason: string };

/** @param otherwise The reason to give if the value is not finite. */
export function figure(value: number, otherwise: string): Figure {
  return Number.isFinite(value) ? { value } : { reason: otherwise };
}

export function estimated({ mean, low, high, effective }: Estimate): KnownFigure {
  return Number.isNaN(low)
    ? { value: mean }
    : { value: mean, interval: { low, high, effectiveEvents: effective } };
}

export function valueOf(each: Figure): number {
  return "value" in each ? each.value : NaN;
}
