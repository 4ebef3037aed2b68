// Barrier boxes and the outcome strip.
import type { CustomSeriesOption } from "echarts";
import { at } from "../../core/columns.ts";
import { clamp } from "../../core/rounding.ts";
import { sum, sumOf } from "../../core/statistics.ts";
import type { EventShape } from "../../engine/views/event-shape.ts";
import type { LabelLayer, Viewport } from "../../engine/views/viewport.ts";
import { CLASSES } from "../outcomes.ts";
import type { Palette } from "../state/theme.ts";
import { type Batch, batchedSeries, rectangle } from "./batched-series.ts";
import type { Geometry } from "./geometry.ts";

/** Marks narrower than this cannot be told apart, so the strip shows shares instead. */
const NARROWEST_MARK = 4;

function mark(outcome: number, x: number, y: number, radius: number): string {
  return `${at(CLASSES, outcome)
    .corners.map(([dx, dy], i) => `${i ? "L" : "M"}${x + dx * radius} ${y + dy * radius}`)
    .join("")}Z`;
}

export function boxSeries(
  { boxes: separate, selected, shape }: LabelLayer,
  geometry: Geometry,
  palette: Palette,
): CustomSeriesOption[] {
  // The selected event's box reaches to its horizon, and those under it give way.
  const boxes = separate.filter(
    (box) => !selected || box.exitBar < selected.bar || box.bar > selected.horizonBar,
  );
  const { xOf } = geometry;
  const yOf = (price: number): number => clamp(geometry.yOf(price), -10, geometry.price.height + 10);
  const each = (draw: (box: EventShape) => string): string => boxes.map(draw).join("");
  const having = (level: "takeProfit" | "stopLoss", draw: (box: EventShape) => string): string =>
    each((box) => (Number.isNaN(box[level]) ? "" : draw(box)));
  const zone = (level: "takeProfit" | "stopLoss", color: string): Batch[] => [
    {
      path: having(level, (box) =>
        rectangle(xOf(box.bar), yOf(box.entryPrice), xOf(box.exitBar), yOf(box[level])),
      ),
      style: { fill: color, opacity: 0.11 },
    },
    {
      path: having(
        level,
        (box) => `M${xOf(box.bar)} ${Math.round(yOf(box[level])) + 0.5}H${xOf(box.exitBar)}`,
      ),
      style: { stroke: color, lineWidth: 1, opacity: 0.7 },
    },
  ];
  const moves = CLASSES.map(({ tone }, outcome) => ({
    path: each(
      ({ bar, exitBar, entryPrice, exitPrice, fit: [from, to] = [entryPrice, exitPrice], ...box }) =>
        box.outcome === outcome ? `M${xOf(bar)} ${yOf(from)}L${xOf(exitBar)} ${yOf(to)}` : "",
    ),
    style: { stroke: palette[tone], lineWidth: shape === "trend" ? 2 : 1.4 },
  }));
  const radius = boxes.length > 50 ? 3 : 5;
  const exits = CLASSES.map(({ tone }, outcome) => ({
    path: each((box) =>
      box.outcome === outcome ? mark(outcome, xOf(box.exitBar), yOf(box.exitPrice), radius) : "",
    ),
    style: { fill: palette[tone], stroke: palette.surface, lineWidth: 1 },
  }));
  const entries = {
    path: each((box) => `M${xOf(box.bar) - 2} ${yOf(box.entryPrice)}a2 2 0 1 0 4 0a2 2 0 1 0 -4 0`),
    style: { fill: palette.text },
  };
  return [
    shape === "box"
      ? batchedSeries("boxes", 0, 1, [...zone("takeProfit", palette.gain), ...zone("stopLoss", palette.loss)])
      : batchedSeries("moves", 0, 4, moves),
    batchedSeries("exits", 0, 4, [entries, ...exits]),
  ];
}

export function outcomeStrip(
  view: Viewport,
  { classes }: LabelLayer,
  geometry: Geometry,
  palette: Palette,
  axis: number,
): CustomSeriesOption {
  const { xOf, outcomes } = geometry;
  const spacing = xOf(1) - xOf(0);
  const asMarks = view.barsPerCandle === 1 && spacing >= NARROWEST_MARK;
  const batches = CLASSES.map(({ tone, rank }, outcome) => {
    const pieces = view.candles.map(({ first, last }, i) => {
      const counts = at(classes, i);
      if (at(counts, outcome) === 0) return "";
      if (asMarks) return mark(outcome, xOf(first), outcomes.top + 5 + rank * 6, Math.min(4, spacing / 2));
      const scale = outcomes.height / sum(counts);
      const above = sumOf(counts, (count, other) => (at(CLASSES, other).rank < rank ? count : 0));
      const top = outcomes.top + above * scale;
      return rectangle(xOf(first - 0.5), top, xOf(last + 0.5), top + at(counts, outcome) * scale);
    });
    return { path: pieces.join(""), style: { fill: palette[tone], opacity: asMarks ? 1 : 0.8 } };
  });
  return batchedSeries("outcomes", axis, 2, batches);
}
