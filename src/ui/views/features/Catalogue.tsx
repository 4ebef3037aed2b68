import { Check, Plus } from "lucide-react";
import { type ReactElement, useMemo, useState } from "react";
import type { FeatureChoice } from "../../../methods/features/choice.ts";
import { CATEGORIES } from "../../../methods/features/feature.ts";
import { features } from "../../../methods/features/index.ts";
import { type Filters, type Match, passes, searchFeatures } from "../../../methods/features/search.ts";
import { defaultsOf } from "../../../methods/method.ts";
import { unmetNeed } from "../../../methods/needs.ts";
import { Card, Empty } from "../../controls/Card.tsx";
import { useNeedsMet, useOwnColumns } from "../../state/hooks.ts";
import { useStore } from "../../state/store.ts";
import { CatalogueFilters } from "./CatalogueFilters.tsx";
import type { Selection } from "./use-selection.ts";

export function Catalogue({ selection }: { selection: Selection }): ReactElement {
  const [text, setText] = useState("");
  const [filters, setFilters] = useState<Filters>({});
  const added = new Set(useStore((state) => state.recipe.features).map(({ name }) => name));
  const met = useNeedsMet();
  const [firstColumn] = useOwnColumns();
  const found = useMemo(() => searchFeatures(features, text), [text]);
  const shown = found.filter(({ feature }) => passes(feature, filters));
  const groups: [title: string, matches: Match[]][] =
    text.trim() === ""
      ? Object.entries(CATEGORIES).map(([id, title]) => [
          title,
          shown.filter(({ feature }) => feature.category === id),
        ])
      : [["Best first", shown]];

  function choiceOf({ feature: { id, params }, option }: Match): FeatureChoice {
    // The user's own columns come first, and are what `column` is for.
    const start = id === "column" ? { name: firstColumn } : option?.values;
    return { name: id, params: { ...defaultsOf(params), ...start } };
  }

  function row(match: Match): ReactElement {
    const { id, title, needs } = match.feature;
    const unmet = unmetNeed(needs, met);
    return (
      <li key={id} className={selection.preview?.name === id ? "chosen-row selected" : "chosen-row"}>
        <button
          type="button"
          className={unmet && "muted"}
          title={`${title} (${id})`}
          onClick={() => selection.showPreview(choiceOf(match))}
        >
          {title} <span className="muted">{match.option?.title ?? id}</span>
          {unmet && <small>{unmet}</small>}
        </button>
        {added.has(id) && <Check size={13} aria-label="Added" />}
        <button
          type="button"
          className="reset"
          aria-label={`Add ${id}`}
          disabled={unmet !== undefined}
          onClick={() => selection.add(choiceOf(match))}
        >
          <Plus size={13} />
        </button>
      </li>
    );
  }

  return (
    <div className="cards side catalogue">
      <Card title="Catalogue" aside={`${shown.length} of ${features.length}`}>
        <div className="catalogue-controls">
          <input
            type="search"
            className="input"
            aria-label="Search the features"
            placeholder="Search by name, tag or purpose"
            spellCheck={false}
            maxLength={100}
            value={text}
            onChange={({ target }) => setText(target.value)}
            onKeyDown={({ key }) => key === "Enter" && shown[0] && selection.showPreview(choiceOf(shown[0]))}
          />
          <CatalogueFilters
            found={found.map(({ feature }) => feature)}
            filters={filters}
            onChange={setFilters}
          />
        </div>
        <div className="catalogue-list" key={text}>
          {shown.length === 0 && <Empty>No feature fits the search and the filters.</Empty>}
          {groups
            .filter(([, matches]) => matches.length > 0)
            .map(([title, matches]) => (
              <div key={title}>
                <h4>
                  {title} <span>{matches.length}</span>
                </h4>
                <ul aria-label={title}>{matches.map(row)}</ul>
              </div>
            ))}
        </div>
      </Card>
    </div>
  );
}
