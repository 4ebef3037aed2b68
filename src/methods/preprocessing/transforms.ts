import { QUANTILE_RULES, smallest } from "../../core/statistics.ts";
import { counted } from "../../core/text.ts";
import { type NumberParam, number } from "../params.ts";
import { minMax, percentile, standard } from "./scalers.ts";
import { type Operation, type Step, step, unchanged, unfitted } from "./step.ts";

const winsorise = step({
  id: "winsorise",
  title: "Winsorise",
  help: "Holds the values between two percentiles of the training rows.",
  needs: [],
  statistics: ["lower", "upper"],
  ordered: ["lower_percentile", "upper_percentile"],
  params: {
    lower_percentile: percentile("Lower percentile", "Smaller values are raised to this one.", 1),
    upper_percentile: percentile("Upper percentile", "Larger values are lowered to this one.", 99),
  },
  run: (kernels, { lower_percentile, upper_percentile }): Operation<"lower" | "upper"> => ({
    fit(training) {
      const sorted = training.toSorted();
      return {
        lower: QUANTILE_RULES.nearest(sorted, lower_percentile / 100),
        upper: QUANTILE_RULES.nearest(sorted, upper_percentile / 100),
      };
    },
    apply: (values, { lower, upper }) => kernels.clipTo(values, lower, upper),
  }),
});

function bound(title: string, help: string, value: number): NumberParam {
  return number({ title, help, range: [-1e18, 1e18], slider: [-10, 10], default: value, unit: "as feature" });
}

const clip = step({
  id: "clip",
  title: "Clip",
  help: "Holds the values between two fixed bounds, in the feature's own unit.",
  needs: [],
  statistics: [],
  ordered: ["lower", "upper"],
  params: {
    lower: bound("Lower bound", "Smaller values are raised to this one.", -3),
    upper: bound("Upper bound", "Larger values are lowered to this one.", 3),
  },
  caution: (feature, { lower, upper }) =>
    feature.every((x) => x <= Number(lower)) || feature.every((x) => x >= Number(upper))
      ? `is never between ${lower} and ${upper}, so clipping makes it a constant. Move the bounds.`
      : undefined,
  run: (kernels, { lower, upper }) => unfitted((values) => kernels.clipTo(values, lower, upper)),
});

const log = step({
  id: "log",
  title: "Logarithm",
  help: "The natural logarithm, for positive values with a long tail. If training rows lie below the floor, all values are first shifted up.",
  needs: [],
  statistics: ["offset"],
  params: {
    floor: number({
      title: "Floor",
      help: "The least value whose logarithm is taken. For counts that can be 0, a floor of 1 gives ln(1 + x).",
      range: [1e-100, 1e18],
      unit: "as feature",
      slider: [1e-10, 1],
      default: 1e-10,
    }),
  },
  caution(feature, { floor }) {
    const below = feature.filter((x) => x < Number(floor)).length;
    if (below === 0) return undefined;
    return `has ${counted(below, "value")} below its logarithm's floor of ${floor}. Each fold shifts its lowest training value to the floor, and holds lower test values there. A floor near 0 makes those outliers.`;
  },
  run: (kernels, { floor }): Operation<"offset"> => ({
    fit: (training) => ({ offset: Math.max(0, floor - smallest(training)) }),
    apply: (values, { offset }) => kernels.shiftedLog(values, offset, floor),
  }),
});

const squareRoot = step({
  id: "square_root",
  title: "Square root",
  help: "The root of the value's size, with its sign kept.",
  needs: [],
  statistics: [],
  params: {},
  run: (kernels) => unfitted((values) => kernels.signedRoot(values)),
});

/** The dataset takes it, since only there are a symbol's bars still in a row. */
export const DIFFERENCE = "difference";

export const transforms: readonly Step[] = [
  unchanged("none", "None", "The feature stays as it is."),
  { ...standard, id: "standardise", title: "Standardise" },
  { ...minMax, id: "normalise", title: "Normalise" },
  winsorise,
  clip,
  log,
  squareRoot,
  unchanged(
    DIFFERENCE,
    "Difference",
    "The change since the symbol's previous bar. The first bar with a value has none, and its row is lost.",
  ),
];
