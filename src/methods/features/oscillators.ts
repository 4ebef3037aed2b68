import type { Kernels } from "../../core/kernels/kernels.ts";
import { flag } from "../params.ts";
import { feature } from "./feature.ts";
import { matype, matypeWarmUp } from "./matype.ts";
import { period, source } from "./params.ts";
import { risesAndFalls } from "./rolling.ts";

const return_pair = flag({
  title: "Both lines",
  help: "Gives %D, the average of %K, as a second column.",
  default: false,
});
const fastLines = {
  fastk_period: period(5, { title: "%K period" }),
  fastd_period: period(3, { title: "%D period" }),
  fastd_matype: matype,
  return_pair,
};

type FastLines = { fastk_period: number; fastd_period: number; fastd_matype: number; return_pair: boolean };

const fastWarmUp = (values: FastLines): number =>
  values.fastk_period - 1 + matypeWarmUp(values.fastd_matype, values.fastd_period);

/** As in TA-Lib, %K shows once %D does. */
function lines(k: Float64Array, d: Float64Array, both: boolean): Float64Array[] {
  const start = d.findIndex((value) => !Number.isNaN(value));
  const shown = k.slice().fill(NaN, 0, start < 0 ? k.length : start);
  return both ? [shown, d] : [shown];
}

function fastStochastic(
  kernels: Kernels,
  [high, low, close]: [Float64Array, Float64Array, Float64Array],
  values: FastLines,
): Float64Array[] {
  const k = kernels.rangePosition(high, low, close, values.fastk_period, 0);
  return lines(k, kernels.averageOfType(k, values.fastd_period, values.fastd_matype), values.return_pair);
}

function risingShare(kernels: Kernels, moves: Float64Array, n: number, whenStill: number): Float64Array {
  return kernels.gainShare(...risesAndFalls(kernels, moves, n), whenStill);
}

