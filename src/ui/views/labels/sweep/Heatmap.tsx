import { type CSSProperties, type KeyboardEvent, type ReactElement, memo, useRef } from "react";
import { clamp } from "../../../../core/rounding.ts";
import { valueOf } from "../../../../engine/judging/figure.ts";
import type { Cell, Measure } from "../../../../engine/sweep/cell.ts";
import { coarserCell } from "../../../../engine/sweep/grid.ts";
import { MISSING, formatCompact, formatNumber } from "../../../format.ts";
import { useSize } from "../../../state/use-size.ts";
import { MEASURES, scaleOf } from "./measures.ts";
import { type Axis, type SweepPlan, currentCell, valuesAt } from "./plan.ts";

interface HeatmapProps {
  plan: SweepPlan;
  cells: (Cell | undefined)[];
  measure: Measure;
  onPoint: (cell: number | undefined) => void;
  onAdopt: (cell: number) => void;
}

const MOVES: Record<string, [right: number, down: number]> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};
const MOST_TICKS = 21;

function axisTitle({ param, unit }: Axis): string {
  return unit ? `${param.title}, ${unit}` : param.title;
}

function Ticks({ values, className }: { values: number[]; className: string }): ReactElement {
  const format = values.some((value) => value >= 100_000) ? formatCompact : formatNumber;
  return (
    <div className={className} aria-hidden>
      {values.map((value, i) => (
        <span key={value}>{(values.length <= MOST_TICKS || i % 2 === 0) && format(value)}</span>
      ))}
    </div>
  );
}

interface TileProps {
  cell: number;
  name: string;
  text: string;
  className: string;
  isEntry: boolean;
  background?: string;
  color?: string;
}

/** Takes only plain values, so that a drag redraws just the tiles that change. */
const Tile = memo(function Tile({ cell, name, text, className, isEntry, ...style }: TileProps): ReactElement {
  return (
    <button
      type="button"
      value={cell}
      className={className}
      style={style}
      tabIndex={isEntry ? 0 : -1}
      aria-label={name}
      aria-current={className.includes("current")}
      aria-disabled={className.includes("invalid")}
    >
      {text}
    </button>
  );
});

function cellUnder({ target }: { target: EventTarget }): number | undefined {
  const tile = (target as Element).closest("button");
  return tile ? Number(tile.value) : undefined;
}

export function Heatmap({ plan, cells, measure, onPoint, onAdopt }: HeatmapProps): ReactElement {
  const [columns, rows] = [plan.x.values.length, plan.y.values.length];
  const tiles = useRef<HTMLDivElement>(null);
  const { width, height } = useSize(tiles);
  const fitsText = width / columns > 25 && height / rows > 14;
  const { title, format, brief } = MEASURES[measure];
  const values = Array.from({ length: columns * rows }, (_, i) => {
    const cell = cells[i];
    return cell && ("figures" in cell ? valueOf(cell.figures[measure]) : NaN);
  });
  const known = values.filter((value): value is number => Number.isFinite(value));
  const scale = scaleOf(measure, known);
  const current = currentCell(plan);
  const previewOf = (cell?: number): number =>
    cell === undefined ? NaN : (values[cell] ?? previewOf(coarserCell(cell, columns)));

  function tile(value: number | undefined, cell: number): ReactElement {
    const shown = previewOf(cell);
    const isInvalid = "invalid" in (cells[cell] ?? {});
    const state = value === undefined ? "pending" : isInvalid ? "invalid" : "done";
    const place = valuesAt(plan, cell).map(([axis, amount]) => `${axis.param.title} ${amount}`);
    const [text, spoken] =
      value === undefined || isInvalid
        ? ["", state]
        : Number.isNaN(value)
          ? [MISSING, "none"]
          : [brief(value), format(value)];
    return (
      <Tile
        key={cell}
        cell={cell}
        name={`${place.join(", ")}: ${spoken}`}
        text={fitsText ? text : ""}
        className={cell === current?.cell ? `${state} ${current.isExact ? "current" : "nearest"}` : state}
        isEntry={cell === (current?.cell ?? 0)}
        {...(!Number.isNaN(shown) && scale.paint(shown))}
      />
    );
  }

  function move(event: KeyboardEvent<HTMLElement>): void {
    const [cell, step] = [cellUnder(event), MOVES[event.key]];
    if (cell === undefined || !step) return;
    event.preventDefault();
    const column = clamp((cell % columns) + step[0], 0, columns - 1);
    const row = clamp(Math.floor(cell / columns) + step[1], 0, rows - 1);
    (event.currentTarget.children[row * columns + column] as HTMLElement).focus();
  }

  return (
    <div className="sweep-map" style={{ "--columns": columns, "--rows": rows } as CSSProperties}>
      <span className="y-title">{axisTitle(plan.y)}</span>
      <Ticks className="y-ticks" values={plan.y.values} />
      <div
        ref={tiles}
        className="tiles"
        role="toolbar"
        tabIndex={-1}
        aria-label={`${title} of each cell. Arrows move; Enter adopts.`}
        onKeyDown={move}
        onPointerOver={(event) => onPoint(cellUnder(event))}
        onPointerLeave={() => onPoint(undefined)}
        onFocus={(event) => onPoint(cellUnder(event))}
        onBlur={() => onPoint(undefined)}
        onClick={(event) => {
          const cell = cellUnder(event);
          if (cell !== undefined && !("invalid" in (cells[cell] ?? {}))) onAdopt(cell);
        }}
      >
        {values.map(tile)}
      </div>
      <Ticks className="x-ticks" values={plan.x.values} />
      <span className="x-title">{axisTitle(plan.x)}</span>
      <div className="key">
        {known.length > 0 && (
          <span className="scale">
            {format(scale.low)}
            <i className="ramp" style={{ background: `linear-gradient(to right, ${scale.stops.join()})` }} />
            {format(scale.high)}
          </span>
        )}
        <span>
          <i className="current" /> Current
        </span>
        <span>
          <i className="nearest" /> Nearest to current
        </span>
        <span>
          <i className="invalid" /> Invalid
        </span>
      </div>
    </div>
  );
}
