// Filters and adaptive averages. They start from the source's first value.
import { at } from "../../core/columns.ts";
import type { Kernels } from "../../core/kernels/kernels.ts";
import { sum } from "../../core/statistics.ts";
import { type Average, alphaOf } from "./average.ts";

export const MESA_WARM_UP = 32;

/** Ehlers' poles, under input weights in the given proportions. */
function lowPass(kernels: Kernels, x: Float64Array, n: number, poles: number, taps: number[]): Float64Array {
  const outputs = kernels.butterworthPoles(n, poles);
  const gain = outputs.reduce((rest, weight) => rest - weight, 1) / sum(taps);
  return kernels.linearFilter(
    x,
    Float64Array.from(taps, (tap) => gain * tap),
    outputs,
  );
}

const filter = (kernels: Kernels, x: Float64Array, inputs: number[], outputs: number[]): Float64Array =>
  kernels.linearFilter(x, Float64Array.from(inputs), Float64Array.from(outputs));

const repeated = (times: number, step: (x: Float64Array) => Float64Array, x: Float64Array): Float64Array =>
  times === 0 ? x : repeated(times - 1, step, step(x));

/** Steps by `factor` × a / b, and not at all where b is zero. */
const steered = (
  kernels: Kernels,
  x: Float64Array,
  factor: number,
  a: Float64Array,
  b: Float64Array,
): Float64Array => kernels.adaptiveSmooth(x, kernels.ratioOr(kernels.magnitudes(a), b, factor, 0));

