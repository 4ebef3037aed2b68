import { at } from "../../../../core/columns.ts";
import type { Measure } from "../../../../engine/sweep/cell.ts";
import { formatReturn, formatScore, formatShare, formatTenths } from "../../../format.ts";

interface MeasureStyle {
  title: string;
  help: string;
  format: (value: number) => string;
  /** Short enough for a cell, whose unit the legend gives. */
  brief: (value: number) => string;
}

const percentPoints = (share: number): string => (100 * share).toFixed(0);

export const MEASURES: Record<Measure, MeasureStyle> = {
  balance: {
    title: "Balance",
    help: "The effective number of classes: 1 if all labels agree, 3 if they split evenly three ways.",
    format: (classes) => classes.toFixed(2),
    brief: (classes) => classes.toFixed(2),
  },
  timeoutShare: {
    title: "Timeouts",
    help: "The share of labels that touch no barrier in time, in percent.",
    format: formatShare,
    brief: percentPoints,
  },
  uniqueness: {
    title: "Uniqueness",
    help: "The mean share of its bars that a label has to itself: 1 if no labels overlap.",
    format: formatScore,
    brief: (share) => share.toFixed(3).replace(/^0/, ""),
  },
  hitRate: {
    title: "Hit rate",
    help: "Hits among the decided events, in percent. A nearer take-profit raises it without any edge.",
    format: formatShare,
    brief: percentPoints,
  },
  netReturn: {
    title: "Net return",
    help: "The mean return of a trade after costs. Cells are in basis points.",
    format: formatReturn,
    brief: (value) => formatTenths(10_000 * value),
  },
};

/** Both scales can be read with any colour blindness: one by lightness, the other as orange against blue. */
const RISING = ["#440154", "#3b528b", "#21918c", "#5ec962", "#fde725"];
const ABOUT_ZERO = ["#a84300", "#f0a35c", "#f1f1f1", "#7fb2d9", "#1c5a9e"];

export interface Scale {
  low: number;
  high: number;
  stops: string[];
  paint: (value: number) => { background: string; color: string };
}

export function scaleOf(measure: Measure, values: number[]): Scale {
  const isSigned = measure === "netReturn";
  const reach = Math.max(...values.map(Math.abs));
  const [low, high] = isSigned ? [-reach, reach] : [Math.min(...values), Math.max(...values)];
  const stops = isSigned ? ABOUT_ZERO : RISING;
  return {
    low,
    high,
    stops,
    paint(value) {
      const share = high > low ? (value - low) / (high - low) : 0.5;
      const place = share * (stops.length - 1);
      const stop = Math.min(Math.floor(place), stops.length - 2);
      const isDark = isSigned ? Math.abs(share - 0.5) > 0.41 : share < 0.44;
      return {
        background: `color-mix(in srgb, ${at(stops, stop)}, ${at(stops, stop + 1)} ${Math.round(100 * (place - stop))}%)`,
        color: isDark ? "#fff" : "#000",
      };
    },
  };
}
