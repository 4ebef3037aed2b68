import type { ReactElement, ReactNode } from "react";
import { CLASSES, titleOf, useOutcomeNames } from "../outcomes.ts";

/** For use inside an SVG, one unit in radius. */
export function OutcomeMark({ outcome }: { outcome: number }): ReactElement {
  const style = CLASSES[outcome];
  if (!style) return <circle r="0.7" fill="none" stroke="var(--muted)" strokeWidth="0.3" />;
  return <polygon points={style.corners.join(" ")} fill={`var(--${style.tone})`} />;
}

export function WithMark({ outcome, children }: { outcome: number; children: ReactNode }): ReactElement {
  return (
    <span className="outcome">
      <svg viewBox="-1 -1 2 2" aria-hidden>
        <OutcomeMark outcome={outcome} />
      </svg>
      {children}
    </span>
  );
}

/** Takes an Outcome code, or its `barrier_hit` text. */
export function OutcomeName({ outcome }: { outcome: number | string }): ReactElement {
  const names = useOutcomeNames();
  const name = typeof outcome === "string" ? outcome : (names[outcome] ?? "");
  return <WithMark outcome={names.indexOf(name)}>{titleOf(name)}</WithMark>;
}
