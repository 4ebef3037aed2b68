import type { ReactElement } from "react";
import { counted } from "../../../../core/text.ts";
import type { Recipe } from "../../../../recipe/recipe.ts";
import { Card } from "../../../controls/Card.tsx";
import { MeterCell } from "../../../controls/marks.tsx";
import { formatScore } from "../../../format.ts";
import { useQuery } from "../../../state/use-query.ts";
import { figure } from "../../../table/figure.tsx";

const TITLE = "Uniqueness of a draw";
const HELP =
  "The mean uniqueness among events drawn with replacement, as many as the effective sample size. A sequential draw favours events that overlap its earlier picks least.";

export function DrawComparison({ recipe }: { recipe?: Recipe }): ReactElement {
  const { answer, busy } = useQuery("drawComparison", recipe);
  const rows = [
    ["Plain", answer?.plain ?? NaN, "candle"],
    ["Sequential", answer?.sequential ?? NaN, "accent"],
  ] as const;
  return (
    <Card title={TITLE} help={HELP} aside={answer && counted(answer.draws, "event")}>
      <table className="shares" aria-label={TITLE} aria-busy={busy}>
        <thead hidden>
          <tr>
            <th>Draw</th>
            <td />
            <th>Mean uniqueness</th>
          </tr>
        </thead>
        <tbody>
          {rows.map(([name, uniqueness, tone]) => (
            <tr key={name}>
              <th scope="row">{name}</th>
              <MeterCell share={uniqueness} tone={tone} />
              <td>{figure(uniqueness, formatScore)}</td>
            </tr>
          ))}
        </tbody>
      </table>
    </Card>
  );
}
