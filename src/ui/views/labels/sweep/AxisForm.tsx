import { RotateCcw } from "lucide-react";
import { type ReactElement, useState } from "react";
import { MOST_STEPS, type Range, type Sweepable } from "../../../../engine/sweep/axes.ts";
import { FieldError } from "../../../controls/FieldError.tsx";
import { Select } from "../../../controls/Pickers.tsx";
import { TypedValue } from "../../../controls/TypedValue.tsx";
import { titleOf } from "../../../outcomes.ts";
import type { Axis } from "./plan.ts";

interface AxisFormProps {
  title: string;
  axis: Axis;
  offered: Sweepable[];
  onPick: (key: string) => void;
  onRange: (range: Range | undefined) => void;
}

const FIELDS = { from: "From", to: "To", steps: "Steps" };
const LARGEST = 1e18;

function refusalOf(name: keyof Range, text: string): string | undefined {
  const value = text === "" ? NaN : Number(text);
  if (name !== "steps")
    return Math.abs(value) <= LARGEST ? undefined : `${FIELDS[name]} must be a number, such as 0.5.`;
  const fits = Number.isInteger(value) && value >= 1 && value <= MOST_STEPS;
  return fits ? undefined : `Steps must be a whole number from 1 to ${MOST_STEPS}.`;
}

export function AxisForm({ title, axis, offered, onPick, onRange }: AxisFormProps): ReactElement {
  const [refusal, setRefusal] = useState<string>();
  function commit(name: keyof Range, text: string): boolean {
    const problem = refusalOf(name, text);
    setRefusal(problem);
    if (!problem) onRange({ ...axis.range, [name]: Number(text) });
    return !problem;
  }
  return (
    <div className="field">
      <div className="field-title">
        <span>{title}</span>
        <button
          type="button"
          className="reset"
          aria-label={`Reset the range ${title.toLowerCase()}`}
          title="Put the range around the current value"
          onClick={() => onRange(undefined)}
        >
          <RotateCcw size={12} />
        </button>
      </div>
      <Select
        label={title}
        value={axis.key}
        options={offered.map(({ key, section, param }) => ({
          value: key,
          title: section === "labels" ? param.title : `${titleOf(section)}: ${param.title}`,
        }))}
        onChange={onPick}
      />
      <div className="range">
        {(Object.keys(FIELDS) as (keyof Range)[]).map((name) => (
          <div key={name}>
            <span className="help">{FIELDS[name]}</span>
            <TypedValue
              label={`${title}: ${name}`}
              text={String(axis.range[name])}
              onCommit={(text) => commit(name, text)}
              onRevert={() => setRefusal(undefined)}
            />
          </div>
        ))}
      </div>
      <FieldError>{refusal}</FieldError>
    </div>
  );
}
