import { type Labels, Outcome } from "#kernel-exports";
import { at } from "../../core/columns.ts";
import type { Notice } from "../../core/errors.ts";
import { counted } from "../../core/text.ts";

/** Every event is labelled, unresolved or skipped. Every labelled one is a gain, a loss or neutral. */
export interface LabelCounts {
  events: number;
  labelled: number;
  gain: number;
  loss: number;
  neutral: number;
  unresolved: number;
  skipped: number;
  ambiguous: number;
}

const WHY_UNLABELLED: [outcome: number, text: string][] = [
  [Outcome.Unresolved, "still open when the data ends: unresolved, and never trained on."],
  [Outcome.NoWidth, "without a label, because a width or the horizon was not yet known, or was too small."],
  [Outcome.NoSignal, "without a label, because the signal gave no side."],
  [Outcome.Closed, "without a label, because the market was closed or about to close."],
  [Outcome.NoPrice, "without a label, because no bar closes within the tolerance."],
  [Outcome.WarmUp, "without a label, because too few returns were known to place the thresholds."],
];

export function tally({ outcome, ambiguous }: Labels): { counts: LabelCounts; notices: Notice[] } {
  const byOutcome = new Int32Array(Object.keys(Outcome).length);
  let ties = 0;
  for (let event = 0; event < outcome.length; event++) {
    const code = outcome[event] ?? 0;
    byOutcome[code] = (byOutcome[code] ?? 0) + 1;
    ties += ambiguous[event] ?? 0;
  }
  const [gain = 0, loss = 0, neutral = 0, unresolved = 0] = byOutcome;
  const labelled = gain + loss + neutral;
  const skipped = outcome.length - labelled - unresolved;
  const notices = WHY_UNLABELLED.filter(([code]) => at(byOutcome, code) > 0).map(([code, text]): Notice => ({
    level: "info",
    message: `${counted(at(byOutcome, code), "event")} ${text}`,
  }));
  if (ties > 0) {
    const message = `${counted(ties, "event")} touched both barriers in one bar, in an unknown order: settled by labels.both_touched, which favours the stop unless changed, and flagged.`;
    notices.push({ level: "warning", message });
  }
  const counts = {
    events: outcome.length,
    labelled,
    gain,
    loss,
    neutral,
    unresolved,
    skipped,
    ambiguous: ties,
  };
  return { counts, notices };
}
