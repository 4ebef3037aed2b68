import { Outcome, Path } from "#kernel-exports";
import { at } from "../../core/columns.ts";
import { InputError } from "../../core/errors.ts";
import { quantile, sortedKnown } from "../../core/statistics.ts";
import { type NumberParam, choice, integer, number } from "../params.ts";
import { costParams } from "./costs.ts";
import { forwardParams, forwardReturns } from "./forward.ts";
import { labeler } from "./labeler.ts";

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
