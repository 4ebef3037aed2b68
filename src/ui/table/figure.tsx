import type { ReactElement } from "react";

/** A number as a table shows it, which is saved with all its digits. `part` tells apart several in one cell. */
export function figure(value: number, format: (value: number) => string, part?: string): ReactElement {
  return (
    <data value={value} data-part={part}>
      {format(value)}
    </data>
  );
}
