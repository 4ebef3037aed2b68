import { type ReactElement, useState } from "react";
import { messageOf } from "../../../../core/errors.ts";
import { type Choice, methodById } from "../../../../methods/method.ts";
import { models } from "../../../../methods/models/index.ts";
import { type Param, type ParamValue, itemsOf } from "../../../../methods/params.ts";
import { type Dimension, type Space, isList, rangeOf } from "../../../../methods/search/space.ts";
import { Checkbox } from "../../../controls/Checkbox.tsx";
import { FieldError } from "../../../controls/FieldError.tsx";
import { Hint } from "../../../controls/Hint.tsx";
import { Select } from "../../../controls/Pickers.tsx";
import { TypedValue } from "../../../controls/TypedValue.tsx";

const KIND_TITLES = { fixed: "Fixed", list: "List", uniform: "Uniform", log_uniform: "Log-uniform" };

function optionsOf(param: Param): [value: ParamValue, title: string][] {
  if (param.kind === "choice") return Object.entries(param.options);
  return param.kind === "flag"
    ? [
        [true, "On"],
        [false, "Off"],
      ]
    : [];
}

interface DimensionProps {
  param: Param;
  dimension?: Dimension;
  /** The model's value, which holds while the parameter is not searched. */
  fixed: ParamValue;
  /** Unchecked. Throws to refuse it. */
  onChange: (dimension: unknown) => void;
}

function DimensionField({ param, dimension, fixed, onChange }: DimensionProps): ReactElement {
  const [refusal, setRefusal] = useState<string>();
  const { kind, bounds: values }: { kind: string; bounds: readonly ParamValue[] } = !dimension
    ? { kind: "fixed", bounds: [fixed] }
    : isList(dimension)
      ? { kind: "list", bounds: dimension }
      : rangeOf(dimension);
  const options = optionsOf(param);

  function change(to: string, next: readonly ParamValue[]): boolean {
    try {
      onChange(to === "fixed" ? undefined : to === "list" ? next : { [to]: next });
      setRefusal(undefined);
      return true;
    } catch (error) {
      setRefusal(messageOf(error));
      return false;
    }
  }
  function changeKind(to: string): void {
    const ends = [Math.min(...values.map(Number)), Math.max(...values.map(Number))];
    change(to, options.length > 0 ? options.map(([value]) => value) : to === "list" ? values : ends);
  }

  return (
    <div className="field dimension">
      <div className="field-title">
        <span>{param.title}</span>
        <Hint about={`${param.title} in the search`} text={param.help} />
        {!dimension && (
          <span className="muted">{options.find(([value]) => value === fixed)?.[1] ?? fixed}</span>
        )}
        <Select
          label={`${param.title} search`}
          value={kind}
          options={Object.entries(KIND_TITLES)
            .slice(0, "range" in param ? undefined : 2)
            .map(([value, title]) => ({ value, title }))}
          onChange={changeKind}
        />
      </div>
      {dimension && options.length === 0 && (
        <TypedValue
          label={`${param.title} values`}
          text={values.join(", ")}
          unit={kind === "list" ? undefined : "low, high"}
          onCommit={(text) => change(kind, itemsOf(text))}
          onRevert={() => setRefusal(undefined)}
        />
      )}
      {dimension &&
        options.map(([value, title]) => (
          <Checkbox
            key={title}

            checked={values.includes(value)}
            onChange={(isOn) =>
              change(kind, isOn ? [...values, value] : values.filter((each) => each !== value))
            }
          >
            {title}
          </Checkbox>
        ))}
      <FieldError>{refusal}</FieldError>
    </div>
  );
}

interface SpaceEditorProps {
  /** With its automatic values filled in. */
  model: Choice;
  space: Space;
  onChange: (space: Space) => void;
}

/** A field for each of the model's declared parameters. */
export function SpaceEditor({ model, space, onChange }: SpaceEditorProps): ReactElement[] {
  return Object.entries(methodById(models, model.method).params).map(([name, param]) => (
    <DimensionField
      key={`${model.method} ${name}`}
      param={param}
      dimension={space[name]}
      fixed={model[name] ?? ""}
      onChange={(dimension) => onChange({ ...space, [name]: dimension as Dimension })}
    />
  ));
}
