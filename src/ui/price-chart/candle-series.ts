import type { CustomSeriesOption } from "echarts";
import type { Candle, Viewport } from "../../engine/views/viewport.ts";
import type { Palette } from "../state/theme.ts";
import { type Batch, batchedSeries, rectangle } from "./batched-series.ts";
import type { Geometry } from "./geometry.ts";

const BODY_SHARE = 0.65;

export function middleOf({ first, last }: Candle): number {
  return (first + last) / 2;
}

export function largestVolume({ candles }: Viewport): number {
  return candles.reduce((most, { volume }) => (volume > most ? volume : most), 0);
}

/** Drawn on whole pixels, so that edges stay sharp. */
export function candleSeries(
  view: Viewport,
  geometry: Geometry,
  palette: Palette,
  volumeAxis: number,
): CustomSeriesOption[] {
  const { candles, labels, barsPerCandle } = view;
  const reach = Math.max(
    0,
    Math.round((BODY_SHARE * (geometry.xOf(barsPerCandle) - geometry.xOf(0)) - 1) / 2),
  );
  const xOf = (candle: Candle): number => Math.floor(geometry.xOf(middleOf(candle)));
  const yOf = (price: number): number => Math.floor(geometry.yOf(price));
  const floor = geometry.volume.top + geometry.volume.height;
  const volumeScale = geometry.volume.height / largestVolume(view);

  const body = (candle: Candle, inset: number): string => {
    const [x, open, close] = [xOf(candle), yOf(candle.open), yOf(candle.close)];
    const [top, bottom] = [Math.min(open, close) + inset, Math.max(open, close) + 1 - inset];
    return top < bottom && inset <= reach
      ? rectangle(x - reach + inset, top, x + reach + 1 - inset, bottom)
      : "";
  };
  const wick = (candle: Candle): string =>
    rectangle(xOf(candle), yOf(candle.high), xOf(candle) + 1, yOf(candle.low) + 1);
  const column = (candle: Candle): string =>
    candle.volume > 0
      ? rectangle(
          xOf(candle) - reach,
          Math.round(floor - candle.volume * volumeScale),
          xOf(candle) + reach + 1,
          floor,
        )
      : "";

  // Under labels the candles give up their colours, which then mean outcomes only, and rising ones are hollow.
  const rising = candles.filter(({ open, close }) => close >= open);
  const sides = [
    { some: rising, fill: labels ? palette.candle : palette.gain },
    { some: candles.filter(({ open, close }) => close < open), fill: labels ? palette.candle : palette.loss },
  ];
  const shapes = sides.map(({ some, fill }): Batch => ({
    path: some.map((candle) => wick(candle) + body(candle, 0)).join(""),
    style: { fill },
  }));
  if (labels)
    shapes.push({ path: rising.map((candle) => body(candle, 1)).join(""), style: { fill: palette.surface } });
  // Candles without a range are mere dashes, so a line joins them.
  if (candles.every(({ high, low }) => high === low)) {
    const path = candles
      .map((candle, i) => `${i ? "L" : "M"}${xOf(candle) + 0.5} ${yOf(candle.close) + 0.5}`)
      .join("");
    shapes.push({ path, style: { stroke: palette.candle, lineWidth: 1.2 } });
  }
  const volumes = sides.map(({ some, fill }): Batch => ({
    path: some.map(column).join(""),
    style: { fill, opacity: 0.4 },
  }));
  const drawn = batchedSeries("candles", 0, 3, shapes);
  return volumeAxis < 0 ? [drawn] : [drawn, batchedSeries("volume", volumeAxis, 2, volumes)];
}
