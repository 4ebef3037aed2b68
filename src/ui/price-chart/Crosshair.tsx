import type { ReactElement } from "react";
import { clamp } from "../../core/rounding.ts";
import type { Candle } from "../../engine/views/viewport.ts";
import { formatMilliseconds, formatPrice } from "../format.ts";
import { middleOf } from "./candle-series.ts";
import type { Geometry } from "./geometry.ts";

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
