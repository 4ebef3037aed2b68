import { X } from "lucide-react";
import type { ReactElement, ReactNode } from "react";

interface ChosenItemProps {
  title: string;
  note: string;
  /** What its remove button is called after. */
  name: string;
  isOpen: boolean;
  onOpen: () => void;
  onRemove: () => void;
  children: ReactNode;
}

/** One entry of a list in the recipe, with its settings under it while it is open. */
export function ChosenItem({
  title,
  note,
  name,
  isOpen,
  onOpen,
  onRemove,
  children,
}: ChosenItemProps): ReactElement {
  return (
    <li className={isOpen ? "selected" : undefined}>
      <div className="chosen-row">
        <button type="button" aria-expanded={isOpen} onClick={onOpen}>
          {title} <span className="muted">{note}</span>
        </button>
        <button type="button" className="reset" aria-label={`Remove ${name}`} onClick={onRemove}>
          <X size={13} />
        </button>
      </div>
      {isOpen && <div className="chosen-settings">{children}</div>}
    </li>
  );
}
