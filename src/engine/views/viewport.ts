// What the price chart draws: never more than a few hundred candles, however many bars are in view.
import type { Bars } from "#kernel-exports";
import { at, firstIndexWhere } from "../../core/columns.ts";
import { InputError } from "../../core/errors.ts";
import { toMilliseconds } from "../../core/time.ts";
import { followsOwnPrice } from "../../methods/features/price-level.ts";
import { labelers } from "../../methods/labels/index.ts";
import type { Labeler } from "../../methods/labels/labeler.ts";
import { methodById } from "../../methods/method.ts";
import { barsStage, sampled } from "../bars/bars-stage.ts";
import { type FeatureRun, type NamedColumn, featureStage } from "../features/feature-stage.ts";
import type { Run } from "../graph/stage.ts";
import { eventAtBar, firstEventFrom, separateEvents } from "../labels/event-lists.ts";
import { type LabelSections, labelsStage } from "../labels/labels-stage.ts";
import { type WeightSections, weightsStage } from "../weights/weights-stage.ts";
import { trailOf } from "./event-path.ts";
import { type EventShape, eventShape } from "./event-shape.ts";
import type { FeatureOutput } from "./feature-summary.ts";
import { CLASS_COUNT } from "./label-distributions.ts";
import { type BarRange, type Zoom, visibleRange, withMargins } from "./zoom.ts";

/** What to plot under the prices. A feature that follows the price goes over them, with all its outputs. */
export type Under = FeatureOutput | { diagnostics: string[] } | { concurrency: true };

export interface ViewportRequest {
  zoom?: Zoom;
  mostCandles: number;
  withLabels: boolean;
  selectedBar?: number;
  under?: Under;
}

/** Bars `first` to `last`, merged. */
export interface Candle {
  first: number;
  last: number;
  closeTime: number;
  open: number;
  high: number;
  low: number;
  close: number;
  volume: number;
}

export interface LabelLayer {
  shape: Labeler["shape"];
  /** For each candle, how many of its events have each class. */
  classes: number[][];
  /** Every event in view, while each candle is one bar. */
  events: EventShape[];
  /** Events that do not overlap, while there are few enough to draw. */
  boxes: EventShape[];
  selected?: EventShape;
}

export interface Viewport {
  /** All the bars, in view or not. */
  count: number;
  range: BarRange;
  barsPerCandle: number;
  /** Those in the range and its margins. */
  candles: Candle[];
  labels?: LabelLayer;
  /** The lines under the prices, at each candle's last bar. */
  lines?: Line[];
  /** Likewise, the lines over the prices. */
  guides?: Line[];
}

export interface Line {
  name: string;
  values: number[];
}

const MOST_BOXES = 180;

function mergeBars(bars: Bars, first: number, last: number): Candle {
  let [high, low, volume] = [-Infinity, Infinity, 0];
  for (let bar = first; bar <= last; bar++) {
    high = Math.max(high, bars.high[bar] ?? high);
    low = Math.min(low, bars.low[bar] ?? low);
    volume += bars.volume[bar] ?? 0;
  }
  const closeTime = toMilliseconds(at(bars.closeTime, last));
  return {
    first,
    last,
    closeTime,
    open: at(bars.open, first),
    high,
    low,
    close: at(bars.close, last),
    volume,
  };
}

async function labelLayer(
  run: Run<LabelSections>,
  symbol: string,
  { candles, barsPerCandle, range }: Viewport,
  selectedBar = -1,
): Promise<LabelLayer> {
  const input = await sampled(run, symbol);
  const set = await labelsStage(run, symbol);
  const { labels } = set;
  const separate = await separateEvents(run, symbol);
  const shapeOf = (event: number): EventShape => eventShape(input.bars, set, event);

  const events: EventShape[] = [];
  const classes = candles.map(({ first, last }) => {
    const counts = Array.from({ length: CLASS_COUNT }, () => 0);
    for (let event = firstEventFrom(labels, first); (labels.eventBar[event] ?? Infinity) <= last; event++) {
      const outcome = labels.outcome[event] ?? CLASS_COUNT;
      if (outcome < CLASS_COUNT) counts[outcome] = at(counts, outcome) + 1;
      if (barsPerCandle === 1) events.push(shapeOf(event));
    }
    return counts;
  });

  const { from, to } = withMargins(range);
  const inView = separate.subarray(
    firstIndexWhere(separate.length, (i) => at(labels.exitBar, at(separate, i)) >= from),
    firstIndexWhere(separate.length, (i) => at(labels.eventBar, at(separate, i)) > to),
  );
  const selected = eventAtBar(labels, selectedBar);
  return {
    shape: methodById(labelers, run.recipe.labels.method).shape,
    classes,
    events,
    boxes: inView.length <= MOST_BOXES ? Array.from(inView, shapeOf) : [],
    selected:
      selected === undefined ? undefined : { ...shapeOf(selected), trail: trailOf(input, set, selected) },
  };
}

async function linesUnder(
  run: Run<WeightSections | "features">,
  symbol: string,
  under: Exclude<Under, FeatureOutput>,
): Promise<[name: string, values: ArrayLike<number>][]> {
  if ("concurrency" in under) return [["concurrency", (await weightsStage(run, symbol)).overlap.concurrency]];
  return Object.entries((await barsStage(run, symbol)).diagnostics).filter(([name]) =>
    under.diagnostics.includes(name),
  );
}

/** A feature in error leaves the prices to be drawn; its report says why. */
async function featureLines(
  run: FeatureRun,
  symbol: string,
  { feature, output }: FeatureOutput,
): Promise<[pane: "guides" | "lines", columns: NamedColumn[]]> {
  try {
    const columns = await featureStage(run, symbol, feature);
    return followsOwnPrice(feature, run.recipe.features)
      ? ["guides", columns]
      : ["lines", [at(columns, output)]];
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return ["guides", []];
  }
}

export async function viewport(
  run: Run<WeightSections | "features">,
  symbol: string,
  request: ViewportRequest,
): Promise<Viewport> {
  const { bars } = await barsStage(run, symbol);
  const range = await visibleRange(run, symbol, request.zoom);
  const count = bars.close.length;
  const barsPerCandle = Math.max(1, Math.ceil((range.to - range.from) / request.mostCandles - 1e-6));

  // Candles start at multiples of their size, so that they keep their shapes during a pan.
  const candles: Candle[] = [];
  const { from, to } = withMargins(range);
  const start = Math.max(0, Math.floor(from / barsPerCandle) * barsPerCandle);
  for (let first = start; first < Math.min(count, to + 1); first += barsPerCandle) {
    candles.push(mergeBars(bars, first, Math.min(count, first + barsPerCandle) - 1));
  }

  const view: Viewport = { count, range, barsPerCandle, candles };
  const atCandles = ([name, values]: [string, ArrayLike<number>]): Line => ({
    name,
    values: candles.map(({ last }) => at(values, last)),
  });
  if (request.withLabels) {
    view.labels = await labelLayer(run, symbol, view, request.selectedBar);
    view.guides = Object.entries((await labelsStage(run, symbol)).guides ?? {}).map(atCandles);
  }
  if (request.under && "feature" in request.under) {
    const [pane, columns] = await featureLines(run, symbol, request.under);
    view[pane] = columns.map(atCandles);
  } else if (request.under) view.lines = (await linesUnder(run, symbol, request.under)).map(atCandles);
  return view;
}
