import { type ReactElement, useState } from "react";
import { labelers } from "../../../methods/labels/index.ts";
import { methodById } from "../../../methods/method.ts";
import type { Recipe } from "../../../recipe/recipe.ts";
import { HistogramChart } from "../../charts/HistogramChart.tsx";
import { Card } from "../../controls/Card.tsx";
import { Select } from "../../controls/Pickers.tsx";
import { formatNumber, formatPercent } from "../../format.ts";
import { titleOf } from "../../outcomes.ts";
import { useQuery } from "../../state/use-query.ts";

const TITLES: Record<string, string> = {
  label: "Target",
  label_bars: "Bars held",
  label_return: "Return",
  best_return: "Best excursion",
  worst_return: "Worst excursion",
  t_value: "t-value",
};

/** Any column of the labels by outcome. It starts on the one that the labeler finds most telling. */
export function ColumnHistogram({
  recipe,
  isContinuous,
}: {
  recipe: Recipe;
  isContinuous: boolean;
}): ReactElement {
  const { id, tellingColumn } = methodById(labelers, recipe.labels.method);
  const usual = isContinuous ? "label" : tellingColumn;
  const [picked, setPicked] = useState<Record<string, string>>({});
  const { answer } = useQuery("labelColumn", recipe, picked[id + usual] ?? usual);
  const title = (name: string): string => TITLES[name] ?? titleOf(name);
  return (
    <Card
      title="Spread"
      grow={1.35}
      aside={
        <Select
          label="Plotted column"
          value={answer?.name}
          options={answer?.names.map((name) => ({ value: name, title: title(name) })) ?? []}
          onChange={(name) => setPicked({ ...picked, [id + usual]: name })}
        />
      }
    >
      <HistogramChart
        label={title(answer?.name ?? usual)}
        histogram={answer?.histogram}
        format={answer?.kind === "return" ? formatPercent : formatNumber}
      />
    </Card>
  );
}
