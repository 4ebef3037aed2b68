import { RotateCcw } from "lucide-react";
import { type CSSProperties, type ReactElement, useState } from "react";
import { messageOf } from "../../core/errors.ts";
import { clamp } from "../../core/rounding.ts";
import { OFF, type Param, type ParamValue, type ParamValues, unitOf } from "../../methods/params.ts";
import { Checkbox } from "./Checkbox.tsx";
import { ColumnPicker } from "./ColumnPicker.tsx";
import { FieldError } from "./FieldError.tsx";
import { Hint } from "./Hint.tsx";
import { Segmented, Select } from "./Pickers.tsx";
import { TimesField } from "./TimesField.tsx";
import { TypedValue } from "./TypedValue.tsx";
import { sliderScale } from "./slider-scale.ts";

interface ParamFieldProps {
  param: Param;
  /** What the recipe says, if anything. */
  given?: ParamValue;
  /** What applies when the recipe says nothing. */
  suggested?: ParamValue;
  /** All of the method's values, for units that depend on them. */
  values?: ParamValues;
  withSlider?: boolean;
  unavailable?: (option: string) => string | undefined;
  /** Undefined resets. Throws to refuse the value, and the message is shown in place. */
  onChange: (value: ParamValue | undefined) => void;
}

/** Commas are dropped only where they group thousands, so that "0,5" is refused and not read as 5. */
function readTyped(param: Param, text: string): ParamValue | undefined {
  if (text === "") return undefined;
  const plain = /^[1-9]\d{0,2}(,\d{3})+(\.\d*)?$/.test(text) ? text.replaceAll(",", "") : text;
  return param.kind !== "text" && Number.isFinite(Number(plain)) ? Number(plain) : text;
}

const ALL_DIGITS = new Intl.NumberFormat("en-US", { maximumFractionDigits: 12 });

function showTyped(value: ParamValue | undefined): string {
  return typeof value === "number" && value >= 10_000 ? ALL_DIGITS.format(value) : String(value ?? "");
}

const SEGMENTED_CHARACTERS = 24;

/** The control for any declared parameter. */
export function ParamField({
  param,
  given,
  suggested,
  values = {},
  unavailable,
  withSlider = true,
  onChange,
}: ParamFieldProps): ReactElement {
  const value = given ?? suggested;
  const [refusal, setRefusal] = useState<{ message: string; over?: ParamValue }>();
  function change(next: ParamValue | undefined): boolean {
    try {
      onChange(next);
      setRefusal(undefined);
      return true;
    } catch (error) {
      setRefusal({ message: messageOf(error), over: value });
      return false;
    }
  }

  const switched = (isOn: boolean): ParamValue | undefined =>
    !isOn ? OFF : param.default === OFF ? suggested : undefined;

  function control(): ReactElement | null {
    if (param.kind === "flag" || ("canBeOff" in param && value === OFF)) return null;
    if (param.kind === "column")
      return <ColumnPicker label={param.title} value={value?.toString()} onChange={change} />;
    if (param.kind === "times")
      return <TimesField label={param.title} value={String(value ?? "")} onChange={change} />;
    if (param.kind === "choice") {
      const options = Object.entries(param.options).map(([value, title]) => ({
        value,
        title,
        unavailable: unavailable?.(value),
      }));
      const Picker =
        options.map(({ title }) => title).join("").length <= SEGMENTED_CHARACTERS ? Segmented : Select;
      return (
        <Picker
          label={param.title}
          options={options}
          value={value?.toString()}
          placeholder="Choose…"
          onChange={change}
        />
      );
    }
    const scale = withSlider ? sliderScale(param, value, suggested) : undefined;
    const position = scale && value !== undefined ? clamp(scale.positionOf(value), 0, scale.steps) : 0;
    return (
      <div className="field-row">
        {scale && (
          <input
            type="range"
            aria-label={`${param.title} slider`}
            aria-valuetext={showTyped(value)}
            max={scale.steps}
            value={Math.round(position)}
            style={{ "--filled": `${(100 * position) / scale.steps}%` } as CSSProperties}
            onChange={(event) => change(scale.valueAt(event.target.valueAsNumber))}
          />
        )}
        <TypedValue
          label={param.title}
          text={showTyped(value)}
          unit={typeof value === "string" ? undefined : unitOf(param, values)}
          suggestions={param.kind === "text" ? param.suggestions : undefined}
          onCommit={(text) => change(readTyped(param, text))}
          onRevert={() => setRefusal(undefined)}
        />
      </div>
    );
  }

  return (
    <div className="field">
      <div className="field-title">
        {param.kind === "flag" || "canBeOff" in param ? (
          <Checkbox
            label={param.kind === "flag" ? undefined : `${param.title} on`}
            checked={param.kind === "flag" ? value === true : value !== OFF}
            onChange={(isOn) => change(param.kind === "flag" ? isOn : switched(isOn))}
          >
            {param.title}
          </Checkbox>
        ) : (
          <span>{param.title}</span>
        )}
        <Hint about={param.title} text={param.help} />
        {given === undefined && value !== undefined && (
          <span className="badge" title="Chosen from the data">
            auto
          </span>
        )}
        {given !== undefined && given !== param.default && (
          <button
            type="button"
            className="reset"
            aria-label={`Reset ${param.title}`}
            title="Reset"
            onClick={() => change(undefined)}
          >
            <RotateCcw size={12} />
          </button>
        )}
      </div>
      {control()}
      {refusal && refusal.over === value && <FieldError>{refusal.message}</FieldError>}
    </div>
  );
}
