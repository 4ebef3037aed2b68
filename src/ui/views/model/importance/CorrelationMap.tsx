import {
  type CSSProperties,
  type PointerEvent,
  type ReactElement,
  useLayoutEffect,
  useRef,
  useState,
} from "react";
import { at } from "../../../../core/columns.ts";
import { clamp } from "../../../../core/rounding.ts";
import { counted } from "../../../../core/text.ts";
import type { FeatureClusters } from "../../../../engine/importance/clusters.ts";
import { Scroller } from "../../../controls/Scroller.tsx";
import { formatScore } from "../../../format.ts";
import { usePalette } from "../../../state/theme.ts";
import { useSize } from "../../../state/use-size.ts";

const NAMES_WIDTH = 190;
const NUMBERS_HEIGHT = 22;
/** Leaves room for a scroll bar. */
const MARGIN = 12;
const CELL = { least: 13, most: 36 };

/** One pixel a cell, which the style sheet enlarges. Blue and vermilion stay apart under colour blindness. */
function Cells({ names: { length }, correlation }: FeatureClusters): ReactElement {
  const palette = usePalette();
  const canvas = useRef<HTMLCanvasElement>(null);
  useLayoutEffect(() => {
    const context = canvas.current?.getContext("2d");
    if (!context) return;
    context.clearRect(0, 0, length, length);
    correlation.forEach((value, cell) => {
      context.fillStyle = value < 0 ? palette.loss : palette.accent;
      context.globalAlpha = Math.min(1, Math.abs(value));
      context.fillRect(cell % length, Math.floor(cell / length), 1, 1);
    });
  }, [correlation, length, palette]);
  return <canvas ref={canvas} width={length} height={length} aria-label="Correlation heatmap" />;
}

export function CorrelationMap(answer: FeatureClusters): ReactElement {
  const { names, correlation, clusters } = answer;
  const scroller = useRef<HTMLDivElement>(null);
  const { width, height } = useSize(scroller);
  const room = Math.min(width - NAMES_WIDTH, height - NUMBERS_HEIGHT) - MARGIN;
  const cell = clamp(Math.floor(room / names.length), CELL.least, CELL.most);
  const [pointed, setPointed] = useState<[row: number, column: number]>();
  const [row = -1, column = -1] = pointed ?? [];

  function point({ currentTarget, clientX, clientY }: PointerEvent): void {
    const { top, left } = currentTarget.getBoundingClientRect();
    setPointed([Math.floor((clientY - top) / cell), Math.floor((clientX - left) / cell)]);
  }

  const sizes = { "--cell": `${cell}px`, gridTemplate: `${NUMBERS_HEIGHT}px auto / ${NAMES_WIDTH}px auto` };
  const order = clusters.flat();
  return (
    <>
      <Scroller ref={scroller} className="heatmap-scroller">
        <figure
          className="heatmap"
          style={sizes as CSSProperties}
          aria-label={`Correlations of ${counted(names.length, "feature")} in ${counted(clusters.length, "cluster")}`}
        >
          <div className="heatmap-corner" />
          <div className="heatmap-numbers" aria-hidden>
            {names.map((name, i) => (
              <span key={name}>{i + 1}</span>
            ))}
          </div>
          <ul className="heatmap-names">
            {names.map((name, i) => (
              <li key={name} title={name}>
                <span>{name}</span>
                <small>{i + 1}</small>
              </li>
            ))}
          </ul>
          <div className="heatmap-cells" onPointerMove={point} onPointerLeave={() => setPointed(undefined)}>
            <Cells {...answer} />
            {clusters.map((members) => {
              const [start, size] = [cell * order.indexOf(at(members, 0)), cell * members.length];
              return <i key={start} style={{ top: start, left: start, width: size, height: size }} />;
            })}
          </div>
        </figure>
      </Scroller>
      <p className="help heatmap-legend">
        −1 <i /> +1
        <span>
          {names[row] && names[column]
            ? `${formatScore(at(correlation, row * names.length + column))}  ${names[row]} and ${names[column]}`
            : "Each box is a cluster"}
        </span>
      </p>
    </>
  );
}
