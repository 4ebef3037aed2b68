import { at, firstIndexWhere } from "../../core/columns.ts";
import { clamp } from "../../core/rounding.ts";
import type { Choice } from "../../methods/method.ts";
import { barsStage } from "../bars/bars-stage.ts";
import type { Run } from "../graph/stage.ts";

/** In bars; bar i is drawn around position i. */
export interface BarRange {
  from: number;
  to: number;
}

/** A range, and the sampler whose bars it counts, so that it can outlive a change of bar size. */
export interface Zoom extends BarRange {
  bars: Choice;
}

const FEWEST_VISIBLE = 8;
const FIRST_VISIBLE = 150;

/** The share of its width by which a chart's data reaches past each side, so that a pan draws at once. */
export const MARGIN = 0.25;

export function withMargins({ from, to }: BarRange): BarRange {
  return { from: from - MARGIN * (to - from), to: to + MARGIN * (to - from) };
}

/** Keeps a range to a drawable width, with some of the data in it. */
export function clampRange({ from, to }: BarRange, count: number): BarRange {
  const width = clamp(to - from, FEWEST_VISIBLE, Math.max(count * 1.1, 2 * FEWEST_VISIBLE));
  // Up to half the width may hang over an end, but less as the whole data comes into view.
  const inset = Math.min(count / 2, Math.max(0, width - count / 2));
  const middle = clamp((from + to) / 2, inset - 1, count - inset);
  return { from: middle - width / 2, to: middle + width / 2 };
}

function rowAt(ends: Int32Array, position: number): number {
  const bar = clamp(Math.round(position), 0, ends.length - 1);
  const start = ends[bar - 1] ?? 0;
  return start + (position + 0.5 - bar) * (at(ends, bar) - start);
}

function positionAt(ends: Int32Array, row: number): number {
  const bar = firstIndexWhere(ends.length - 1, (i) => at(ends, i) > row);
  const start = ends[bar - 1] ?? 0;
  return bar - 0.5 + (row - start) / (at(ends, bar) - start);
}

/** The range of the recipe's bars that shows the same trades as `zoom`; without one, the latest bars. */
export async function visibleRange(run: Run<"bars">, symbol: string, zoom?: Zoom): Promise<BarRange> {
  const { ends } = (await barsStage(run, symbol)).bars;
  const earlier = zoom && (await barsStage({ ...run, recipe: { bars: zoom.bars } }, symbol)).bars.ends;
  if (!zoom || !earlier?.length || ends.length === 0) {
    return clampRange(
      { from: Math.max(0, ends.length - FIRST_VISIBLE) - 1, to: ends.length + 1 },
      ends.length,
    );
  }
  const carry = (position: number): number =>
    earlier === ends ? position : positionAt(ends, rowAt(earlier, position));
  return clampRange({ from: carry(zoom.from), to: carry(zoom.to) }, ends.length);
}
