import type { Macd } from "#kernel-exports";
import type { Kernels } from "../../core/kernels/kernels.ts";
import { alphaOf } from "../averages/average.ts";
import { feature } from "./feature.ts";
import { matype, matypeWarmUp } from "./matype.ts";
import { minor, period, source } from "./params.ts";

const pair = {
  fast_period: period(12, { title: "Fast period", least: 2 }),
  slow_period: period(26, { title: "Slow period", least: 2 }),
};
const signal = period(9, { title: "Signal period", help: "The period of the line's own average." });

interface Pair {
  fast_period: number;
  slow_period: number;
}

const ordered = (values: Pair): [fast: number, slow: number] => [
  Math.min(values.fast_period, values.slow_period),
  Math.max(values.fast_period, values.slow_period),
];

function macdOf(kernels: Kernels, x: Float64Array, values: Pair & { signal_period: number }): Macd {
  const [fast, slow] = ordered(values);
  return kernels.macd(x, {
    fast,
    slow,
    signal: values.signal_period,
    fastAlpha: alphaOf(fast),
    slowAlpha: alphaOf(slow),
  });
}

function averages(
  kernels: Kernels,
  x: Float64Array,
  values: Pair & { matype: number },
): [Float64Array, Float64Array] {
  const [fast, slow] = ordered(values);
  return [kernels.averageOfType(x, fast, values.matype), kernels.averageOfType(x, slow, values.matype)];
}

