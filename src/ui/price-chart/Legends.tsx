import type { CSSProperties, ReactElement } from "react";
import type { EventShape } from "../../engine/views/event-shape.ts";
import type { Candle, Line } from "../../engine/views/viewport.ts";
import { OutcomeName } from "../controls/OutcomeName.tsx";
import { Swatch } from "../controls/marks.tsx";
import { formatCount, formatNumber, formatPrice, formatReturn } from "../format.ts";
import { LINE_TONES } from "./price-option.ts";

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
          <Swatch tone={LINE_TONES[line] ?? "muted"} /> {name} <b>{format(values[index] ?? NaN)}</b>
        </span>
      ))}
    </div>
  );
}
