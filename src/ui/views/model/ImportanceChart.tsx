import { type ReactElement, useRef, useState } from "react";
import { clamp } from "../../../core/rounding.ts";
import type { Measured } from "../../../engine/importance/feature-importance.ts";
import type { ModelResult } from "../../../engine/model/model-result.ts";
import { FEATURE_KINDS } from "../../../engine/samples/feature-kinds.ts";
import { Chart } from "../../charts/Chart.tsx";
import { Empty } from "../../controls/Card.tsx";
import { Scroller } from "../../controls/Scroller.tsx";
import { useData } from "../../state/hooks.ts";
import { usePalette } from "../../state/theme.ts";
import { useSize } from "../../state/use-size.ts";
import { KIND_TONES, nameOf, rankingOption } from "./importance/ranking-option.ts";

const LEAST_ROW_HEIGHT = 18;
const AXIS_HEIGHT = 34;

interface ImportanceChartProps {
  title: string;
  measured: readonly Measured[];
  /** The same measure of a noise feature. */
  floor?: Measured;
}

/** Draws only the rows that fit, so that the axis stays in view while they scroll. */
function Ranking({
  title,
  measured,
  floor,
  showsKinds,
}: ImportanceChartProps & { showsKinds: boolean }): ReactElement {
  const palette = usePalette();
  const scroller = useRef<HTMLDivElement>(null);
  const { height } = useSize(scroller);
  const [scrolled, setScrolled] = useState(0);
  const ranked = [...measured, ...(floor ? [floor] : [])].sort((a, b) => b.mean - a.mean);
  const fitting = Math.max(1, Math.floor((height - AXIS_HEIGHT) / LEAST_ROW_HEIGHT));
  const hidden = Math.max(0, ranked.length - fitting);
  const first = clamp(Math.round(scrolled / LEAST_ROW_HEIGHT), 0, hidden);
  const shown = ranked.slice(first, first + fitting);
  return (
    <Scroller
      ref={scroller}
      className="ranking"
      onScroll={(event) => setScrolled(event.currentTarget.scrollTop)}
    >
      <div style={{ height: height + hidden * LEAST_ROW_HEIGHT }}>
        <div className="ranking-window" style={{ height }}>
          <Chart
            option={rankingOption(palette, { ranked, shown, floor, showsKinds })}
            label={`${title} ranking: ${ranked.map(nameOf).join(", ")}`}
          />
        </div>
      </div>
    </Scroller>
  );
}

export function ImportanceChart(props: ImportanceChartProps): ReactElement {
  const { source } = useData();
  const showsKinds = "sample" in source && source.sample === "classification";
  if (props.measured.every(({ mean }) => Number.isNaN(mean))) return <Empty>No fold has a score.</Empty>;
  return (
    <>
      {showsKinds && (
        <ul className="swatches" aria-label="True kinds">
          {FEATURE_KINDS.map((kind) => (
            <li key={kind}>
              <i style={{ background: `var(--${KIND_TONES[kind]})` }} />
              {kind}
            </li>
          ))}
        </ul>
      )}
      <Ranking {...props} showsKinds={showsKinds} />
    </>
  );
}

export function measuredBy({ features }: ModelResult, measure: "mda" | "mdi"): Measured[] {
  return features.map((feature) => ({ features: [feature.name], ...feature[measure] }));
}
