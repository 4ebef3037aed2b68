import { concatenate } from "../../core/columns.ts";
import type { Kernels } from "../../core/kernels/kernels.ts";
import { type NumberParam, column } from "../params.ts";
import { type Feature, feature } from "./feature.ts";
import { overReturns, returnsLag, returnsParams } from "./over-returns.ts";
import { period } from "./params.ts";
import { ratioOfSums } from "./rolling.ts";

const benchmark = column({
  title: "Benchmark",
  help: "Another symbol, a column or a feature, as known at each bar's close.",
});

interface Paired extends Pick<
  Feature,
  "id" | "aliases" | "title" | "help" | "formula" | "reference" | "outputs"
> {
  most?: number;
  /** A second number of bars, `k`. */
  lag?: NumberParam;
  extraWarmUp?: (k: number) => number;
  run: (
    kernels: Kernels,
    x: Float64Array,
    y: Float64Array,
    n: number,
    k: number,
  ) => Float64Array | Float64Array[];
}

/** A feature of the returns x of the source and y of the benchmark. Told that they hold returns, it takes both as they are. */
function paired({ most, lag, extraWarmUp, run, ...described }: Paired): Feature {
  const params = {
    period: period(60, { least: 3, most }),
    ...({ ...(lag && { lag }) } as { lag: NumberParam }),
    ...returnsParams,
    benchmark,
  };
  return feature({
    ...described,
    category: "relative",
    tags: ["benchmark", "returns"],
    scale: "free",
    inputs: [],
    needs: ["positive_prices"],
    params,
    warmUp: (values) => returnsLag(values) + values.period - 1 + (extraWarmUp?.(values.lag) ?? 0),
    run(input, values) {
      const { kernels } = input;
      const y = returnsLag(values) > 0 ? kernels.returns(input.benchmark, 1) : input.benchmark;
      return overReturns(input, values, (x, aligned) =>
        run(kernels, x, aligned(y), values.period, values.lag),
      );
    },
  });
}

function correlation(kernels: Kernels, x: Float64Array, y: Float64Array, n: number): Float64Array {
  const { covariance, varianceX, varianceY } = kernels.rollingJointSpread(x, y, n);
  return kernels.ratio(covariance, kernels.squareRoots(kernels.product(varianceX, varianceY)));
}

/** A positive lag lets the benchmark lead. */
const crossCorrelation = (
  kernels: Kernels,
  x: Float64Array,
  y: Float64Array,
  n: number,
  lag: number,
): Float64Array =>
  correlation(kernels, kernels.lagged(x, Math.max(0, -lag)), kernels.lagged(y, Math.max(0, lag)), n);

const bars = (title: string, help: string, value: number, least: number, most = 10_000): NumberParam =>
  period(value, { title, help, least, most });

