// Labels that look at one later close, and not at the path to it.
import { type Labels, Outcome, Path } from "#kernel-exports";
import { at } from "../../core/columns.ts";
import { InputError } from "../../core/errors.ts";
import { quantile, sortedKnown } from "../../core/statistics.ts";
import { END_OF_TIME, durationOf } from "../../core/time.ts";
import { type NumberParam, type ValuesOf, choice, duration, horizon, integer, number } from "../params.ts";
import { costParams } from "./costs.ts";
import { DIRECTIONS, type LabelerInput, labeler } from "./labeler.ts";

export const forwardParams = {
  horizon: horizon({
    title: "Horizon",
    help: "How far ahead the return ends: bars, or a duration such as 4h, up to the first close from then on.",
    default: 10,
  }),
  tolerance: duration({
    title: "Tolerance",
    help: "How much later than the horizon that close may come. Beyond it the event gets no label.",
    isOptional: true,
    appliesWhen: (values) => typeof values.horizon === "string",
  }),
};

/** A number of bars or a duration, as the kernels take it: the other is 0. */
export function barsOrDuration(length: number | string): { bars: number; duration: bigint } {
  return typeof length === "number"
    ? { bars: length, duration: 0n }
    : { bars: 0, duration: durationOf(length) };
}

export function forwardReturns(
  { tape, bars, events }: LabelerInput,
  values: ValuesOf<typeof forwardParams>,
): Labels {
  const length = barsOrDuration(values.horizon);
  const tolerance = values.tolerance === undefined ? END_OF_TIME : durationOf(values.tolerance);
  return tape.kernels.forwardReturns(bars, events, length.bars, length.duration, tolerance);
}

export const fixedHorizon = labeler({
  id: "fixed_horizon",
  title: "Fixed horizon",
  help: "The return from the event's close to a later close, as a direction or as a number.",
  needs: ["positive_prices"],
  shape: "move",
  tellingColumn: "worst_return",
  classes: () => DIRECTIONS,
  params: {
    ...forwardParams,
    target: choice({
      title: "Target",
      help: "The direction is +1 above the threshold, −1 below minus the threshold, and 0 between.",
      options: { binary: "Direction", returns: "Return", log_returns: "Log" },
      default: "binary",
    }),
    threshold: number({
      title: "Threshold",
      help: "A return must be beyond this, either way, to count as a direction.",
      range: [0, 100],
      slider: [0, 0.02],
      default: 0,
      unit: "× price",
      appliesWhen: ({ target }) => target === "binary",
    }),
    ...costParams,
  },
  run(input, values) {
    const { kernels } = input.tape;
    const { target, threshold } = values;
    const moves = forwardReturns(input, values);
    if (target === "binary") {
      const labels = threshold > 0 ? kernels.classifyReturns(moves, -threshold, threshold, 0) : moves;
      return { labels, kind: "signed", path: Path.Close };
    }
    const label = target === "returns" ? moves.exitReturn : kernels.logReturns(moves.exitReturn);
    return { labels: { ...moves, label }, kind: "continuous", path: Path.Close };
  },
});

export const returnSign = labeler({
  id: "return_sign",
  title: "Sign of the return",
  help: "1 if the close is higher at the horizon, and 0 if it is not.",
  needs: [],
  shape: "move",
  tellingColumn: "worst_return",
  classes: () => DIRECTIONS,
  params: { ...forwardParams, ...costParams },
  run(input, values) {
    const moves = forwardReturns(input, values);
    const label = input.tape.kernels.exceeds(moves.label, 0);
    return { labels: { ...moves, label }, kind: "binary", path: Path.Close };
  },
});

function share(title: string, help: string, value: number): NumberParam {
  const appliesWhen: NumberParam["appliesWhen"] = ({ thresholds }) => thresholds === "fitted";
  return number({
    title,
    help,
    range: [0, 1],
    slider: [0, 1],
    default: value,
    unit: "quantile",
    appliesWhen,
  });
}

function level(title: string, help: string, sign: number): NumberParam {
  const appliesWhen: NumberParam["appliesWhen"] = ({ thresholds }) => thresholds === "given";
  const [range, slider] = [[-1, 100] as const, [-0.02, 0.02] as const];
  return number({ title, help, range, slider, default: sign * 0.005, unit: "× price", appliesWhen });
}

function checkOrder(lower: number, upper: number, name: string): void {
  if (lower < upper) return;
  const key = `labels.lower_${name}`;
  throw new InputError(`${key} must be below labels.upper_${name}, and ${lower} is not below ${upper}.`, key);
}

export const quantileLabels = labeler({
  id: "quantile",
  title: "Quantiles",
  help: "+1 for a return above an upper threshold, −1 below a lower one, and 0 between.",
  needs: ["positive_prices"],
  shape: "move",
  tellingColumn: "worst_return",
  classes: () => ["high", "low", "middle"],
  params: {
    ...forwardParams,
    thresholds: choice({
      title: "Thresholds",
      help: "Quantiles of the training returns, or returns that you give. A model fits them again in each fold.",
      options: { fitted: "Fitted", given: "Given" },
      default: "fitted",
    }),
    upper_quantile: share("Upper quantile", "Returns above this quantile are labelled +1.", 0.67),
    lower_quantile: share("Lower quantile", "Returns below this quantile are labelled −1.", 0.33),
    training_bars: integer({
      title: "Training bars",
      help: "The thresholds are fitted on the returns that end within this many bars from the start.",
      range: [1, 1_000_000_000],
      unit: "bars",
      appliesWhen: ({ thresholds }) => thresholds === "fitted",
    }),
    upper_return: level("Upper threshold", "Returns above this are labelled +1.", 1),
    lower_return: level("Lower threshold", "Returns below this are labelled −1.", -1),
    ...costParams,
  },
  suggest: ({ bars }) => ({ training_bars: Math.max(1, Math.floor(bars.close.length / 2)) }),
  run(input, values) {
    const { kernels } = input.tape;
    const moves = forwardReturns(input, values);
    const set = { kind: "signed", path: Path.Close } as const;
    if (values.thresholds === "given") {
      checkOrder(values.lower_return, values.upper_return, "return");
      return { ...set, labels: kernels.classifyReturns(moves, values.lower_return, values.upper_return, 0) };
    }
    const quantiles = [values.lower_quantile, values.upper_quantile] as const;
    checkOrder(...quantiles, "quantile");
    const bars = values.training_bars;
    // Until the training bars are all there, the thresholds could still move.
    const isTraining = (event: number): boolean =>
      bars <= input.bars.close.length &&
      at(moves.outcome, event) < Outcome.Unresolved &&
      at(moves.exitBar, event) < bars;
    const training = sortedKnown(moves.exitReturn.filter((_, event) => isTraining(event)));
    const [lower, upper] = [quantile(training, quantiles[0]), quantile(training, quantiles[1])];
    return { ...set, labels: kernels.classifyReturns(moves, lower, upper, bars - 1), quantiles };
  },
});
