import { at, lastOf } from "../../core/columns.ts";
import type { Kernels } from "../../core/kernels/kernels.ts";
import { QUANTILE_RULES, quantile } from "../../core/statistics.ts";
import { type NumberParam, choice, flag, integer, number } from "../params.ts";
import { type Operation, type Step, step, unchanged } from "./step.ts";

const statistics = ["centre", "spread"] as const;
type Scaling = Operation<(typeof statistics)[number]>;

function scaling(kernels: Kernels, fit: Scaling["fit"]): Scaling {
  return { fit, apply: (values, scale) => kernels.rescale(values, scale) };
}

export const standard = step({
  id: "standard",
  title: "Standard",
  help: "Subtracts the training rows' mean, and divides by their standard deviation.",
  needs: [],
  statistics,
  params: {
    with_mean: flag({ title: "Subtract the mean", help: "Centres the training rows on 0.", default: true }),
    with_std: flag({
      title: "Divide by the deviation",
      help: "Gives the training rows a standard deviation of 1.",
      default: true,
    }),
    ddof: integer({
      title: "Degrees of freedom lost",
      help: "The variance is over this many fewer rows: 1 as in ml4t-engineer, 0 as in scikit-learn.",
      range: [0, 100],
      slider: [0, 2],
      default: 1,
      unit: "rows",
    }),
  },
  run: (kernels, { with_mean, with_std, ddof }) =>
    scaling(kernels, (training) => {
      const { centre, spread } = kernels.standardScale(training, ddof);
      return { centre: with_mean ? centre : 0, spread: with_std && training.length > ddof ? spread : 1 };
    }),
});

function end(title: string, help: string, value: number): NumberParam {
  return number({ title, help, range: [-1e9, 1e9], slider: [-2, 2], default: value, unit: "scaled" });
}

export const minMax = step({
  id: "min_max",
  title: "Min-max",
  help: "Stretches the training rows over a range. Test rows may fall outside it.",
  needs: [],
  statistics,
  ordered: ["range_min", "range_max"],
  params: {
    range_min: end("Range from", "What the lowest training value becomes.", 0),
    range_max: end("Range to", "What the highest training value becomes.", 1),
  },
  run: (kernels, { range_min, range_max }): Scaling => ({
    fit(training) {
      const sorted = training.toSorted();
      return { centre: at(sorted, 0), spread: lastOf(sorted) - at(sorted, 0) || 1 };
    },
    apply: (values, scale) =>
      kernels.affine(kernels.rescale(values, scale), range_max - range_min, range_min),
  }),
});

export function percentile(title: string, help: string, value: number): NumberParam {
  return number({ title, help, range: [0, 100], slider: [0, 100], default: value, unit: "%" });
}

const robust = step({
  id: "robust",
  title: "Robust",
  help: "Subtracts the training rows' median, and divides by the distance between two of their percentiles. Outliers move neither.",
  needs: [],
  statistics,
  ordered: ["lower_percentile", "upper_percentile"],
  params: {
    with_centering: flag({
      title: "Subtract the median",
      help: "Centres the training rows on 0.",
      default: true,
    }),
    with_scaling: flag({
      title: "Divide by the spread",
      help: "Puts the two percentiles 1 apart.",
      default: true,
    }),
    lower_percentile: percentile("Spread from", "The percentile at which the spread starts.", 25),
    upper_percentile: percentile("Spread to", "The percentile at which the spread ends.", 75),
    interpolation: choice({
      title: "Between ranks",
      help: "A percentile is the nearest value, as in ml4t-engineer, or lies between two, as in scikit-learn.",
      options: { nearest: "Nearest", linear: "Linear" },
      default: "nearest",
    }),
  },
  run: (kernels, values) =>
    scaling(kernels, (training) => {
      const sorted = training.toSorted();
      const valueAt = (percent: number): number =>
        QUANTILE_RULES[values.interpolation](sorted, percent / 100);
      const spread = valueAt(values.upper_percentile) - valueAt(values.lower_percentile);
      return {
        centre: values.with_centering ? quantile(sorted, 0.5) : 0,
        spread: values.with_scaling ? spread || 1 : 1,
      };
    }),
});

export const scalers: readonly Step[] = [
  unchanged("none", "None", "The features keep their units. A forest needs no scaling."),
  standard,
  minMax,
  robust,
];
