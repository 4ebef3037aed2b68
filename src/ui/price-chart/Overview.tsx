import { type PointerEvent, type ReactElement, useMemo, useRef } from "react";
import { clamp } from "../../core/rounding.ts";
import { formatCount } from "../format.ts";
import { type Shown, changeRange, resetZoom } from "./use-pan-zoom.ts";

/** All the closes, with the visible range as a window that can be dragged. */
export function Overview({ closes, shown }: { closes: number[]; shown: Shown }): ReactElement {
  const { count, range } = shown;
  const grip = useRef<number>(undefined);
  const line = useMemo(() => {
    const [low, high] = [Math.min(...closes), Math.max(...closes)];
    return closes
      .map(
        (close, i) =>
          `${i / Math.max(1, closes.length - 1)},${0.9 - (0.8 * (close - low)) / (high - low || 1)}`,
      )
      .join(" ");
  }, [closes]);

  function barUnder({ clientX, currentTarget }: PointerEvent): number {
    const { left, width } = currentTarget.getBoundingClientRect();
    return ((clientX - left) / width) * count;
  }

  function follow(event: PointerEvent): void {
    if (grip.current === undefined) return;
    const from = barUnder(event) - grip.current;
    changeRange(shown, (current) => ({ from, to: from + current.to - current.from }));
  }

  function take(event: PointerEvent): void {
    const bar = barUnder(event);
    grip.current = bar >= range.from && bar <= range.to ? bar - range.from : (range.to - range.from) / 2;
    event.currentTarget.setPointerCapture(event.pointerId);
    follow(event);
  }

  const [left, right] = [clamp(range.from / count, 0, 1), clamp(range.to / count, 0, 1)];
  const showsAll = left === 0 && right >= 1 - 1 / count;
  return (
    <div className="overview">
      <div
        className="track"
        onPointerDown={take}
        onPointerMove={follow}
        onLostPointerCapture={() => (grip.current = undefined)}
      >
        <svg viewBox="0 0 1 1" preserveAspectRatio="none" aria-hidden>
          <polyline points={line} />
        </svg>
        <i style={{ left: `${100 * left}%`, width: `${100 * (right - left)}%` }} />
      </div>
      <button
        type="button"
        className="button quiet"
        title={showsAll ? "Show the latest bars" : `Show all ${formatCount(count)} bars`}
        onClick={() => (showsAll ? resetZoom() : changeRange(shown, () => ({ from: -1, to: count })))}
      >
        {showsAll ? "Latest" : "Fit all"}
      </button>
    </div>
  );
}
