// Small coloured marks. A tone is the name of a colour in the palette.

import type { ReactElement } from "react";

/** A piece of a chart's line, for its legend. */
export function Swatch({ tone, height }: { tone: string; height?: number }): ReactElement {
  return <i className="swatch" style={{ background: `var(--${tone})`, height }} />;
}

/** A table's cell that draws a share as a bar. */
export function MeterCell({ share, tone }: { share: number; tone: string }): ReactElement {
  return (
    <td className="meter" aria-hidden>
      <i style={{ width: `${100 * share || 0}%`, background: `var(--${tone})` }} />
    </td>
  );
}
