import { type HTMLAttributes, type RefObject, useEffect, useEffectEvent, useRef } from "react";
import { clamp } from "../../core/rounding.ts";
import { isSame } from "../../core/same.ts";
import { type BarRange, clampRange } from "../../engine/views/zoom.ts";
import type { Choice } from "../../methods/method.ts";
import { getState, setState } from "../state/store.ts";

/** The bars on screen. */
export interface Shown {
  bars: Choice;
  count: number;
  range: BarRange;
}

/** Changes the zoom, starting from the newest request, which can be ahead of what is drawn. */
export function changeRange({ bars, count, range }: Shown, change: (range: BarRange) => BarRange): void {
  const { zoom } = getState();
  const current = zoom && isSame(zoom.bars, bars) ? zoom : range;
  setState({ zoom: { bars, ...clampRange(change(current), count) } });
}

function shifted({ from, to }: BarRange, share: number): BarRange {
  return { from: from + (to - from) * share, to: to + (to - from) * share };
}

/** `anchor` is the share of the width that stays in place. */
function scaled(range: BarRange, factor: number, anchor: number, count: number): BarRange {
  const pivot = range.from + (range.to - range.from) * anchor;
  const limited = clampRange({ from: 0, to: (range.to - range.from) * factor }, count);
  const width = limited.to - limited.from;
  return { from: pivot - width * anchor, to: pivot + width * (1 - anchor) };
}

export function resetZoom(): void {
  setState({ zoom: undefined });
}

/** A press that moves less than this is a click. */
const CLICK_SLOP = 4;

/** Wheel zooms at the pointer, drag pans, double-click resets; arrow keys do the same. */
export function usePanZoom(
  ref: RefObject<HTMLElement | null>,
  shown: Shown | undefined,
  width: number,
  onClick: (x: number) => void,
): HTMLAttributes<HTMLElement> {
  const press = useRef<{ x: number; panning: boolean }>(undefined);
  const xOf = ({ clientX }: { clientX: number }): number =>
    clientX - (ref.current?.getBoundingClientRect().left ?? 0);
  const pan = (share: number): void => shown && changeRange(shown, (range) => shifted(range, share));
  const zoom = (factor: number, anchor: number): void =>
    shown && changeRange(shown, (range) => scaled(range, factor, anchor, shown.count));

  const onWheel = useEffectEvent((event: WheelEvent) => {
    event.preventDefault();
    const pixels = event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : 30;
    if (Math.abs(event.deltaX) > Math.abs(event.deltaY)) pan((event.deltaX * pixels) / width);
    else
      zoom(Math.exp(event.deltaY * pixels * (event.ctrlKey ? 0.01 : 0.002)), Math.min(1, xOf(event) / width));
  });

  // React's own wheel listener is passive, and so cannot stop the page from scrolling.
  useEffect(() => {
    const element = ref.current;
    element?.addEventListener("wheel", onWheel, { passive: false });
    return () => element?.removeEventListener("wheel", onWheel);
  }, [ref]);

  const keys: Record<string, () => void> = {
    ArrowLeft: () => pan(-0.1),
    ArrowRight: () => pan(0.1),
    ArrowUp: () => zoom(0.8, 1),
    ArrowDown: () => zoom(1.25, 1),
    Home: resetZoom,
  };

  return {
    onPointerDown: (event) => {
      if (event.button !== 0) return;
      event.currentTarget.setPointerCapture(event.pointerId);
      press.current = { x: event.clientX, panning: false };
    },
    onPointerMove: ({ clientX }) => {
      const held = press.current;
      if (!held || (!held.panning && Math.abs(clientX - held.x) < CLICK_SLOP)) return;
      pan((held.x - clientX) / width);
      press.current = { x: clientX, panning: true };
    },
    onPointerUp: (event) => {
      if (press.current && !press.current.panning) onClick(xOf(event));
      press.current = undefined;
    },
    onPointerCancel: () => (press.current = undefined),
    onDoubleClick: resetZoom,
    onKeyDown: (event) => {
      if (event.target !== event.currentTarget || !keys[event.key]) return;
      event.preventDefault();
      const step = event.shiftKey ? { ArrowLeft: -1, ArrowRight: 1 }[event.key] : undefined;
      if (step === undefined || !shown) return keys[event.key]?.();
      const { selectedBar = Math.round((shown.range.from + shown.range.to) / 2) } = getState();
      setState({ selectedBar: clamp(selectedBar + step, 0, shown.count - 1) });
    },
  };
}
