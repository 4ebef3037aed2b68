import { type ReactElement, useState } from "react";
import { defaultsOf, methodById } from "../../../../methods/method.ts";
import {
  type CustomMetric,
  type MetricChoice,
  metricOutputs,
  metrics,
} from "../../../../methods/metrics/index.ts";
import { unmetNeed } from "../../../../methods/needs.ts";
import { ChosenItem } from "../../../controls/ChosenItem.tsx";
import { MethodSettings } from "../../../controls/ParamFields.tsx";
import { Select } from "../../../controls/Pickers.tsx";
import { SidebarSection } from "../../../controls/SidebarSection.tsx";
import { onDemand } from "../../../lazy.tsx";
import { editRecipe } from "../../../state/edit-recipe.ts";
import { useNeedsMet } from "../../../state/hooks.ts";
import { useStore } from "../../../state/store.ts";

const CustomMetricEditor = onDemand(
  async () => (await import("./CustomMetricEditor.tsx")).CustomMetricEditor,
);

const CUSTOM = "custom";

export function MetricList(): ReactElement {
  const chosen = useStore((state) => state.recipe.metrics);
  const met = useNeedsMet();
  const [open, setOpen] = useState<number>();
  const columns = chosen.flatMap((choice) => Object.keys(metricOutputs(choice)));
  const atDefaults = (id: string): MetricChoice => ({
    name: id,
    params: defaultsOf(methodById(metrics, id).params),
  });
  const isAdded = (id: string): boolean =>
    Object.keys(metricOutputs(atDefaults(id))).some((name) => columns.includes(name));
  const example: CustomMetric = {
    name: "large_size",
    sql: met.includes("ticks") ? "quantile_cont(size, 0.9)" : "max(volume)",
  };

  function add(id: string): void {
    if (id !== CUSTOM) editRecipe({ metrics: [...chosen, atDefaults(id)] });
    setOpen(chosen.length);
  }

  // One place past the recipe's holds a custom metric that is still being written.
  const shown = open === chosen.length ? [...chosen, example] : chosen;
  return (
    <SidebarSection title="Bar metrics">
      <Select
        label="Add a metric"
        placeholder="Add a metric…"
        value={undefined}
        options={[
          ...metrics.map(({ id, title, needs }) => ({
            value: id,
            title,
            unavailable: unmetNeed(needs, met) ?? (isAdded(id) ? "added" : undefined),
          })),
          { value: CUSTOM, title: "Custom, in SQL…" },
        ]}
        onChange={add}
      />
      <ul className="chosen-list">
        {shown.map((choice, i) => (
          <ChosenItem
            key={`${i} ${choice.name}`}
            title={"sql" in choice ? choice.name : methodById(metrics, choice.name).title}
            note={
              "sql" in choice
                ? i < chosen.length
                  ? "SQL"
                  : "not applied yet"
                : Object.values(choice.params).join(", ")
            }
            name={choice.name}
            isOpen={i === open}
            onOpen={() => setOpen(i === open ? undefined : i)}
            onRemove={() => {
              setOpen(undefined);
              editRecipe({ metrics: chosen.toSpliced(i, 1) });
            }}
          >
            {"sql" in choice ? (
              <CustomMetricEditor metric={choice} index={i} />
            ) : (
              <MethodSettings
                method={methodById(metrics, choice.name)}
                values={choice.params}
                onChange={(params) => editRecipe({ metrics: chosen.with(i, { ...choice, params }) })}
              />
            )}
          </ChosenItem>
        ))}
      </ul>
    </SidebarSection>
  );
}
