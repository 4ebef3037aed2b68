import type { ReactElement, ReactNode } from "react";
import { Scroller } from "../controls/Scroller.tsx";

interface SimpleTableProps {
  label: string;
  header: readonly ReactNode[];
  /** A row with too few cells ends in one that spans the rest. */
  rows: readonly (readonly ReactNode[])[];
  footer?: readonly ReactNode[];
  /** How many leading columns hold text; the others are figures. */
  textColumns?: number;
  /** Takes the height of its rows, and not of the space that is left. */
  fits?: boolean;
  selected?: number;
  onSelect?: (row: number) => void;
}

/** For tables short enough to draw whole. */
export function SimpleTable({
  label,
  header,
  rows,
  footer,
  textColumns = 1,
  fits,
  selected,
  onSelect,
}: SimpleTableProps): ReactElement {
  const align = (column: number): string | undefined => (column < textColumns ? undefined : "figure");
  const cells = (row: readonly ReactNode[]): ReactElement[] =>
    row.map((cell, column) => (
      <td
        key={column}
        className={align(column)}
        colSpan={column === row.length - 1 ? header.length - column : 1}
      >
        {cell}
      </td>
    ));
  return (
    <Scroller className={fits ? "table-scroller fits" : "table-scroller"}>
      <table className={onSelect ? "table selectable" : "table"} aria-label={label}>
        <thead>
          <tr>
            {header.map((title, column) => (
              <th key={column} className={align(column)}>
                {title}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map((row, i) => (
            <tr key={i} className={i === selected ? "selected" : undefined} onClick={() => onSelect?.(i)}>
              {cells(row)}
            </tr>
          ))}
        </tbody>
        {footer && (
          <tfoot>
            <tr>{cells(footer)}</tr>
          </tfoot>
        )}
      </table>
    </Scroller>
  );
}
