// Where things are on the price chart. The canvas and the overlays above it share these scales.
import type { EventShape } from "../../engine/views/event-shape.ts";
import type { Viewport } from "../../engine/views/viewport.ts";
import type { Size } from "../state/use-size.ts";

const AXIS_HEIGHT = 22;
const STRIP_HEIGHT = 22;
const PANE_GAP = 6;

export interface Pane {
  top: number;
  height: number;
}

export type PriceRange = readonly [low: number, high: number];

export interface Geometry {
  /** Of the plot, without the price axis. */
  width: number;
  axisWidth: number;
  bottom: number;
  price: Pane;
  outcomes: Pane;
  lines: Pane;
  volume: Pane;
  prices: PriceRange;
  xOf: (bar: number) => number;
  barAt: (x: number) => number;
  yOf: (price: number) => number;
  priceAt: (y: number) => number;
}

/** Fits the candles, and barriers or a feature too unless they are so wide that they would flatten the candles. */
export function fittingPrices({ candles, labels, range, guides = [] }: Viewport): PriceRange {
  if (candles.length === 0) return [0, 1];
  let low = Math.min(...candles.map((candle) => candle.low));
  let high = Math.max(...candles.map((candle) => candle.high));
  const span = high - low || Math.abs(high) / 100 || 1;
  const [floor, ceiling] = [low - span, high + span];
  const inView = (event?: EventShape): event is EventShape =>
    !!event && event.horizonBar >= range.from && event.bar <= range.to;
  const drawn = [...(labels?.shape === "box" ? labels.boxes : []), labels?.selected].filter(inView);
  const levels = labels
    ? drawn.flatMap((event) => [event.takeProfit, event.stopLoss])
    : guides.flatMap(({ values }) => values);
  for (const level of levels.filter(Number.isFinite)) {
    low = Math.min(low, Math.max(floor, level));
    high = Math.max(high, Math.min(ceiling, level));
  }
  const padding = high - low || span;
  return [low - 0.05 * padding, high + 0.1 * padding];
}

/** Room for a price as long as this one. */
export function axisWidthFor(price: string): number {
  return Math.max(68, 7 * price.length + 12);
}

export function layOut(
  size: Size,
  axisWidth: number,
  { range, labels, lines, candles }: Viewport,
  prices: PriceRange,
): Geometry {
  const width = Math.max(1, size.width - axisWidth);
  const bottom = size.height - AXIS_HEIGHT;
  let top = bottom;
  const stackUp = (shown: boolean, height: number): Pane => {
    top -= shown ? height + PANE_GAP : 0;
    return { top: top + PANE_GAP, height: shown ? Math.max(1, height) : 0 };
  };
  const hasVolume = candles.some((candle) => candle.volume > 0);
  const volume = stackUp(hasVolume && !lines, Math.round(bottom * 0.11));
  const linesPane = stackUp(!!lines, Math.round(bottom * 0.32));
  const outcomes = stackUp(!!labels, STRIP_HEIGHT);
  const price = { top: 0, height: Math.max(1, top) };
  const [low, high] = prices;
  const bars = range.to - range.from;
  return {
    width,
    axisWidth,
    bottom,
    price,
    outcomes,
    lines: linesPane,
    volume,
    prices,
    xOf: (bar) => ((bar - range.from) / bars) * width,
    barAt: (x) => range.from + (x / width) * bars,
    yOf: (value) => ((high - value) / (high - low)) * price.height,
    priceAt: (y) => high - (y / price.height) * (high - low),
  };
}
