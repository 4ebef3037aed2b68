import type { CSSProperties, ReactElement } from "react";
import { clamp } from "../../core/rounding.ts";
import type { EventShape } from "../../engine/views/event-shape.ts";
import type { Candle, Line } from "../../engine/views/viewport.ts";
import { OutcomeName } from "../controls/OutcomeName.tsx";
import { formatCount, formatMilliseconds, formatNumber, formatPrice, formatReturn } from "../format.ts";
import { middleOf } from "./candle-series.ts";
import type { Geometry } from "./geometry.ts";
import { LINE_TONES } from "./price-option.ts";

interface CrosshairProps {
  geometry: Geometry;
  candle: Candle;
  y: number;
  decimals: number;
}

const HALF_TIME_TAG = 80;

export function Crosshair({ geometry, candle, y, decimals }: CrosshairProps): ReactElement {
  const x = Math.round(geometry.xOf(middleOf(candle)));
  return (
    <div className="crosshair" aria-hidden>
      <i className="vertical" style={{ left: x, height: geometry.bottom }} />
      <span
        className="tag time"
        style={{ left: clamp(x, HALF_TIME_TAG, geometry.width - HALF_TIME_TAG), top: geometry.bottom + 2 }}
      >
        {formatMilliseconds(candle.closeTime)}
      </span>
      {y <= geometry.price.height && (
        <>
          <i className="horizontal" style={{ top: y, width: geometry.width }} />
          <span className="tag price" style={{ left: geometry.width + 2, top: y }}>
            {formatPrice(geometry.priceAt(y), decimals)}
          </span>
        </>
      )}
    </div>
  );
}

export function Legend({
  candle,
  event,
  decimals,
}: {
  candle: Candle;
  event?: EventShape;
  decimals: number;
}): ReactElement {
  const { first, last, open, high, low, close, volume } = candle;
  return (
    <div className="legend" data-testid="legend">
      <span>
        {first === last ? "Bar" : "Bars"}{" "}
        <b>{first === last ? formatCount(first) : `${formatCount(first)}–${formatCount(last)}`}</b>
      </span>
      {Object.entries({ O: open, H: high, L: low, C: close }).map(([letter, price]) => (
        <span key={letter}>
          {letter} <b>{formatPrice(price, decimals)}</b>
        </span>
      ))}
      {volume > 0 && (
        <span>
          Vol <b>{formatNumber(volume)}</b>
        </span>
      )}
      {event && (
        <span>
          <OutcomeName outcome={event.outcome} />{" "}
          {event.exitBar >= 0 && <b>{formatReturn(event.exitReturn)}</b>}
        </span>
      )}
    </div>
  );
}

interface LineLegendProps {
  lines?: Line[];
  /** The candle whose values are shown. */
  index: number;
  place: CSSProperties;
  format: (value: number) => string;
}

export function LineLegend({ lines = [], index, place, format }: LineLegendProps): ReactElement | null {
  if (lines.length === 0) return null;
  return (
    <div className="legend" style={place}>
      {lines.map(({ name, values }, line) => (
        <span key={name}>
          <i className="swatch" style={{ background: `var(--${LINE_TONES[line] ?? "muted"})` }} /> {name}{" "}
          <b>{format(values[index] ?? NaN)}</b>
        </span>
      ))}
    </div>
  );
}