export const oscillatorFeatures = [
  feature({
    id: "rsi",
    title: "Relative strength index",
    help: "Smoothed gains as a share of all smoothed moves, from 0 to 100.",
    category: "momentum",
    tags: ["oscillator"],
    formula: "100 G / (G + L), from Wilder averages of the gains and losses of x; 50 if both are 0",
    reference: "Wilder, as in TA-Lib",
    talib: "RSI",
    scale: "free",
    inputs: [],
    params: { period: period(14, { least: 2 }), source },
    warmUp: ({ period: n }) => n,
    run: ({ kernels, source: x }, { period: n }) => kernels.rsi(x, n),
  }),
  feature({
    id: "cmo",
    title: "Chande momentum oscillator",
    help: "Smoothed gains minus losses, from −100 to 100.",
    category: "momentum",
    tags: ["oscillator"],
    formula: "2 RSI − 100",
    reference: "Chande, as in TA-Lib",
    talib: "CMO",
    scale: "free",
    inputs: [],
    params: { timeperiod: period(14, { least: 2 }), source },
    warmUp: ({ timeperiod: n }) => n,
    run: ({ kernels, source: x }, { timeperiod: n }) => kernels.affine(kernels.rsi(x, n), 2, -100),
  }),
  feature({
    id: "imi",
    title: "Intraday momentum index",
    help: "Rising bodies as a share of all the candles' bodies, from 0 to 100.",
    category: "momentum",
    tags: ["oscillator", "candle"],
    formula: "100 Σ max(close − open, 0) / Σ |close − open|",
    reference: "Chande, as in TA-Lib",
    talib: "IMI",
    scale: "free",
    inputs: ["open", "close"],
    params: { timeperiod: period(14, { least: 2 }) },
    warmUp: ({ timeperiod: n }) => n - 1,
    run: ({ kernels, open, close }, { timeperiod: n }) =>
      risingShare(kernels, kernels.difference(close, open), n, NaN),
  }),
  feature({
    id: "mfi",
    title: "Money flow index",
    help: "The value traded on rising bars, as a share of that on all moving ones.",
    category: "momentum",
    tags: ["oscillator", "volume"],
    formula: "100 Σ rising flow / Σ flow, where flow = typical price × volume; 0 without any",
    reference: "Quong and Soudack, as in TA-Lib",
    talib: "MFI",
    scale: "free",
    inputs: ["high", "low", "close", "volume"],
    needs: ["positive_prices"],
    params: { period: period(14, { least: 2 }) },
    warmUp: ({ period: n }) => n,
    run: ({ kernels, high, low, close, volume }, { period: n }) =>
      risingShare(kernels, kernels.moneyFlow(kernels.blendedPrice(high, low, close, 1), volume), n, 0),
  }),
  feature({
    id: "cci",
    title: "Commodity channel index",
    help: "How far the typical price lies from its mean, in mean deviations.",
    category: "momentum",
    tags: ["oscillator"],
    formula: "(p − mean p) / (0.015 × mean |p − mean p|), for the typical price p; 0 when flat",
    reference: "Lambert, as in TA-Lib",
    talib: "CCI",
    scale: "free",
    inputs: ["high", "low", "close"],
    params: { period: period(20, { least: 2 }) },
    warmUp: ({ period: n }) => n - 1,
    run: ({ kernels, high, low, close }, { period: n }) => {
      const price = kernels.blendedPrice(high, low, close, 1);
      return kernels.ratioOr(
        kernels.rollingSpread(price, n).lead,
        kernels.meanDeviation(price, n),
        1 / 0.015,
        0,
      );
    },
  }),
  feature({
    id: "willr",
    title: "Williams' %R",
    help: "Where the close lies in the recent range, from −100 at its low to 0 at its high.",
    category: "momentum",
    tags: ["oscillator", "range"],
    formula: "−100 (max high − close) / (max high − min low); 0 when flat",
    reference: "Williams, as in TA-Lib",
    talib: "WILLR",
    scale: "free",
    inputs: ["high", "low", "close"],
    params: { period: period(14, { least: 2 }) },
    warmUp: ({ period: n }) => n - 1,
    run: ({ kernels, high, low, close }, { period: n }) =>
      kernels.affine(kernels.rangePosition(high, low, close, n, 100), 1, -100),
  }),
  feature({
    id: "bop",
    title: "Balance of power",
    help: "The candle's body as a share of its range.",
    category: "momentum",
    tags: ["candle"],
    formula: "(close − open) / (high − low); 0 without a range",
    reference: "Livshin, as in TA-Lib",
    talib: "BOP",
    scale: "free",
    inputs: ["open", "high", "low", "close"],
    params: {},
    warmUp: () => 0,
    run: ({ kernels, open, high, low, close }) =>
      kernels.ratioOr(kernels.difference(close, open), kernels.difference(high, low), 1, 0),
  }),
  feature({
    id: "stochastic",
    aliases: ["stoch"],
    title: "Stochastic oscillator",
    help: "Where the close lies in the recent range, smoothed, from 0 to 100.",
    category: "momentum",
    tags: ["oscillator", "range"],
    formula: "%K = SMA(100 (close − min low) / (max high − min low)); %D = SMA(%K)",
    reference: "Lane, as in TA-Lib",
    talib: "STOCH",
    scale: "free",
    inputs: ["high", "low", "close"],
    params: {
      fastk_period: period(14, { title: "Range period" }),
      slowk_period: period(1, { title: "%K period" }),
      slowd_period: period(3, { title: "%D period" }),
      return_pair,
    },
    outputs: ({ return_pair }) => (return_pair ? ["k", "d"] : undefined),
    warmUp: (values) => values.fastk_period + values.slowk_period + values.slowd_period - 3,
    run: ({ kernels, high, low, close }, values) => {
      const k = kernels.rollingMean(
        kernels.rangePosition(high, low, close, values.fastk_period, 0),
        values.slowk_period,
      );
      return lines(k, kernels.rollingMean(k, values.slowd_period), values.return_pair);
    },
  }),
  feature({
    id: "stochf",
    title: "Fast stochastic",
    help: "Where the close lies in the recent range, from 0 to 100.",
    category: "momentum",
    tags: ["oscillator", "range"],
    formula: "%K = 100 (close − min low) / (max high − min low), 0 when flat; %D = MA(%K)",
    reference: "Lane, as in TA-Lib",
    talib: "STOCHF",
    scale: "free",
    inputs: ["high", "low", "close"],
    params: { ...fastLines },
    outputs: ({ return_pair }) => (return_pair ? ["k", "d"] : undefined),
    warmUp: fastWarmUp,
    run: ({ kernels, high, low, close }, values) => fastStochastic(kernels, [high, low, close], values),
  }),
  feature({
    id: "stochrsi",
    title: "Stochastic RSI",
    help: "Where the RSI lies in its own recent range, from 0 to 100.",
    category: "momentum",
    tags: ["oscillator"],
    formula: "The fast stochastic of RSI(x, n)",
    reference: "Chande and Kroll, as in TA-Lib",
    talib: "STOCHRSI",
    scale: "free",
    inputs: [],
    params: { timeperiod: period(14, { least: 2 }), ...fastLines, source },
    outputs: ({ return_pair }) => (return_pair ? ["k", "d"] : undefined),
    warmUp: (values) => values.timeperiod + fastWarmUp(values),
    run: ({ kernels, source: x }, values) => {
      const rsi = kernels.rsi(x, values.timeperiod);
      return fastStochastic(kernels, [rsi, rsi, rsi], values);
    },
  }),
  feature({
    id: "ultosc",
    title: "Ultimate oscillator",
    help: "Buying pressure over three periods, from 0 to 100.",
    category: "momentum",
    tags: ["oscillator"],
    formula:
      "100 (4 A + 2 B + C) / 7, each being Σ (close − true low) / Σ true range, from the shortest period to the longest",
    reference: "Williams, as in TA-Lib",
    talib: "ULTOSC",
    scale: "free",
    inputs: ["high", "low", "close"],
    params: {
      timeperiod1: period(7, { title: "Short period" }),
      timeperiod2: period(14, { title: "Middle period" }),
      timeperiod3: period(28, { title: "Long period" }),
    },
    warmUp: (values) => Math.max(values.timeperiod1, values.timeperiod2, values.timeperiod3),
    run: ({ kernels, high, low, close }, { timeperiod1, timeperiod2, timeperiod3 }) => {
      const [pressure, range] = [kernels.buyingPressure(low, close), kernels.trueRange(high, low, close)];
      return [timeperiod1, timeperiod2, timeperiod3]
        .sort((a, b) => a - b)
        .map((n) =>
          kernels.ratioOr(kernels.rollingSum(pressure, n), kernels.rollingSum(range, n), 100 / 7, 0),
        )
        .reduce((shorter, longer) => kernels.combined(2, shorter, 1, longer));
    },
  }),
];
