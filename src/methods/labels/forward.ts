// Labels that look at one later close, and not at the path to it.
import { type Labels, Path } from "#kernel-exports";
import { END_OF_TIME, durationOf } from "../../core/time.ts";
import { type ValuesOf, choice, duration, horizon, number } from "../params.ts";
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
