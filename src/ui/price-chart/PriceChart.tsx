import {
  type ReactElement,
  type ReactNode,
  useEffect,
  useEffectEvent,
  useMemo,
  useRef,
  useState,
} from "react";
import { clamp } from "../../core/rounding.ts";
import type { BarsSummary } from "../../engine/views/bars-summary.ts";
import type { EventShape } from "../../engine/views/event-shape.ts";
import type { Under, Viewport } from "../../engine/views/viewport.ts";
import type { Recipe } from "../../recipe/recipe.ts";
import { Chart } from "../charts/Chart.tsx";
import { Empty } from "../controls/Card.tsx";
import { SaveMenu } from "../export/SaveMenu.tsx";
import { formatNumber, formatPrice } from "../format.ts";
import { setState, useStore } from "../state/store.ts";
import { usePalette } from "../state/theme.ts";
import { useSize } from "../state/use-size.ts";
import { Crosshair } from "./Crosshair.tsx";
import { Legend, LineLegend } from "./Legends.tsx";
import { Overview } from "./Overview.tsx";
import { type Geometry, type PriceRange, axisWidthFor, fittingPrices, layOut } from "./geometry.ts";
import { priceOption } from "./price-option.ts";
import { changeRange, usePanZoom } from "./use-pan-zoom.ts";
import { useViewport } from "./use-viewport.ts";

/** What a view needs to draw over the chart. */
export interface Scene {
  view: Viewport;
  geometry: Geometry;
  hovered?: EventShape;
  /** Holds the price scale still, so that a dragged level stays under the pointer. */
  holdScale: (held: boolean) => void;
}

interface PriceChartProps {
  /** The recipe that `bars` is for, or is about to be. */
  recipe?: Recipe;
  bars?: BarsSummary;
  withLabels?: boolean;
  under?: Under;
  overlay?: (scene: Scene) => ReactNode;
}

const PIXELS_A_CANDLE = 3;

export function PriceChart({
  recipe,
  bars,
  withLabels = false,
  under,
  overlay,
}: PriceChartProps): ReactElement {
  const plot = useRef<HTMLDivElement>(null);
  const size = useSize(plot);
  const palette = usePalette();
  const selectedBar = useStore((state) => state.selectedBar);
  const [pointer, setPointer] = useState<{ x: number; y: number }>();
  const [heldPrices, setHeldPrices] = useState<PriceRange>();

  const decimals = bars?.decimals ?? 2;
  const axisWidth = axisWidthFor(formatPrice(Math.max(0, ...(bars?.overview ?? [])), decimals));
  const mostCandles = Math.floor((size.width - axisWidth) / PIXELS_A_CANDLE);
  const request = { mostCandles, withLabels, selectedBar, under };
  const { answer: view, recipe: drawn, busy } = useViewport(mostCandles > 0 ? recipe : undefined, request);
  const geometry = useMemo(
    () => view && layOut(size, axisWidth, view, heldPrices ?? fittingPrices(view)),
    [size, axisWidth, view, heldPrices],
  );
  const option = useMemo(
    () => view && geometry && priceOption(view, geometry, decimals, palette),
    [view, geometry, decimals, palette],
  );

  const shown = view && drawn && { bars: drawn.bars, count: view.count, range: view.range };
  const gestures = usePanZoom(plot, shown, geometry?.width ?? 1, (x) => {
    if (geometry && shown && x <= geometry.width)
      setState({ selectedBar: clamp(Math.round(geometry.barAt(x)), 0, shown.count - 1) });
  });

  const bringIntoView = useEffectEvent((bar: number) => {
    if (!shown || (bar >= shown.range.from && bar <= shown.range.to)) return;
    changeRange(shown, ({ from, to }) => ({ from: bar - (to - from) / 2, to: bar + (to - from) / 2 }));
  });
  useEffect(() => {
    if (selectedBar !== undefined) bringIntoView(selectedBar);
  }, [selectedBar]);

  const hoveredBar =
    pointer && geometry && pointer.x <= geometry.width ? Math.round(geometry.barAt(pointer.x)) : undefined;
  const indexOf = (bar = -1): number =>
    view?.candles.findIndex(({ first, last }) => first <= bar && bar <= last) ?? -1;
  const [hoveredIndex, selectedIndex] = [indexOf(hoveredBar), indexOf(selectedBar)];
  const legendIndex = [hoveredIndex, selectedIndex].find((i) => i >= 0) ?? (view?.candles.length ?? 0) - 1;
  const candle = view?.candles[legendIndex];
  const eventAt = (bar?: number): EventShape | undefined =>
    view?.labels?.events.find((event) => event.bar === bar);

  return (
    <div className="price-chart" data-saves aria-busy={busy}>
      <div
        ref={plot}
        className="plot"
        role="application"
        aria-label="Price chart. Left and right arrows pan; up and down zoom; Home resets."
        // oxlint-disable-next-line jsx-a11y/no-noninteractive-tabindex -- it takes the keys above
        tabIndex={0}
        {...gestures}
        onPointerMoveCapture={({ clientX, clientY, currentTarget }) => {
          if (heldPrices) return;
          const { left, top } = currentTarget.getBoundingClientRect();
          setPointer({ x: clientX - left, y: clientY - top });
        }}
        onPointerLeave={() => setPointer(undefined)}
      >
        {view?.count === 0 && <Empty>No bar finishes at this size. Make the bars smaller.</Empty>}
        {view && geometry && option && candle && (
          <>
            <Chart option={option} label="Candles" isUrgent />
            {!withLabels && selectedIndex >= 0 && selectedBar !== undefined && (
              <i
                className="selected-bar"
                style={{
                  left: geometry.xOf(selectedBar - 0.5),
                  width: geometry.xOf(1) - geometry.xOf(0),
                  height: geometry.bottom,
                }}
              />
            )}
            {pointer && hoveredIndex >= 0 && !heldPrices && (
              <Crosshair {...{ geometry, candle, decimals }} y={pointer.y} />
            )}
            <Legend candle={candle} event={eventAt(candle.first)} decimals={decimals} />
            <LineLegend
              lines={view.guides}
              index={legendIndex}
              place={{ left: "auto", right: axisWidth }}
              format={(price) => formatPrice(price, decimals)}
            />
            <LineLegend
              lines={view.lines}
              index={legendIndex}
              place={{ top: geometry.lines.top }}
              format={formatNumber}
            />
            {overlay?.({
              view,
              geometry,
              hovered: heldPrices ? undefined : eventAt(hoveredBar),
              holdScale: (held) => setHeldPrices(held ? geometry.prices : undefined),
            })}
          </>
        )}
      </div>
      <SaveMenu title="Price chart" />
      {bars && shown && shown.count > 0 && <Overview closes={bars.overview} shown={shown} />}
    </div>
  );
}
