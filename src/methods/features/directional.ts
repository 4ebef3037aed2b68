import type { Kernels } from "../../core/kernels/kernels.ts";
import { type Feature, feature } from "./feature.ts";
import { amount, period } from "./params.ts";

function movement(side: "plus" | "minus"): Feature[] {
  const [sign, word] = side === "plus" ? [1, "upward"] : [-1, "downward"];
  const shared = {
    category: "momentum",
    tags: ["trend"],
    reference: "Wilder, as in TA-Lib",
    params: { timeperiod: period(14, { least: 2 }) },
  } as const;
  return [
    feature({
      ...shared,
      id: `${side}_dm`,
      title: `Directional movement, ${word}`,
      help: `How far bars have reached beyond the one before, ${word}.`,
      formula: `Wilder's running sum of each bar's ${word} reach, where that exceeds its reach the other way`,
      talib: `${side.toUpperCase()}_DM`,
      scale: "units",
      inputs: ["high", "low"],
      warmUp: ({ timeperiod: n }) => n - 1,
      run: ({ kernels, high, low }, { timeperiod: n }) =>
        kernels.wilderSum(kernels.directionalMoves(high, low, sign), n),
    }),
    feature({
      ...shared,
      id: `${side}_di`,
      title: `Directional indicator, ${word}`,
      help: `The ${word} movement as a percentage of the true range.`,
      formula: `100 ${side}_dm / Wilder's running sum of the true range`,
      talib: `${side.toUpperCase()}_DI`,
      scale: "free",
      inputs: ["high", "low", "close"],
      warmUp: ({ timeperiod: n }) => n,
      run({ kernels, high, low, close }, { timeperiod: n }) {
        const moves = kernels.wilderSum(kernels.directionalMoves(high, low, sign), n);
        return kernels
          .ratioOr(moves, kernels.wilderSum(kernels.trueRange(high, low, close), n), 100, 0)
          .fill(NaN, 0, n);
      },
    }),
  ];
}

const adx = (kernels: Kernels, high: Float64Array, low: Float64Array, n: number): Float64Array =>
  kernels.wilder(kernels.directionalIndex(high, low, n), n);

export const directionalFeatures = [
  ...movement("plus"),
  ...movement("minus"),
  feature({
    id: "dx",
    title: "Directional index",
    help: "How one-sided the directional movement is, from 0 to 100.",
    category: "momentum",
    tags: ["trend"],
    formula: "100 |plus_dm − minus_dm| / (plus_dm + minus_dm)",
    reference: "Wilder, as in TA-Lib",
    talib: "DX",
    scale: "free",
    inputs: ["high", "low"],
    params: { timeperiod: period(14, { least: 2 }) },
    warmUp: ({ timeperiod: n }) => n,
    run: ({ kernels, high, low }, { timeperiod: n }) => kernels.directionalIndex(high, low, n),
  }),
  feature({
    id: "adx",
    title: "Average directional index",
    help: "The strength of a trend, whichever its direction, from 0 to 100.",
    category: "momentum",
    tags: ["trend"],
    formula: "The Wilder average of dx",
    reference: "Wilder, as in TA-Lib",
    talib: "ADX",
    scale: "free",
    inputs: ["high", "low"],
    params: { period: period(14, { least: 2 }) },
    warmUp: ({ period: n }) => 2 * n - 1,
    run: ({ kernels, high, low }, { period: n }) => adx(kernels, high, low, n),
  }),
  feature({
    id: "adxr",
    title: "Average directional index rating",
    help: "The ADX, averaged with its earlier value.",
    category: "momentum",
    tags: ["trend"],
    formula: "(adx + adx n − 1 bars earlier) / 2",
    reference: "Wilder, as in TA-Lib",
    talib: "ADXR",
    scale: "free",
    inputs: ["high", "low"],
    params: { timeperiod: period(14, { least: 2 }) },
    warmUp: ({ timeperiod: n }) => 3 * n - 2,
    run: ({ kernels, high, low }, { timeperiod: n }) => {
      const now = adx(kernels, high, low, n);
      return kernels.midway(now, kernels.lagged(now, n - 1));
    },
  }),
  feature({
    id: "aroon",
    title: "Aroon",
    help: "How recent the lowest low and the highest high are, from 0 to 100.",
    category: "momentum",
    tags: ["trend", "range"],
    formula: "100 (n − bars since the extreme of the last n + 1) / n",
    reference: "Chande, as in TA-Lib",
    talib: "AROON",
    scale: "free",
    inputs: ["high", "low"],
    params: { timeperiod: period(14, { least: 2 }) },
    outputs: () => ["down", "up"],
    warmUp: ({ timeperiod: n }) => n,
    run: ({ kernels, high, low }, { timeperiod: n }) => [
      kernels.aroonLine(low, n, -1),
      kernels.aroonLine(high, n, 1),
    ],
  }),
  feature({
    id: "aroonosc",
    title: "Aroon oscillator",
    help: "Positive when the high is more recent than the low.",
    category: "momentum",
    tags: ["trend", "oscillator"],
    formula: "Aroon up − Aroon down",
    reference: "Chande, as in TA-Lib",
    talib: "AROONOSC",
    scale: "free",
    inputs: ["high", "low"],
    params: { timeperiod: period(14, { least: 2 }) },
    warmUp: ({ timeperiod: n }) => n,
    run: ({ kernels, high, low }, { timeperiod: n }) =>
      kernels.difference(kernels.aroonLine(high, n, 1), kernels.aroonLine(low, n, -1)),
  }),
  feature({
    id: "sar",
    title: "Parabolic SAR",
    help: "A stop that closes in on a trend, and changes sides when it is touched.",
    category: "momentum",
    tags: ["trend", "level"],
    formula:
      "stop + speed × (extreme − stop); each new extreme adds the acceleration to the speed, up to the maximum",
    reference: "Wilder, as in TA-Lib",
    talib: "SAR",
    scale: "level",
    inputs: ["high", "low"],
    params: {
      acceleration: amount(
        "Acceleration",
        "What each new extreme adds to the speed.",
        "× gap",
        0.02,
        [0, 1],
        [0, 0.1],
      ),
      maximum: amount("Maximum", "The highest speed.", "× gap", 0.2, [0, 1]),
    },
    warmUp: () => 1,
    run: ({ kernels, high, low }, { acceleration, maximum }) =>
      kernels.parabolicSar(high, low, acceleration, maximum),
  }),
];