export const momentumFeatures = [
  feature({
    id: "returns",
    title: "Return",
    help: "The source's change over the period, as a fraction of where it started.",
    category: "momentum",
    tags: ["returns"],
    formula: "x / (x n bars earlier) − 1",
    reference: "TA-Lib",
    scale: "free",
    inputs: [],
    needs: ["positive_prices"],
    params: { period: period(5), source },
    warmUp: ({ period: n }) => n,
    run: ({ kernels, source: x }, { period: n }) => kernels.returns(x, n),
  }),
  feature({
    id: "mom",
    aliases: ["change"],
    title: "Momentum",
    help: "The source's change over the period.",
    category: "momentum",
    tags: ["returns"],
    formula: "x − x n bars earlier",
    reference: "TA-Lib",
    talib: "MOM",
    scale: "units",
    inputs: [],
    params: { period: period(10), source },
    warmUp: ({ period: n }) => n,
    run: ({ kernels, source: x }, { period: n }) => kernels.changes(x, n),
  }),
  feature({
    id: "roc",
    title: "Rate of change",
    help: "The return over the period, in percent.",
    category: "momentum",
    tags: ["returns"],
    formula: "100 (x / (x n bars earlier) − 1)",
    reference: "TA-Lib",
    talib: "ROC",
    scale: "free",
    inputs: [],
    needs: ["positive_prices"],
    params: { period: period(10), source },
    warmUp: ({ period: n }) => n,
    run: ({ kernels, source: x }, { period: n }) => kernels.scaled(kernels.returns(x, n), 100),
  }),
  feature({
    id: "rocp",
    title: "Rate of change, as a fraction",
    help: "The return over the period, under TA-Lib's names.",
    category: "momentum",
    tags: ["returns"],
    formula: "x / (x n bars earlier) − 1",
    reference: "TA-Lib",
    talib: "ROCP",
    scale: "free",
    inputs: [],
    needs: ["positive_prices"],
    params: { timeperiod: period(10), source },
    warmUp: ({ timeperiod: n }) => n,
    run: ({ kernels, source: x }, { timeperiod: n }) => kernels.returns(x, n),
  }),
  feature({
    id: "rocr",
    title: "Rate of change, as a ratio",
    help: "The source as a multiple of its earlier value.",
    category: "momentum",
    tags: ["returns"],
    formula: "x / (x n bars earlier)",
    reference: "TA-Lib",
    talib: "ROCR",
    scale: "free",
    inputs: [],
    needs: ["positive_prices"],
    params: { timeperiod: period(10), source },
    warmUp: ({ timeperiod: n }) => n,
    run: ({ kernels, source: x }, { timeperiod: n }) => kernels.affine(kernels.returns(x, n), 1, 1),
  }),
  feature({
    id: "rocr100",
    title: "Rate of change, as an index",
    help: "The source as a percentage of its earlier value.",
    category: "momentum",
    tags: ["returns"],
    formula: "100 x / (x n bars earlier)",
    reference: "TA-Lib",
    talib: "ROCR100",
    scale: "free",
    inputs: [],
    needs: ["positive_prices"],
    params: { timeperiod: period(10), source },
    warmUp: ({ timeperiod: n }) => n,
    run: ({ kernels, source: x }, { timeperiod: n }) => kernels.affine(kernels.returns(x, n), 100, 100),
  }),
  feature({
    id: "trix",
    title: "TRIX",
    help: "The rate of change of a thrice-smoothed average.",
    category: "momentum",
    tags: ["oscillator", "trend"],
    formula: "100 × the one-bar return of EMA(EMA(EMA(x)))",
    reference: "Hutson, as in TA-Lib",
    talib: "TRIX",
    scale: "free",
    inputs: [],
    needs: ["positive_prices"],
    params: { timeperiod: period(30, { least: 2 }), source },
    warmUp: ({ timeperiod: n }) => 3 * (n - 1) + 1,
    run: ({ kernels, source: x }, { timeperiod: n }) =>
      kernels.scaled(kernels.returns(kernels.ema(kernels.ema(kernels.ema(x, n), n), n), 1), 100),
  }),
  feature({
    id: "macd",
    title: "MACD",
    help: "A fast exponential average minus a slow one.",
    category: "momentum",
    tags: ["oscillator", "trend"],
    formula: "EMA(x, fast) − EMA(x, slow), both starting on one bar, and shown once its signal line is",
    reference: "Appel, as in TA-Lib",
    talib: "MACD",
    scale: "units",
    inputs: [],
    params: { ...pair, signal_period: minor(signal), source },
    warmUp: (values) => ordered(values)[1] + values.signal_period - 2,
    run: ({ kernels, source: x }, values) => macdOf(kernels, x, values).line,
  }),
  feature({
    id: "macd_signal",
    title: "MACD signal",
    help: "The MACD's own average, and its distance from it.",
    category: "momentum",
    tags: ["oscillator", "trend"],
    formula: "EMA(macd, signal); macd minus that",
    reference: "Appel, as in TA-Lib",
    talib: "MACD",
    scale: "units",
    inputs: [],
    params: { ...pair, signal_period: signal, source },
    outputs: () => ["line", "histogram"],
    warmUp: (values) => ordered(values)[1] + values.signal_period - 2,
    run: ({ kernels, source: x }, values) => {
      const macd = macdOf(kernels, x, values);
      return [macd.signal, kernels.difference(macd.line, macd.signal)];
    },
  }),
  feature({
    id: "macdfix",
    title: "MACD, fixed",
    help: "The MACD with Appel's original weights.",
    category: "momentum",
    tags: ["oscillator", "trend"],
    formula: "As macd, with periods 12 and 26 and weights 0.15 and 0.075",
    reference: "Appel, as in TA-Lib",
    talib: "MACDFIX",
    scale: "units",
    inputs: [],
    params: { signalperiod: signal, source },
    warmUp: ({ signalperiod }) => 24 + signalperiod,
    run: ({ kernels, source: x }, { signalperiod }) =>
      kernels.macd(x, { fast: 12, slow: 26, signal: signalperiod, fastAlpha: 0.15, slowAlpha: 0.075 }).line,
  }),
  feature({
    id: "apo",
    title: "Absolute price oscillator",
    help: "A fast average minus a slow one.",
    category: "momentum",
    tags: ["oscillator", "trend"],
    formula: "MA(x, fast) − MA(x, slow)",
    reference: "TA-Lib",
    talib: "APO",
    scale: "units",
    inputs: [],
    params: { ...pair, matype, source },
    warmUp: (values) => matypeWarmUp(values.matype, ordered(values)[1]),
    run: ({ kernels, source: x }, values) => kernels.difference(...averages(kernels, x, values)),
  }),
  feature({
    id: "ppo",
    title: "Percentage price oscillator",
    help: "How far a fast average lies above a slow one, in percent.",
    category: "momentum",
    tags: ["oscillator", "trend"],
    formula: "100 (MA(x, fast) / MA(x, slow) − 1)",
    reference: "TA-Lib",
    talib: "PPO",
    scale: "free",
    inputs: [],
    needs: ["positive_prices"],
    params: { ...pair, matype, source },
    warmUp: (values) => matypeWarmUp(values.matype, ordered(values)[1]),
    run: ({ kernels, source: x }, values) => {
      const [fast, slow] = averages(kernels, x, values);
      return kernels.scaled(kernels.ratio(kernels.difference(fast, slow), slow), 100);
    },
  }),
];
