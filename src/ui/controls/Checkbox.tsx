import type { ReactElement, ReactNode } from "react";

interface CheckboxProps {
  checked: boolean;
  onChange: (checked: boolean) => void;
  /** Its spoken name, where the visible one would not do. */
  label?: string;
  children: ReactNode;
}

export function Checkbox({ checked, onChange, label, children }: CheckboxProps): ReactElement {
  return (
    <label className="flag">
      <input
        type="checkbox"
        aria-label={label}
        checked={checked}
        onChange={({ target }) => onChange(target.checked)}
      />
      {children}
    </label>
  );
}
