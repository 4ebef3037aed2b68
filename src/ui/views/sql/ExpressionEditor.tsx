import { type ReactElement, useState } from "react";
import { messageOf } from "../../../core/errors.ts";
import type { SqlSchema } from "../../../engine/sql/user-query.ts";
import type { CustomMetric } from "../../../methods/metrics/index.ts";
import { FieldError } from "../../controls/FieldError.tsx";
import { SqlEditor } from "./SqlEditor.tsx";

interface ExpressionEditorProps {
  kind: "Metric" | "Feature";
  help: string;
  given: CustomMetric;
  schema: SqlSchema;
  /** Rejects, with a message for the user, if the draft does not run. */
  onApply: (draft: CustomMetric) => Promise<void>;
}

/** A named SQL expression, which joins the recipe only once it has run without an error. */
export function ExpressionEditor({
  kind,
  help,
  given,
  schema,
  onApply,
}: ExpressionEditorProps): ReactElement {
  const [draft, setDraft] = useState(given);
  const [state, setState] = useState<{ running?: true; error?: string }>({});

  function apply(): void {
    setState({ running: true });
    onApply(draft).then(
      () => setState({}),
      (error: unknown) => setState({ error: messageOf(error) }),
    );
  }

  return (
    <div className="field expression-editor" aria-busy={state.running}>
      <p className="help">{help}</p>
      <input
        className="input"
        aria-label={`${kind} name`}
        value={draft.name}
        onChange={({ target }) => setDraft({ ...draft, name: target.value })}
      />
      <SqlEditor
        isField
        label={`${kind} expression`}
        value={draft.sql}
        schema={schema}
        onChange={(sql) => setDraft((before) => ({ ...before, sql }))}
        onSubmit={apply}
      />
      <FieldError>{state.error}</FieldError>
      <button type="button" className="button" disabled={state.running} onClick={apply}>
        {state.running ? "Running…" : "Apply"}
      </button>
    </div>
  );
}
