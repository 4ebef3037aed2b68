import type { ReactElement } from "react";
import type { SearchDefaults } from "../../../../engine/search/plan-search.ts";
import { methodById } from "../../../../methods/method.ts";
import { OFF } from "../../../../methods/params.ts";
import { searches } from "../../../../methods/search/index.ts";
import { type SearchOptions, searchChoice } from "../../../../recipe/search.ts";
import { ParamField } from "../../../controls/ParamField.tsx";
import { Segmented, methodOptions } from "../../../controls/Pickers.tsx";
import { SidebarSection } from "../../../controls/SidebarSection.tsx";
import { editRecipe } from "../../../state/edit-recipe.ts";
import { useRecipe } from "../../../state/hooks.ts";
import { SpaceEditor } from "./SpaceEditor.tsx";

export function SearchForm({ defaults }: { defaults?: SearchDefaults }): ReactElement {
  const { search, model } = useRecipe();
  const method = methodById(searches, search.method);
  const choice = searchChoice(search);
  const edit = (changes: Partial<SearchOptions>): void => editRecipe({ search: { ...search, ...changes } });
  const { score, holdout, space } = search;
  const lacks = (name: string): string | undefined =>
    defaults?.scores.every((each) => each !== name) ? "needs other labels" : undefined;

  return (
    <>
      <SidebarSection title="Search">
        <Segmented
          label="Search method"
          value={method.id}
          options={methodOptions(searches)}
          onChange={(id) =>
            editRecipe({ search: { method: id, ...(id !== OFF && { score, holdout, space }) } })
          }
        />
        <p className="help">{method.help}</p>
        {Object.entries(method.params).map(([name, param]) => (
          <ParamField
            key={name}
            param={param}
            given={choice[name]}
            suggested={name === "score" ? defaults?.scores[0] : undefined}
            unavailable={lacks}
            onChange={(value) => edit({ [name]: value })}
          />
        ))}
      </SidebarSection>
      {method.id !== OFF && defaults?.model.method === model.method && (
        <SidebarSection title="Space">
          <SpaceEditor
            model={defaults.model}
            space={space ?? defaults.space}
            onChange={(next) => edit({ space: next })}
          />
          {space && (
            <button type="button" className="link" onClick={() => edit({ space: undefined })}>
              Reset the space
            </button>
          )}
        </SidebarSection>
      )}
    </>
  );
}
