import type { ReactElement } from "react";
import type { QueryAnswer } from "../../../engine/views/queries.ts";
import { HistogramChart } from "../../charts/HistogramChart.tsx";
import { Card } from "../../controls/Card.tsx";
import { formatPercent } from "../../format.ts";
import { BalanceOverTime } from "./Balance.tsx";

export function LabelSpread({ spread }: { spread?: QueryAnswer<"labelDistributions"> }): ReactElement {
  return (
    <>
      <Card
        title="Over time"
        help="The class balance. Each column holds the same number of events, in time order."
      >
        {spread && <BalanceOverTime periods={spread.balance} />}
      </Card>
      <Card title="Returns" help="By outcome, from entry to exit, in the trade's favour, before costs.">
        <HistogramChart label="Returns by outcome" histogram={spread?.returns} format={formatPercent} />
      </Card>
    </>
  );
}
