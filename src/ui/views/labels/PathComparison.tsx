import type { ReactElement } from "react";
import type { Recipe } from "../../../recipe/recipe.ts";
import { Card } from "../../controls/Card.tsx";
import { formatCount, formatShare } from "../../format.ts";
import { useQuery } from "../../state/use-query.ts";
import { figure } from "../../table/figure.tsx";

export function PathComparison({ recipe }: { recipe?: Recipe }): ReactElement | null {
  const { answer } = useQuery("pathComparison", recipe);
  if (answer?.finest === "close") return null;
  const onTicks = answer?.finest !== "high_low";
  const help = onTicks
    ? "Bars hide the order of the trades inside them. These labels would come out differently without the ticks."
    : "This data has no ticks, so highs and lows are its finest path. These labels would come out differently on closes.";
  return (
    <Card title={`Differs from ${onTicks ? "ticks" : "highs and lows"}`} help={help} grow={0}>
      <table className="shares" aria-label="Labels that differ">
        <thead hidden>
          <tr>
            <th>Path</th>
            <th>Labels</th>
            <th>Share</th>
          </tr>
        </thead>
        <tbody>
          {answer?.coarser.map(({ path, differing }) => (
            <tr key={path}>
              <th scope="row">{path === "close" ? "On closes alone" : "On highs and lows"}</th>
              <td className="muted">{formatCount(differing)}</td>
              <td>{figure(differing / answer.labelled, formatShare)}</td>
            </tr>
          ))}
        </tbody>
      </table>
    </Card>
  );
}
