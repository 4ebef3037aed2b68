import type { ReactElement } from "react";
import { MISSING } from "../../../format.ts";
import { figure } from "../../../table/figure.tsx";
import type { FigureRow } from "./figure-rows.ts";

function Row({ title, figure: own, walk, format, meaning }: FigureRow): ReactElement {
  const isKnown = "value" in own;
  const interval = isKnown ? own.interval : undefined;
  return (
    <tr>
      <th scope="row">{title}</th>
      <td className="value">{isKnown ? figure(own.value, format) : MISSING}</td>
      <td>
        {interval && (
          <>
            {figure(interval.low, format, "from")} to {figure(interval.high, format, "to")}
          </>
        )}
      </td>
      <td>{walk && ("value" in walk ? figure(walk.value, format) : MISSING)}</td>
      <td className="meaning">
        {isKnown ? meaning : own.reason}
        {isKnown && walk && "reason" in walk && ` ${walk.reason}`}
      </td>
    </tr>
  );
}

export function FigureTable({ label, rows }: { label: string; rows: FigureRow[] }): ReactElement {
  return (
    <table className="figures" aria-label={label}>
      <thead>
        <tr>
          <td />
          <th scope="col">These labels</th>
          <th scope="col">95% interval</th>
          {rows.some(({ walk }) => walk) ? <th scope="col">Random walk</th> : <td />}
          <th scope="col" className="meaning">
            What it tells you
          </th>
        </tr>
      </thead>
      <tbody>
        {rows.map((row) => (
          <Row key={row.title} {...row} />
        ))}
      </tbody>
    </table>
  );
}
