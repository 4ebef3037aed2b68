import type { ReactElement } from "react";
import { isSame } from "../../../core/same.ts";
import { counted } from "../../../core/text.ts";
import type { FeaturesSummary } from "../../../engine/views/feature-summary.ts";
import { features } from "../../../methods/features/index.ts";
import { methodById } from "../../../methods/method.ts";
import { unmetNeed } from "../../../methods/needs.ts";
import { FEATURE_SETS, type FeatureSetId, starterFeatures } from "../../../recipe/feature-sets.ts";
import { Select } from "../../controls/Pickers.tsx";
import { SidebarSection } from "../../controls/SidebarSection.tsx";
import { editRecipe } from "../../state/edit-recipe.ts";
import { useNeedsMet } from "../../state/hooks.ts";
import { getState, inform, useStore } from "../../state/store.ts";
import { FeatureList } from "./FeatureList.tsx";
import { FeatureSettings } from "./FeatureSettings.tsx";
import { LookAheadStatus, useLookAhead } from "./LookAhead.tsx";
import type { Selection } from "./use-selection.ts";

/** Shows the set that the features match, if any. */
function SetPicker({ bars, onPick }: { bars?: number; onPick: () => void }): ReactElement {
  const chosen = useStore((state) => state.recipe.features);
  const met = useNeedsMet();
  const sets = (Object.keys(FEATURE_SETS) as FeatureSetId[]).map((id) => ({
    id,
    // The default is what the page starts with, before it knows the bars.
    members: starterFeatures(met, id, id === "default" ? undefined : bars),
  }));

  function pick(id: string): void {
    const { features: before, preprocessing } = getState().recipe;
    editRecipe({ features: sets.find((set) => set.id === id)?.members ?? [] });
    onPick();
    const action = { title: "Undo", run: () => editRecipe({ features: before, preprocessing }) };
    inform(`Replaced ${counted(before.length, "feature")}.`, action);
  }

  return (
    <Select
      label="Starter set"
      placeholder="Start from a set…"
      value={sets.find(({ members }) => members.length > 0 && isSame(members, chosen))?.id}
      options={sets.map(({ id, members }) => ({
        value: id,
        title: `${FEATURE_SETS[id].title} · ${members.length}`,
        unavailable: members.length === 0 ? "none fits this data" : undefined,
      }))}
      onChange={pick}
    />
  );
}

function Preview({ selection: { preview, change, add } }: { selection: Selection }): ReactElement | null {
  const chosen = useStore((state) => state.recipe.features);
  const met = useNeedsMet();
  if (!preview) return null;
  const { title, needsUnder } = methodById(features, preview.name);
  return (
    <SidebarSection title="Preview">
      <b>{title}</b>
      <FeatureSettings choice={preview} sources={chosen} onChange={change} />
      <button
        type="button"
        className="button primary"
        disabled={unmetNeed(needsUnder(preview.params), met) !== undefined}
        onClick={() => add(preview)}
      >
        Add to the features
      </button>
    </SidebarSection>
  );
}

interface FeaturesSidebarProps {
  selection: Selection;
  summary?: FeaturesSummary;
}

export function FeaturesSidebar({ selection, summary }: FeaturesSidebarProps): ReactElement {
  const check = useLookAhead();
  return (
    <>
      <Preview selection={selection} />
      <SidebarSection title="Features">
        <SetPicker bars={summary?.bars.count} onPick={() => selection.select(0)} />
        <LookAheadStatus check={check} />
        <FeatureList selection={selection} reports={summary?.features} findings={check.findings} />
      </SidebarSection>
    </>
  );
}
