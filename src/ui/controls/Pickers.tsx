import type { ReactElement } from "react";
import type { MethodInfo } from "../../methods/method.ts";
import { type Need, unmetNeed } from "../../methods/needs.ts";

export interface PickerOption {
  value: string;
  title: string;
  /** Why it cannot be picked. */
  unavailable?: string;
}

export function namedOptions(names: readonly string[]): PickerOption[] {
  return names.map((name) => ({ value: name, title: name }));
}

/** Given `met`, a method that needs more is unavailable. */
export function methodOptions(methods: readonly MethodInfo[], met?: readonly Need[]): PickerOption[] {
  return methods.map(({ id, title, needs }) => ({
    value: id,
    title,
    unavailable: met && unmetNeed(needs, met),
  }));
}

interface PickerProps {
  label: string;
  options: readonly PickerOption[];
  value: string | undefined;
  /** What a list shows while nothing is picked. */
  placeholder?: string;
  onChange: (value: string) => void;
}

export function Select({ label, options, value, onChange, placeholder }: PickerProps): ReactElement {
  return (
    <select
      className="input"
      aria-label={label}
      value={value ?? ""}
      onChange={(event) => onChange(event.target.value)}
    >
      {value === undefined && (
        <option value="" disabled>
          {placeholder}
        </option>
      )}
      {options.map((option) => (
        <option key={option.value} value={option.value} disabled={option.unavailable !== undefined}>
          {option.unavailable ? `${option.title} (${option.unavailable})` : option.title}
        </option>
      ))}
    </select>
  );
}

export function Segmented({ label, options, value, onChange }: PickerProps): ReactElement {
  return (
    <fieldset className="segmented" aria-label={label}>
      {options.map((option) => (
        <button
          key={option.value}
          type="button"
          aria-pressed={option.value === value}
          disabled={option.unavailable !== undefined}
          title={option.unavailable && `${option.title} ${option.unavailable}.`}
          onClick={() => option.value !== value && onChange(option.value)}
        >
          {option.title}
        </button>
      ))}
    </fieldset>
  );
}
