import { ShieldCheck, TriangleAlert } from "lucide-react";
import type { ReactElement } from "react";
import { counted, wholePercent } from "../../../core/text.ts";
import { type CheckResult, type LookAhead, describeLookAhead } from "../../../engine/features/look-ahead.ts";
import type { FeatureChoice } from "../../../methods/features/choice.ts";
import { INSIST } from "../../../recipe/features.ts";
import { Hint } from "../../controls/Hint.tsx";
import { ParamField } from "../../controls/ParamField.tsx";
import { useRecipe } from "../../state/hooks.ts";
import { useStore } from "../../state/store.ts";
import { useStudy } from "../../state/use-study.ts";

interface Check {
  /** In the recipe's order. Absent until the check of this very recipe has ended. */
  findings?: CheckResult[];
  fraction: number;
  error?: Error;
}

export function useLookAhead(): Check {
  const recipe = useRecipe();
  const symbol = useStore((state) => state.symbol);
  const { answer, busy, fraction, error } = useStudy("lookAheadCheck", recipe, symbol);
  return busy ? { fraction } : { findings: error ? undefined : answer, fraction, error };
}

export const looksAhead = (finding?: CheckResult): finding is LookAhead => typeof finding === "object";

export function LookAheadStatus({ check: { findings, fraction, error } }: { check: Check }): ReactElement {
  const flagged = findings?.filter(looksAhead).length ?? 0;
  const passed = findings?.filter((finding) => finding === "causal").length ?? 0;
  const result =
    flagged > 0
      ? `${counted(flagged, "feature")} ${flagged === 1 ? "looks" : "look"} ahead`
      : `No look-ahead in ${counted(passed, "feature")}`;
  const waiting = error
    ? "The look-ahead check could not run"
    : `Checking for look-ahead… ${wholePercent(fraction)}`;
  return (
    <p className={flagged > 0 ? "look-ahead caution" : "look-ahead muted"} data-testid="look-ahead">
      {flagged > 0 ? <TriangleAlert size={13} /> : <ShieldCheck size={13} />}
      {findings ? result : waiting}
      <Hint
        about="the look-ahead check"
        text="Each feature is computed again on your data cut short at several bars. One that knows only the past gives the same values."
      />
    </p>
  );
}

interface LookAheadFindingProps {
  finding?: CheckResult;
  choice: FeatureChoice;
  onChange: (choice: FeatureChoice) => void;
}

export function LookAheadFinding({ finding, choice, onChange }: LookAheadFindingProps): ReactElement | null {
  if (!looksAhead(finding) && !choice.allow_look_ahead) return null;
  return (
    <>
      {looksAhead(finding) && (
        <p className="field-error">
          It looks ahead. {describeLookAhead(finding)}{" "}
          {!choice.allow_look_ahead && "It is kept out of the model."}
        </p>
      )}
      <ParamField
        param={INSIST}
        given={choice.allow_look_ahead}
        onChange={(insists) => onChange({ ...choice, allow_look_ahead: insists === true || undefined })}
      />
    </>
  );
}