export const recursiveAverages = {
  kama: {
    title: "Kaufman adaptive (KAMA)",
    formula: "As the feature kama",
    warmUp: (n) => n,
    run: (kernels, x, n) => kernels.kama(x, n),
  },
  frama: {
    title: "Fractal adaptive (FRAMA)",
    formula:
      "Steps by exp(−4.6 (D − 1)), from 0.01 to 1, where D = 1 + log₂(the ranges of two halves of ⌊n / 2⌋ bars, added / their joint range)",
    warmUp: (n) => 2 * (n >> 1) - 1,
    run: (kernels, x, n) => kernels.fractalAdaptive(x, n >> 1),
  },
  vidya: {
    title: "VIDYA",
    formula: "Steps by α |Σ Δx| / Σ |Δx|, over n bars",
    warmUp: (n) => n,
    run: (kernels, x, n) =>
      steered(
        kernels,
        x,
        alphaOf(n),
        kernels.changes(x, n),
        kernels.rollingSum(kernels.magnitudes(kernels.changes(x, 1)), n),
      ),
  },
  variable: {
    title: "Chande's variable",
    formula: "Steps by α × the population deviation over n bars / that over 2 n, at most 1",
    warmUp: (n) => 2 * n - 1,
    run: (kernels, x, n) =>
      steered(
        kernels,
        x,
        alphaOf(n),
        kernels.rollingDeviation(x, n, 0),
        kernels.rollingDeviation(x, 2 * n, 0),
      ),
  },
  volume_adjusted: {
    title: "Volume-adjusted",
    formula: "The mean price of the last 0.67 n × (mean volume so far) traded, within 10 n bars",
    needsVolume: true,
    run: (kernels, x, n, volume) => kernels.volumeAdjusted(x, volume, n),
  },
  evwma: {
    title: "Elastic volume-weighted",
    formula: "Steps by volume / Σ volume over n bars",
    needsVolume: true,
    run: (kernels, x, n, volume) => steered(kernels, x, 1, volume, kernels.rollingSum(volume, n)),
  },
  mama: {
    title: "MESA adaptive (MAMA)",
    formula: "Ehlers' average with limits 0.5 and 0.05, as in TA-Lib, whatever n",
    warmUp: () => MESA_WARM_UP,
    run: (kernels, x) => kernels.mesaAdaptive(x, 0.5, 0.05).mama,
  },
  fama: {
    title: "Following adaptive (FAMA)",
    formula: "Follows the MAMA at half its speed",
    warmUp: () => MESA_WARM_UP,
    run: (kernels, x) => kernels.mesaAdaptive(x, 0.5, 0.05).fama,
  },
  super_smoother: {
    title: "Ehlers' super smoother",
    formula: "Poles of radius exp(−√2 π / n) at the angle √2 π / n, on the mean of the last two values",
    run: (kernels, x, n) => lowPass(kernels, x, n, 2, [1, 1]),
  },
  butterworth_2: {
    title: "Two-pole Butterworth",
    formula: "The super smoother's poles, on weights 1, 2, 1",
    run: (kernels, x, n) => lowPass(kernels, x, n, 2, [1, 2, 1]),
  },
  butterworth_3: {
    title: "Three-pole Butterworth",
    formula: "Poles of radius a = exp(−π / n) at the angle 1.738 π / n, and one at a², on weights 1, 3, 3, 1",
    run: (kernels, x, n) => lowPass(kernels, x, n, 3, [1, 3, 3, 1]),
  },
  instantaneous: {
    title: "Instantaneous trendline",
    formula: "(α − α²/4) x + (α²/2) x₁ − (α − 3α²/4) x₂ + 2 (1 − α) y − (1 − α)² y₂",
    run: (kernels, x, n) => {
      const a = alphaOf(n);
      return filter(
        kernels,
        x,
        [a - (a * a) / 4, (a * a) / 2, 0.75 * a * a - a],
        [2 * (1 - a), -(1 - a) * (1 - a)],
      );
    },
  },
  dsma: {
    title: "Deviation-scaled",
    formula:
      "Steps by (5 / n) |f| / √mean(f²), at most 1, where f is the super smoother at n / 2 of the two-bar change",
    run: (kernels, x, n) => {
      const swing = lowPass(kernels, kernels.changes(x, 2).fill(0, 0, 2), n / 2, 2, [1, 1]);
      return steered(
        kernels,
        x,
        5 / n,
        swing,
        kernels.squareRoots(kernels.rollingMean(kernels.product(swing, swing), n)),
      );
    },
  },
  laguerre: {
    title: "Laguerre",
    formula: "Weights 1, 2, 2, 1 on an exponential stage and three all-pass stages, with γ = 1 − α",
    run: (kernels, x, n) => kernels.laguerre(x, alphaOf(n), 0),
  },
  adaptive_laguerre: {
    title: "Adaptive Laguerre",
    formula:
      "The Laguerre filter, with α the median of where the last five |x − y| stood in the range of the last n",
    run: (kernels, x, n) => kernels.laguerre(x, alphaOf(n), n),
  },
  gaussian: {
    title: "Gaussian (four-pole)",
    formula:
      "Four exponential stages with a weight of √(β² + 2 β) − β, where β = (1 − cos(2π / n)) / (2^¼ − 1)",
    run: (kernels, x, n) => {
      const beta = (1 - at(kernels.wave(Float64Array.of(1), n).cos, 0)) / (Math.sqrt(Math.SQRT2) - 1);
      return repeated(4, (each) => kernels.smooth(each, 1, Math.sqrt(beta * beta + 2 * beta) - beta), x);
    },
  },
  natural: {
    title: "Natural",
    formula: "Steps by |Σ Δ ln x (√(age + 1) − √age)| / Σ |Δ ln x|, over n bars",
    needsPositive: true,
    warmUp: (n) => n,
    run: (kernels, x, n) => kernels.naturalAverage(x, kernels.logs(x), n),
  },
  mcginley: {
    title: "McGinley dynamic",
    formula: "y + (x − y) / max(1, n (x / y)⁴)",
    needsPositive: true,
    run: (kernels, x, n) => kernels.mcGinley(x, n),
  },
  coral: {
    title: "Coral",
    formula: "T3 with a factor of 0.4 and a weight of 4 / (n + 3)",
    run: (kernels, x, n) =>
      repeated(
        3,
        (each) => {
          const once = kernels.smooth(each, 1, 4 / (n + 3));
          return kernels.combined(1.4, once, -0.4, kernels.smooth(once, 1, 4 / (n + 3)));
        },
        x,
      ),
  },
  jurik: {
    title: "Jurik (public approximation)",
    formula:
      "With b = 0.45 (n − 1) / (0.45 (n − 1) + 2): e steps by 1 − b², its lag g by 1 − b, and y by (e + 1.5 g − y)(1 − b²)² + b⁴ × its last step",
    run: (kernels, x, n) => kernels.jurik(x, n),
  },
  holt_winters: {
    title: "Holt–Winters",
    formula: "Level + speed + ½ acceleration, smoothed by α, α / 2 and α / 2",
    run: (kernels, x, n) => kernels.holtWinters(x, alphaOf(n)),
  },
  regularised: {
    title: "Regularised EMA",
    formula: "(y + α (x − y) + ½ (2 y − y₂)) / 1.5",
    run: (kernels, x, n) => filter(kernels, x, [alphaOf(n) / 1.5], [(2 - alphaOf(n)) / 1.5, -1 / 3]),
  },
  modular: {
    title: "Modular filter",
    formula:
      "Two exponential envelopes that x pushes outwards; 0.8 of the last one pushed and 0.2 of the other",
    run: (kernels, x, n) => kernels.modularFilter(x, alphaOf(n)),
  },
  recursive_trendline: {
    title: "Recursive trendline",
    formula: "(1 − α) y + α (x + b − b₁), where b = (1 − α) b₁ + x",
    run: (kernels, x, n) => {
      const a = alphaOf(n);
      return filter(kernels, x, [2 * a, a * a - 2 * a], [2 * (1 - a), -(1 - a) * (1 - a)]);
    },
  },
  ahrens: {
    title: "Ahrens",
    formula: "y + (x − (y + y n bars earlier) / 2) / n",
    run: (kernels, x, n) => kernels.ahrens(x, n),
  },
} satisfies Record<string, Average>;
