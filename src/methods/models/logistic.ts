import { at, concatenate } from "../../core/columns.ts";
import { flag, number } from "../params.ts";
import { model, shuffled } from "./model.ts";

export const logistic = model({
  id: "logistic",
  title: "Logistic regression",
  help: "A linear baseline: a forest that cannot beat it has found nothing more. For a continuous target it is ridge regression.",
  needs: [],
  params: {
    c: number({
      title: "C",
      help: "The inverse strength of the penalty on squared coefficients. Smaller values pull harder towards no effect.",
      range: [1e-8, 1e8],
      unit: "1 / λ",
      default: 0.01,
    }),
    standardise: flag({
      title: "Standardise first",
      help: "Scales each feature by its training rows, so that the penalty treats all alike.",
      default: true,
    }),
  },
  searchSpace: () => ({ c: { log_uniform: [1e-4, 100] } }),
  run:
    (_size, { c, standardise }) =>
    (training, { kernels }) => {
      const { classCount, label, classes } = training;
      const scales = training.features.map((values) => kernels.standardScale(values, 0));
      const scaled = (features: readonly Float64Array[]): readonly Float64Array[] =>
        standardise ? features.map((values, i) => kernels.rescale(values, at(scales, i))) : features;
      const coefficients = kernels.fitLinear(
        {
          values: concatenate(scaled(training.features)),
          target: classCount === 0 ? label : Float64Array.from(classes),
          weight: kernels.scaleToMeanOne(training.weight),
          classCount,
        },
        1 / c,
      );
      return {
        predictorFor(features) {
          const columns = scaled(features);
          return (shuffle) =>
            kernels.predictLinear(
              shuffled(columns, shuffle),
              at(columns, 0).length,
              coefficients,
              classCount,
            );
        },
      };
    },
});
