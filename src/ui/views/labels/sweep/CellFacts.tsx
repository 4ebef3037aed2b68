import type { ReactElement } from "react";
import { valueOf } from "../../../../engine/judging/figure.ts";
import type { Cell, Measure } from "../../../../engine/sweep/cell.ts";
import { Card } from "../../../controls/Card.tsx";
import { Facts } from "../../../controls/Facts.tsx";
import { formatCount } from "../../../format.ts";
import { MEASURES } from "./measures.ts";
import { type SweepPlan, currentCell, valuesAt } from "./plan.ts";

interface CellFactsProps {
  plan: SweepPlan;
  cells: (Cell | undefined)[];
  pointed?: number;
  measure: Measure;
}

type Fact = [name: string, value: string];

function measured(cell?: Cell): Fact[] {
  if (!cell || "invalid" in cell) return [];
  const figures = Object.entries(MEASURES).map(([measure, { title, format }]): Fact => [
    title,
    format(valueOf(cell.figures[measure as Measure])),
  ]);
  return [["Labels", formatCount(cell.labels)], ...figures];
}

function remarkOn(cell: Cell | undefined, measure: Measure): string | undefined {
  if (!cell) return "Not computed yet.";
  if ("invalid" in cell) return cell.invalid;
  const figure = cell.figures[measure];
  return "reason" in figure ? figure.reason : undefined;
}

/** Every measure of the cell under the pointer, or else of the current one. */
export function CellFacts({ plan, cells, pointed, measure }: CellFactsProps): ReactElement {
  const current = currentCell(plan);
  const isPointed = pointed !== undefined && pointed < plan.x.values.length * plan.y.values.length;
  const cell = isPointed ? pointed : current?.cell;
  const title = isPointed || !current ? "Cell" : current.isExact ? "Current cell" : "Nearest cell";
  const place = cell === undefined ? [] : valuesAt(plan, cell);
  const remark = cell === undefined ? "Point at a cell to read it." : remarkOn(cells[cell], measure);
  return (
    <Card title={title}>
      <Facts
        facts={[
          ...place.map(([{ param, unit }, amount]): Fact => [param.title, `${amount} ${unit}`]),
          ...measured(cells[cell ?? -1]),
        ]}
      />
      {remark && <p className="remark help">{remark}</p>}
    </Card>
  );
}
