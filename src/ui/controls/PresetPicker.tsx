import type { ReactElement } from "react";
import { type Choice, type MethodInfo, needsOfOption } from "../../methods/method.ts";
import { unmetNeed } from "../../methods/needs.ts";
import type { Section } from "../../recipe/recipe.ts";
import { editRecipe } from "../state/edit-recipe.ts";
import { useNeedsMet } from "../state/hooks.ts";
import { getState } from "../state/store.ts";
import { Hint } from "./Hint.tsx";
import { Select } from "./Pickers.tsx";

interface PresetPickerProps {
  section: Section;
  method: MethodInfo;
  shown: Choice;
}

/** Shows the preset that the values match, if any. */
export function PresetPicker({ section, method, shown }: PresetPickerProps): ReactElement {
  const met = useNeedsMet();
  const presets = Object.entries(method.presets ?? {});
  const [matching] =
    presets.find(([, { values }]) =>
      Object.entries(values).every(([name, value]) => (value ?? shown[name]) === shown[name]),
    ) ?? [];
  const options = presets.map(([value, { title, values }]) => {
    const needs = Object.entries(values).flatMap(([name, option]) => needsOfOption(method, name, option));
    return { value, title, unavailable: unmetNeed(needs, met) };
  });
  return (
    <div className="field">
      <div className="field-title">
        <span>Conventions</span>
        <Hint
          about="Conventions"
          text="Sets several values at once, to follow a library's rules. Widths and horizon stay."
        />
      </div>
      <Select
        label="Conventions"
        placeholder="Your own"
        options={options}
        value={matching}
        onChange={(id) =>
          editRecipe({ [section]: { ...getState().recipe[section], ...method.presets?.[id]?.values } })
        }
      />
    </div>
  );
}
