// Recomputes features on the data cut short. One that knows only the past gives the same values.
import { at } from "../../core/columns.ts";
import { InputError, type Notice } from "../../core/errors.ts";
import { pause } from "../../core/pause.ts";
import { roundToDigits } from "../../core/rounding.ts";
import { largest, mean, smallest } from "../../core/statistics.ts";
import { type FeatureChoice, featureName } from "../../methods/features/choice.ts";
import { barsStage } from "../bars/bars-stage.ts";
import { BAR_SECTIONS } from "../bars/bars-table.ts";
import { stage } from "../graph/stage.ts";
import type { Job } from "../jobs/job.ts";
import { type FeatureRun, dependsOnSql, featureStage } from "./feature-stage.ts";

const CUT_SHARES = [0.07, 0.23, 0.41, 0.67, 0.93];
/** A database may add a window's values in another order when the table is shorter. */
const ROUNDING = 1e-9;

/** A value that changed once later bars were known. */
export interface LookAhead {
  symbol: string;
  bar: number;
  /** How many bars were known when it was `earlier`. */
  known: number;
  earlier: number;
  now: number;
}

/** A feature has `failed` if it cannot be computed. */
export type CheckResult = LookAhead | "causal" | "failed";

function firstChange(then: Float64Array, now: Float64Array): number {
  const sizes = now.subarray(0, then.length).filter(Number.isFinite).map(Math.abs);
  const typical = mean(sizes) || 0;
  return then.findIndex((value, bar) => {
    const later = at(now, bar);
    return (
      !Object.is(value, later) && !(Math.abs(value - later) <= ROUNDING * Math.max(Math.abs(later), typical))
    );
  });
}

/** A feature that peeks only on rare bars tends to be at an extreme on them, so the data is cut there too. */
function barsOfExtremes(values: Float64Array): number[] {
  const known = values.filter(Number.isFinite);
  return known.length === 0 ? [] : [values.indexOf(smallest(known)), values.indexOf(largest(known))];
}

async function findLookAhead(
  run: FeatureRun,
  symbol: string,
  choice: FeatureChoice,
): Promise<LookAhead | undefined> {
  const count = (await barsStage(run, symbol)).bars.ends.length;
  const whole = (await featureStage(run, symbol, choice)).map(([, values]) => values);
  const extremes = dependsOnSql(run, choice) ? whole.flatMap(barsOfExtremes) : [];
  const lastBars = [...CUT_SHARES.map((share) => Math.floor(count * share)), ...extremes];
  for (const known of new Set(lastBars.map((bar) => bar + 1).filter((bars) => bars < count))) {
    const short = await featureStage({ ...run, data: run.data.firstBars(known) }, symbol, choice);
    for (const [i, [, values]] of short.entries()) {
      const bar = firstChange(values, at(whole, i));
      if (bar >= 0) return { symbol, bar, known, earlier: at(values, bar), now: at(at(whole, i), bar) };
    }
  }
  return undefined;
}

const SECTIONS = [...BAR_SECTIONS, "features"] as const;

const lookAheadStage = stage(
  "look-ahead",
  SECTIONS,
  async (run, choice: FeatureChoice, symbols: string[]) => {
    for (const symbol of symbols) {
      const found = await findLookAhead(run, symbol, choice);
      if (found) return found;
    }
    return null;
  },
);

/** A finding for each chosen feature. Those without SQL are tried on the given symbol alone. */
export async function lookAheadCheck(run: FeatureRun, job: Job, symbol: string): Promise<CheckResult[]> {
  const results: CheckResult[] = [];
  for (const choice of run.recipe.features) {
    // Lets a cancel, and other questions, arrive.
    await pause();
    job.signal.throwIfAborted();
    try {
      results.push(
        (await lookAheadStage(run, choice, dependsOnSql(run, choice) ? run.data.symbols : [symbol])) ??
          "causal",
      );
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      results.push("failed");
    }
    job.onProgress(results.length / run.recipe.features.length);
  }
  return results;
}

export function describeLookAhead({ symbol, bar, known, earlier, now }: LookAhead): string {
  const shown = (value: number): string =>
    Number.isNaN(value) ? "unknown" : String(roundToDigits(value, 8));
  return `At bar ${bar}${symbol && ` of ${symbol}`} it was ${shown(earlier)} while the data ended at bar ${known - 1}, and is ${shown(now)} with all of it.`;
}

/** The features that a dataset may have. Tests prove the catalogue's own causal, so only SQL is checked. */
export const admittedFeatures = stage("admitted features", SECTIONS, async (run) => {
  const admitted: FeatureChoice[] = [];
  const notices: Notice[] = [];
  for (const choice of run.recipe.features) {
    const found = dependsOnSql(run, choice) && (await lookAheadStage(run, choice, run.data.symbols));
    if (!found || choice.allow_look_ahead) admitted.push(choice);
    if (!found) continue;
    const fate = choice.allow_look_ahead
      ? "It is in the dataset because of allow_look_ahead, so no score can be trusted."
      : "It is kept out of the dataset and the model, unless its entry has allow_look_ahead: true.";
    const message = `${featureName(choice)} looks ahead. ${describeLookAhead(found)} ${fate}`;
    notices.push({ level: "warning", message, isPressing: true });
  }
  return { admitted, notices };
});
