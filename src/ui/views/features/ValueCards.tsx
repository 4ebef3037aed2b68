import type { ReactElement } from "react";
import { at } from "../../../core/columns.ts";
import type { FeatureOutput, FeatureReport } from "../../../engine/views/feature-summary.ts";
import { featureColumns, featureName } from "../../../methods/features/choice.ts";
import type { Recipe } from "../../../recipe/recipe.ts";
import { HistogramChart } from "../../charts/HistogramChart.tsx";
import { Card, Empty } from "../../controls/Card.tsx";
import { OutcomeName } from "../../controls/OutcomeName.tsx";
import { Select } from "../../controls/Pickers.tsx";
import { formatCount, formatNumber } from "../../format.ts";
import { useClasses } from "../../outcomes.ts";
import { useQuery } from "../../state/use-query.ts";
import { SimpleTable } from "../../table/SimpleTable.tsx";
import { figure } from "../../table/figure.tsx";
import type { Selection } from "./use-selection.ts";

interface ByLabelProps {
  recipe: Recipe;
  shown: FeatureOutput;
  onOutput: (output: number) => void;
}

export function ByLabel({ recipe, shown, onOutput }: ByLabelProps): ReactElement {
  const { answer, error } = useQuery("featureByLabel", recipe, shown);
  const name = featureName(shown.feature);
  const outputs = featureColumns(shown.feature).map((column, i) => ({
    value: String(i),
    title: column.slice(name.length + 1),
  }));
  const classes = useClasses();
  return (
    <Card
      title={`${name} by label`}
      help="A feature tells the model something where the mix of outcomes changes along it."
      aside={
        outputs.length > 1 && (
          <Select
            label="Output"
            options={outputs}
            value={String(shown.output)}
            onChange={(output) => onOutput(Number(output))}
          />
        )
      }
    >
      {error ? (
        <Empty>{error.message}</Empty>
      ) : (
        <>
          <HistogramChart label="The feature's values by label" histogram={answer} format={formatNumber} />
          <p className="outcome-key">
            {classes.map(({ outcome }) => (
              <OutcomeName key={outcome} outcome={outcome} />
            ))}
          </p>
        </>
      )}
    </Card>
  );
}

interface FeatureValuesProps {
  /** The recipe that `reports` are for. */
  recipe: Recipe;
  reports: readonly FeatureReport[];
  selection: Selection;
}

export function FeatureValues({ recipe, reports, selection }: FeatureValuesProps): ReactElement {
  const rows = reports.flatMap(({ columns, error }, place) => {
    const choice = at(recipe.features, place);
    const figures = columns.map(({ name, missing, low, median, high }) => [
      name,
      formatCount(missing),
      ...[low, median, high].map((value) => figure(value, formatNumber)),
    ]);
    return (error === undefined ? figures : [[featureName(choice), "Error"]]).map((cells, output) => ({
      place,
      output,
      cells,
      isSelected: place === selection.place && output === selection.outputOf(choice),
    }));
  });
  return (
    <Card
      title="Feature values"
      help="Each value uses its own bar and earlier ones only. Bars before a feature has warmed up have none."
    >
      <SimpleTable
        label="Feature values"
        header={["Feature", "Missing", "5%", "Median", "95%"]}
        rows={rows.map(({ cells }) => cells)}
        selected={rows.findIndex(({ isSelected }) => isSelected)}
        onSelect={(row) => selection.select(at(rows, row).place, at(rows, row).output)}
      />
    </Card>
  );
}
