import { Download } from "lucide-react";
import type { ReactElement } from "react";
import { snippetName } from "../../engine/dataset/snippet-name.ts";
import type { ExportRequest } from "../../engine/tables/export.ts";
import type { TableFormat } from "../../engine/tables/table-file.ts";
import { OFF } from "../../methods/params.ts";
import { STATE_FILE } from "../../recipe/state-file.ts";
import { Dropdown } from "../controls/Dropdown.tsx";
import type { MenuGroup } from "../controls/popups.ts";
import { saveFittedState, saveMl4tYaml, saveRecipe, saveSnippet, saveTable } from "../state/save-files.ts";
import { setState, useStore } from "../state/store.ts";

const TABLE_TITLES: Record<ExportRequest["table"], string> = {
  bars: "Bars",
  labels: "Labels",
  dataset: "Dataset",
  folds: "Fold membership",
  importance: "Importance",
  trials: "Search trials",
};

export function ExportMenu(): ReactElement {
  const hasFeatures = useStore((state) => state.recipe.features.length > 0);
  const searches = useStore((state) => state.recipe.search.method !== OFF);
  const busy = useStore((state) => state.task !== undefined);
  const pooled = useStore((state) => (state.data?.facts.symbols.length ?? 0) > 1);
  const tables = (title: string, format: TableFormat): MenuGroup => ({
    title: pooled ? `${title}, all symbols` : title,
    items: [
      ...(Object.keys(TABLE_TITLES) as ExportRequest["table"][]).map((table) => ({
        title: TABLE_TITLES[table],
        note: `${table}.${format}`,
        disabled:
          busy ||
          (table === "trials" && !searches) ||
          (!hasFeatures && table !== "bars" && table !== "labels"),
        run: () => void saveTable({ table, format }),
      })),
      {
        title: "scikit-learn snippet",
        note: snippetName(format),
        disabled: busy || !hasFeatures,
        run: () => void saveSnippet(format),
      },
    ],
  });
  const recipe = {
    title: "Settings",
    items: [
      { title: "Recipe", note: "recipe.yaml", run: () => void saveRecipe() },
      { title: "For ml4t-engineer", note: "experiment.yaml", disabled: busy, run: () => void saveMl4tYaml() },
      {
        title: "Fitted state",
        note: STATE_FILE,
        disabled: busy || !hasFeatures,
        run: () => void saveFittedState(),
      },
    ],
  };
  return (
    <Dropdown
      groups={[
        {
          title: "Everything",
          items: [{ title: "Report…", note: "report.html", run: () => setState({ showsReport: true }) }],
        },
        tables("CSV", "csv"),
        tables("Parquet", "parquet"),
        recipe,
      ]}
      align="end"
    >
      <Download size={14} /> <span className="wordy">Export</span>
    </Dropdown>
  );
}