export const relativeFeatures = [
  paired({
    id: "correlation",
    aliases: ["pearson"],
    title: "Correlation",
    help: "How closely the returns move together.",
    formula: "Pearson's correlation of x and y",
    reference: "pandas",
    run: (kernels, x, y, n) => correlation(kernels, x, y, n),
  }),
  paired({
    id: "spearman",
    title: "Rank correlation",
    help: "Spearman's correlation, which outliers do not sway.",
    formula: "The correlation of the ranks of x and y",
    reference: "SciPy",
    most: 1000,
    run: (kernels, x, y, n) => kernels.rollingSpearman(x, y, n),
  }),
  paired({
    id: "kendall",
    title: "Kendall's tau",
    help: "How often two bars are ordered alike in both.",
    formula: "τ-b of x and y",
    reference: "SciPy",
    most: 1000,
    run: (kernels, x, y, n) => kernels.rollingKendall(x, y, n),
  }),
  paired({
    id: "covariance",
    title: "Covariance",
    help: "How much the returns move together.",
    formula: "Σ (x − mean x)(y − mean y) / (n − 1)",
    reference: "pandas",
    run: (kernels, x, y, n) => kernels.scaled(kernels.rollingJointSpread(x, y, n).covariance, n / (n - 1)),
  }),
  paired({
    id: "beta",
    title: "Beta",
    help: "How far the source moves for each unit of the benchmark's move.",
    formula: "cov(x, y) / var(y)",
    reference: "SciPy",
    run: (kernels, x, y, n) => {
      const { covariance, varianceY } = kernels.rollingJointSpread(x, y, n);
      return kernels.ratio(covariance, varianceY);
    },
  }),
  paired({
    id: "alpha",
    title: "Alpha",
    help: "The return a bar that the benchmark does not explain.",
    formula: "mean x − beta × mean y",
    reference: "SciPy",
    run: (kernels, x, y, n) => {
      const { covariance, varianceY, meanX, meanY } = kernels.rollingJointSpread(x, y, n);
      return kernels.difference(meanX, kernels.product(kernels.ratio(covariance, varianceY), meanY));
    },
  }),
  paired({
    id: "correlation_change",
    title: "Correlation change",
    help: "Whether the two are growing closer.",
    formula: "The correlation minus that k bars earlier",
    reference: "Common practice",
    lag: bars("Over", "How many bars the change spans.", 20, 1),
    extraWarmUp: (k) => k,
    run: (kernels, x, y, n, k) => kernels.changes(correlation(kernels, x, y, n), k),
  }),
  paired({
    id: "correlation_stability",
    title: "Correlation stability",
    help: "Near 1 while the correlation holds steady.",
    formula: "1 − the population deviation of the correlation over k bars",
    reference: "Common practice",
    lag: bars("Over", "How many correlations are compared.", 20, 2),
    extraWarmUp: (k) => k - 1,
    run: (kernels, x, y, n, k) =>
      kernels.affine(kernels.rollingDeviation(correlation(kernels, x, y, n), k, 0), -1, 1),
  }),
  paired({
    id: "relative_strength",
    title: "Relative strength",
    help: "How much the source has outgrown the benchmark.",
    formula: "Σ ln((1 + x) / (1 + y))",
    reference: "Common practice",
    run: (kernels, x, y, n) =>
      kernels.rollingSum(kernels.logRatio(kernels.affine(x, 1, 1), kernels.affine(y, 1, 1)), n),
  }),
  paired({
    id: "tracking_error",
    title: "Tracking error",
    help: "How far the source's returns stray from the benchmark's, a bar.",
    formula: "The sample deviation of x − y",
    reference: "Common practice",
    run: (kernels, x, y, n) => kernels.rollingDeviation(kernels.difference(x, y), n, 1),
  }),
  paired({
    id: "information_ratio",
    title: "Information ratio",
    help: "The lead over the benchmark for each unit of tracking error, a bar.",
    formula: "mean(x − y) / the sample deviation of x − y",
    reference: "Common practice",
    run: (kernels, x, y, n) => {
      const lead = kernels.difference(x, y);
      return kernels.ratio(kernels.rollingMean(lead, n), kernels.rollingDeviation(lead, n, 1));
    },
  }),
  paired({
    id: "capture",
    title: "Up and down capture",
    help: "How much of the benchmark's rises, and of its falls, the source shared.",
    formula: "Σ x / Σ y over the bars with y > 0; and with y < 0",
    reference: "Common practice",
    outputs: () => ["up", "down"],
    run: (kernels, x, y, n) =>
      [1, -1].map((sign) => {
        const counts = kernels.above(kernels.scaled(y, sign), 0);
        return ratioOfSums(kernels, kernels.product(x, counts), kernels.product(y, counts), n);
      }),
  }),
  paired({
    id: "cross_correlation",
    title: "Cross-correlation",
    help: "Whether the benchmark's earlier returns foretell the source's.",
    formula: "The correlation of x with y k bars earlier",
    reference: "pandas",
    lag: bars("Lag", "How many bars the benchmark leads by.", 1, 0),
    extraWarmUp: (k) => k,
    run: (kernels, x, y, n, k) => crossCorrelation(kernels, x, y, n, k),
  }),
  paired({
    id: "peak_lag",
    title: "Peak lag",
    help: "The lag with the strongest correlation: positive when the benchmark leads.",
    formula: "The lag from −k to k with the largest |cross-correlation|; a negative one delays x instead",
    reference: "Common practice",
    lag: bars("Longest lag", "How many bars either way are tried.", 5, 1, 20),
    extraWarmUp: (k) => k,
    run: (kernels, x, y, n, k) => {
      const all = Array.from({ length: 2 * k + 1 }, (_, i) => crossCorrelation(kernels, x, y, n, i - k));
      return kernels.strongestColumn(concatenate(all), all.length, -k);
    },
  }),
];
