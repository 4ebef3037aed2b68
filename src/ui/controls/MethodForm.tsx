import { type ReactElement, memo, useState } from "react";
import { isSame } from "../../core/same.ts";
import { type Choice, type MethodInfo, type Resolution, needsOfOption } from "../../methods/method.ts";
import { unmetNeed } from "../../methods/needs.ts";
import { paramsInEffect } from "../../methods/params.ts";
import { SECTIONS, type Section } from "../../recipe/recipe.ts";
import { editParam, editRecipe } from "../state/edit-recipe.ts";
import { useNeedsMet } from "../state/hooks.ts";
import { useStore } from "../state/store.ts";
import { ParamField } from "./ParamField.tsx";
import { Select, methodOptions } from "./Pickers.tsx";
import { PresetPicker } from "./PresetPicker.tsx";
import { SidebarSection } from "./SidebarSection.tsx";

interface MethodFormProps {
  section: Section;
  title: string;
  /** The engine's last word on this section's automatic values. */
  resolution?: Resolution;
}

function Form({ section, title, resolution }: MethodFormProps): ReactElement {
  const choice = useStore((state) => state.recipe[section]);
  // Fields that nobody has seen are not rendered again at every step of a drag.
  const [unfolded, setUnfolded] = useState<ReadonlySet<string>>(new Set());
  const met = useNeedsMet();
  const methods: readonly MethodInfo[] = SECTIONS[section];
  const find = (id?: string): MethodInfo | undefined => methods.find((method) => method.id === id);
  const method = find(choice.method) ?? find(resolution?.resolved.method);
  const suggested = resolution && resolution.resolved.method === method?.id ? resolution.suggested : {};
  const shown: Choice = { ...suggested, ...choice, method: method?.id ?? choice.method };
  const params = paramsInEffect(method?.params ?? {}, shown);
  const groups = [...new Set(params.flatMap(([, { group }]) => group ?? []))];
  const inGroup = (group?: string): typeof params => params.filter(([, param]) => param.group === group);
  const fields = (group?: string): ReactElement[] =>
    inGroup(group).map(([name, param]) => (
      <ParamField
        key={`${shown.method} ${name}`}
        param={param}
        given={choice[name]}
        suggested={suggested[name]}
        values={shown}
        unavailable={(option) => unmetNeed(needsOfOption(method ?? {}, name, option), met)}
        onChange={(value) => editParam(section, shown, name, value)}
      />
    ));

  return (
    <SidebarSection title={title}>
      <Select
        label={`${title} method`}
        value={method?.id}
        options={methodOptions(methods, met)}
        onChange={(id) => editRecipe({ [section]: { method: id } })}
      />
      <p className="help">{method?.help}</p>
      {fields()}
      {method?.note && <p className="help">{method.note(shown)}</p>}
      {method?.presets && <PresetPicker section={section} method={method} shown={shown} />}
      {groups.map((group) => {
        const changed = inGroup(group).filter(([name, param]) => choice[name] !== param.default).length;
        return (
          <details key={group} className="fold" onToggle={() => setUnfolded(new Set(unfolded).add(group))}>
            <summary>
              {group}
              {changed > 0 && <span className="badge">{changed} set</span>}
            </summary>
            <div>{unfolded.has(group) && fields(group)}</div>
          </details>
        );
      })}
    </SidebarSection>
  );
}

/** What a form shows of its props. Each answer of the engine is a new object, though these rarely change. */
function shownOf({ section, title, resolution }: MethodFormProps): unknown[] {
  return [section, title, resolution?.resolved.method, resolution?.suggested];
}

/** The form for one section of the recipe, made wholly from its methods' declarations. */
export const MethodForm = memo(Form, (a, b) => isSame(shownOf(a), shownOf(b)));
