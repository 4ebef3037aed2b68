import { type ReactElement, createContext, use } from "react";
import { useOwnColumns } from "../state/hooks.ts";
import { Select, namedOptions } from "./Pickers.tsx";

/** The columns of features that the pickers within may offer too. */
export const FeatureColumns = createContext<readonly string[]>([]);

interface ColumnPickerProps {
  label: string;
  value?: string;
  onChange: (name: string) => void;
}

export function ColumnPicker({ label, value, onChange }: ColumnPickerProps): ReactElement {
  const own = useOwnColumns();
  const names = [...new Set([...own, ...use(FeatureColumns)])];
  const options = namedOptions(names);
  if (value !== undefined && !names.includes(value))
    options.push({ value, title: value, unavailable: "not in this data" });
  return (
    <Select
      label={label}
      placeholder="Choose a column…"
      options={options}
      value={value}
      onChange={onChange}
    />
  );
}
