import type { ReactNode } from "react";

/** Says why a value was refused. Nothing shows without a message. */
export function FieldError({ children }: { children: ReactNode }): ReactNode {
  return (
    children && (
      <p className="field-error" role="alert">
        {children}
      </p>
    )
  );
}
