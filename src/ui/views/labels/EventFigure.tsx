import type { ReactElement } from "react";
import { clamp } from "../../../core/rounding.ts";
import type { EventShape } from "../../../engine/views/event-shape.ts";
import type { LabelLayer } from "../../../engine/views/viewport.ts";
import { OutcomeMark } from "../../controls/OutcomeName.tsx";
import type { Geometry } from "../../price-chart/geometry.ts";

/** In pixels. A level that the event does not have is NaN. */
export interface Frame {
  left: number;
  right: number;
  entry: number;
  take_profit: number;
  stop_loss: number;
  /** The ends of the time barrier. */
  top: number;
  bottom: number;
}

const SHORTEST_EDGE = 40;

/** Barriers beyond the plot are drawn at its edge, where they can still be grabbed. */
export function frameOf(event: EventShape, { xOf, yOf, width, price }: Geometry): Frame | undefined {
  if (event.horizonBar < 0 || xOf(event.bar) > width || xOf(event.horizonBar) < 0) return undefined;
  const y = (level: number): number => Math.round(clamp(yOf(level), 3, price.height - 3)) + 0.5;
  const [entry, take_profit, stop_loss] = [y(event.entryPrice), y(event.takeProfit), y(event.stopLoss)];
  const spanned = Number.isNaN(take_profit + stop_loss)
    ? [
        entry - SHORTEST_EDGE / 2,
        entry + SHORTEST_EDGE / 2,
        take_profit,
        stop_loss,
        y(event.exitPrice),
      ].filter(Number.isFinite)
    : [entry, take_profit, stop_loss];
  return {
    left: Math.max(-1, xOf(event.bar)),
    right: Math.round(Math.min(xOf(event.horizonBar), width - 4)) + 0.5,
    entry,
    take_profit,
    stop_loss,
    top: Math.min(...spanned),
    bottom: Math.max(...spanned),
  };
}

interface EventFigureProps {
  event: EventShape;
  shape: LabelLayer["shape"];
  geometry: Geometry;
  className: string;
}

/** One event in full: its levels, its horizon, and the way from its entry to its exit. */
export function EventFigure({ event, shape, geometry, className }: EventFigureProps): ReactElement | null {
  const frame = frameOf(event, geometry);
  if (!frame) return null;
  const { xOf, yOf } = geometry;
  const { left, right, entry, top, bottom } = frame;
  const exit = `${xOf(event.exitBar)} ${yOf(event.exitPrice)}`;
  const levels = Object.entries({ gain: frame.take_profit, loss: frame.stop_loss }).filter(
    ([, y]) => !Number.isNaN(y),
  );
  const trail = event.trail?.map(
    ([step, price], i) => `${i ? "H" : "M"}${xOf(event.bar + step)}${i ? "V" : " "}${yOf(price)}`,
  );
  return (
    <g className={className} data-testid={`${className} ${shape}`}>
      {shape !== "box" && <path className="zone flat" d={`M${left} ${top}V${bottom}H${right}V${top}Z`} />}
      {levels.map(([tone, y]) => (
        <g key={tone} className={tone}>
          {shape === "box" && <path className="zone" d={`M${left} ${entry}V${y}H${right}V${entry}Z`} />}
          <path
            className={shape === "box" ? "level" : "level threshold"}
            data-testid={`${className} ${tone} level`}
            d={`M${left} ${y}H${right}`}
          />
        </g>
      ))}
      <path className="level flat" d={`M${right} ${top}V${bottom}`} />
      {trail && (
        <path
          className="level loss"
          data-testid="trailing stop"
          d={`${trail.join("")}H${xOf(event.exitBar < 0 ? event.horizonBar : event.exitBar)}`}
        />
      )}
      {event.fit && (
        <path
          className="level fit"
          data-testid={`${className} fit`}
          d={`M${xOf(event.bar)} ${yOf(event.fit[0])}L${xOf(event.exitBar)} ${yOf(event.fit[1])}`}
        />
      )}
      <circle className="entry" cx={xOf(event.bar)} cy={entry} r={3} />
      {event.exitBar >= 0 && (
        <>
          {!event.fit && <path className="trade" d={`M${xOf(event.bar)} ${entry}L${exit}`} />}
          <g className="exit" transform={`translate(${exit}) scale(7)`}>
            <OutcomeMark outcome={event.outcome} />
          </g>
        </>
      )}
    </g>
  );
}
