import type { ReactElement } from "react";
import { wholePercent } from "../../core/text.ts";
import type { Task } from "../state/store.ts";

export function Progress({ title, step, fraction, cancel }: Task): ReactElement {
  return (
    <div className="popup progress">
      <strong>{title}</strong>
      <progress aria-label={title} value={fraction} />
      <span className="muted">
        {step} · {wholePercent(fraction)}
      </span>
      <button type="button" className="button" onClick={cancel}>
        Cancel
      </button>
    </div>
  );
}
