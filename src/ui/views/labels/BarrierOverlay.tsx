import { type KeyboardEvent, type PointerEvent, type ReactElement, useEffect, useRef } from "react";
import { Outcome } from "#kernel-exports";
import type { EventShape } from "../../../engine/views/event-shape.ts";
import type { Choice } from "../../../methods/method.ts";
import { OFF, type ParamValue } from "../../../methods/params.ts";
import { formatPrice } from "../../format.ts";
import { titleOf } from "../../outcomes.ts";
import type { Scene } from "../../price-chart/PriceChart.tsx";
import { editParam } from "../../state/edit-recipe.ts";
import { getState, setState } from "../../state/store.ts";
import { EventFigure, type Frame, frameOf } from "./EventFigure.tsx";
import { horizonAt, widthAt } from "./drag-barriers.ts";

const BARRIERS = ["horizon", "stop_loss", "take_profit"] as const;

const KEY_STEPS: Record<string, number> = { ArrowUp: 1, ArrowRight: 1, ArrowDown: -1, ArrowLeft: -1 };

type Barrier = (typeof BARRIERS)[number];

interface BarrierOverlayProps {
  scene: Scene;
  /** The labeler's values, automatic ones included. */
  choice: Choice;
  decimals: number;
}

/** The hovered event's box, and the selected one's with a handle on each barrier. */
export function BarrierOverlay({ scene, choice, decimals }: BarrierOverlayProps): ReactElement {
  const { view, geometry, hovered, holdScale } = scene;
  const selected = view.labels?.selected;
  const shape = view.labels?.shape ?? "box";
  const frame = selected && frameOf(selected, geometry);
  const valueAt = useRef<(x: number, y: number) => ParamValue>(undefined);

  // With an event selected from the start, the handles show that barriers can be dragged.
  const boxes = view.labels?.boxes ?? [];
  const longestTouch = boxes
    .filter(({ outcome }) => outcome !== Outcome.Neutral)
    .sort((a, b) => b.exitBar - b.bar - (a.exitBar - a.bar));
  const example = [...longestTouch, ...boxes].find(
    ({ bar, horizonBar }) => bar > view.range.from && horizonBar < view.range.to,
  )?.bar;
  useEffect(() => {
    if (getState().selectedBar === undefined) setState({ selectedBar: example });
  }, [example]);

  /** Without a side, the take-profit sets both barriers. */
  const paramOf = (barrier: Barrier): Barrier =>
    barrier === "stop_loss" && choice.side === "none" ? "take_profit" : barrier;
  const canDrag = (barrier: Barrier): boolean =>
    (choice[paramOf(barrier)] ?? OFF) !== OFF &&
    choice[`${paramOf(barrier)}_column`] === undefined &&
    // The line that shows is then the trailing stop's.
    !(barrier === "stop_loss" && selected?.trail && Number(choice.trailing_stop) < Number(choice.stop_loss));

  /** By the movement, not the place: a handle at the plot's edge stands for a level beyond it. */
  function valueAfter(barrier: Barrier, event: EventShape, right: number, down: number): ParamValue {
    const level = barrier === "take_profit" ? event.takeProfit : event.stopLoss;
    if (barrier !== "horizon")
      return widthAt(
        geometry.priceAt(geometry.yOf(level) + down),
        event.entryPrice,
        level,
        Number(choice[paramOf(barrier)]),
      );
    // A span of the clock would be another length in trading time.
    const horizon = choice.horizon_clock === "trading" ? 1 : (choice.horizon ?? 1);
    return horizonAt(geometry.barAt(geometry.xOf(event.horizonBar) + right), event, view.candles, horizon);
  }

  function grab(pointer: PointerEvent, barrier: Barrier, event: EventShape): void {
    pointer.stopPropagation();
    pointer.currentTarget.setPointerCapture(pointer.pointerId);
    holdScale(true);
    const { clientX, clientY } = pointer;
    valueAt.current = (x, y) => valueAfter(barrier, event, x - clientX, y - clientY);
  }

  function move(barrier: Barrier, value: ParamValue): void {
    // Automatic widths follow the horizon; under a handle they stay, unless each symbol has its own.
    const alone = getState().data?.facts.symbols.length === 1;
    if (barrier === "horizon" && alone && shape === "box")
      editParam("labels", choice, "take_profit", choice.take_profit);
    editParam("labels", choice, paramOf(barrier), value);
  }

  /** A step is a bar, or a fiftieth of the width. */
  function nudge(key: KeyboardEvent, barrier: Barrier, event: EventShape): void {
    const steps = (KEY_STEPS[key.key] ?? 0) * (key.shiftKey ? 10 : 1);
    if (steps === 0) return;
    key.preventDefault();
    const level = barrier === "take_profit" ? event.takeProfit : event.stopLoss;
    const width = Math.abs(geometry.yOf(level) - geometry.yOf(event.entryPrice));
    move(
      barrier,
      valueAfter(barrier, event, steps * (geometry.xOf(1) - geometry.xOf(0)), (-steps * width) / 50),
    );
  }

  function handle(
    barrier: Barrier,
    event: EventShape,
    { left, right, top, bottom, ...levels }: Frame,
  ): ReactElement {
    const [x, y, width, height] =
      barrier === "horizon" ? [right, levels.entry, 7, 22] : [(left + right) / 2, levels[barrier], 22, 7];
    const edge = barrier === "horizon" ? `M${x} ${top}V${bottom}` : `M${left} ${y}H${right}`;
    return (
      <g
        key={barrier}
        className={`handle ${barrier}`}
        onPointerDown={(pointer) => grab(pointer, barrier, event)}
        onPointerMove={({ clientX, clientY }) =>
          valueAt.current && move(barrier, valueAt.current(clientX, clientY))
        }
        onKeyDown={(key) => nudge(key, barrier, event)}
        // oxlint-disable-next-line jsx-a11y/prefer-tag-over-role -- SVG has no input
        role="slider"
        tabIndex={0}
        aria-label={`${titleOf(barrier)} handle`}
        aria-orientation={barrier === "horizon" ? "horizontal" : "vertical"}
        aria-valuenow={parseFloat(String(choice[paramOf(barrier)]))}
        aria-valuetext={String(choice[paramOf(barrier)])}
        onLostPointerCapture={() => {
          valueAt.current = undefined;
          holdScale(false);
        }}
      >
        <title>Drag to move this barrier for every event</title>
        <path d={edge} />
        <rect
          data-testid={`${barrier} handle`}
          x={x - width / 2}
          y={y - height / 2}
          width={width}
          height={height}
          rx={3.5}
        />
      </g>
    );
  }

  const tags = selected &&
    frame && [
      ["gain", frame.take_profit, selected.takeProfit] as const,
      ["loss", frame.stop_loss, selected.stopLoss] as const,
    ];
  return (
    <>
      <svg className="barriers" width={geometry.width} height={geometry.price.height}>
        {hovered && hovered.bar !== selected?.bar && (
          <EventFigure event={hovered} {...{ shape, geometry }} className="hovered" />
        )}
        {selected && frame && (
          <>
            <EventFigure event={selected} {...{ shape, geometry }} className="selected" />
            {BARRIERS.filter(canDrag).map((barrier) => handle(barrier, selected, frame))}
          </>
        )}
      </svg>
      {tags?.map(
        ([tone, y, price]) =>
          !Number.isNaN(y) && (
            <span
              key={tone}
              className={`tag price ${tone}`}
              style={{ left: geometry.width + 2, top: Math.max(9, y) }}
            >
              {formatPrice(price, decimals)}
            </span>
          ),
      )}
    </>
  );
}
