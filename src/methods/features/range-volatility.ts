import type { NumberParam } from "../params.ts";
import { annualised, yearly } from "./annualise.ts";
import { feature } from "./feature.ts";
import { amount, period, source } from "./params.ts";

const deviations = (title: string): NumberParam =>
  amount(title, "How many deviations the band lies from the mean.", "× σ", 2, [0, 100], [0, 4]);

export const rangeVolatilityFeatures = [
  feature({
    id: "trange",
    title: "True range",
    help: "The bar's range, with any gap from the previous close.",
    category: "volatility",
    tags: ["range"],
    formula: "max(high, previous close) − min(low, previous close)",
    reference: "Wilder, as in TA-Lib",
    talib: "TRANGE",
    scale: "units",
    inputs: ["high", "low", "close"],
    params: {},
    warmUp: () => 1,
    run: ({ kernels, high, low, close }) => kernels.trueRange(high, low, close),
  }),
  feature({
    id: "atr",
    title: "Average true range",
    help: "The usual size of a bar, gaps included, in price.",
    category: "volatility",
    tags: ["range"],
    formula: "The Wilder average of the true range",
    reference: "Wilder, as in TA-Lib",
    talib: "ATR",
    scale: "units",
    inputs: ["high", "low", "close"],
    params: { period: period(14) },
    warmUp: ({ period: n }) => n,
    run: ({ kernels, high, low, close }, { period: n }) => kernels.atr(high, low, close, n),
  }),
  feature({
    id: "natr",
    title: "Normalised ATR",
    help: "The average true range as a percentage of the close.",
    category: "volatility",
    tags: ["range"],
    formula: "100 atr / close",
    reference: "TA-Lib",
    talib: "NATR",
    scale: "free",
    inputs: ["high", "low", "close"],
    needs: ["positive_prices"],
    params: { period: period(14) },
    warmUp: ({ period: n }) => n,
    run: ({ kernels, high, low, close }, { period: n }) =>
      kernels.ratioOr(kernels.atr(high, low, close, n), close, 100, NaN),
  }),
  feature({
    id: "bollinger_bands",
    aliases: ["bbands"],
    title: "Bollinger bands",
    help: "The mean, and bands some deviations above and below it.",
    category: "volatility",
    tags: ["level"],
    formula: "mean ± k × population deviation",
    reference: "Bollinger, as in TA-Lib",
    talib: "BBANDS",
    scale: "level",
    inputs: [],
    params: {
      period: period(20, { least: 2 }),
      nbdevup: deviations("Upper band"),
      nbdevdn: deviations("Lower band"),
      source,
    },
    outputs: () => ["upper", "middle", "lower"],
    warmUp: ({ period: n }) => n - 1,
    run: ({ kernels, source: x }, { period: n, nbdevup, nbdevdn }) => {
      const { mean, variance } = kernels.rollingSpread(x, n);
      const deviation = kernels.squareRoots(variance);
      return [
        kernels.combined(1, mean, nbdevup, deviation),
        mean,
        kernels.combined(1, mean, -nbdevdn, deviation),
      ];
    },
  }),
  feature({
    id: "parkinson_volatility",
    title: "Parkinson volatility",
    help: "Volatility estimated from highs and lows.",
    category: "volatility",
    tags: ["range"],
    formula: "√(mean ln²(high / low) / (4 ln 2))",
    reference: "Parkinson, as in ml4t-engineer",
    scale: "free",
    inputs: ["high", "low"],
    needs: ["positive_prices"],
    params: { period: period(20), ...yearly },
    warmUp: ({ period: n }) => n - 1,
    run: ({ kernels, ...bars }, values) =>
      annualised(
        kernels,
        kernels.squareRoots(kernels.parkinsonVariance(bars.high, bars.low, values.period)),
        values,
      ),
  }),
  feature({
    id: "garman_klass_volatility",
    title: "Garman–Klass volatility",
    help: "Volatility estimated from each bar's range and body.",
    category: "volatility",
    tags: ["range"],
    formula: "√mean(½ ln²(high / low) − (2 ln 2 − 1) ln²(close / open))",
    reference: "Garman and Klass, as in ml4t-engineer",
    scale: "free",
    inputs: ["open", "high", "low", "close"],
    needs: ["positive_prices"],
    params: { period: period(20), ...yearly },
    warmUp: ({ period: n }) => n - 1,
    run: ({ kernels, ...bars }, values) =>
      annualised(kernels, kernels.squareRoots(kernels.garmanKlassVariance(bars, values.period)), values),
  }),
  feature({
    id: "rogers_satchell_volatility",
    title: "Rogers–Satchell volatility",
    help: "A range estimate that a trend does not inflate.",
    category: "volatility",
    tags: ["range"],
    formula: "√mean(ln(high / close) ln(high / open) + ln(low / close) ln(low / open))",
    reference: "Rogers and Satchell, as in ml4t-engineer",
    scale: "free",
    inputs: ["open", "high", "low", "close"],
    needs: ["positive_prices"],
    params: { period: period(20), ...yearly },
    warmUp: ({ period: n }) => n - 1,
    run: ({ kernels, ...bars }, values) =>
      annualised(kernels, kernels.squareRoots(kernels.rogersSatchellVariance(bars, values.period)), values),
  }),
  feature({
    id: "yang_zhang_volatility",
    title: "Yang–Zhang volatility",
    help: "A range estimate that also counts the gaps between bars.",
    category: "volatility",
    tags: ["range"],
    formula:
      "√(var(gaps) + k var(bodies) + (1 − k) Rogers–Satchell²), in logs, where k = 0.34 / (1.34 + (n + 1) / (n − 1))",
    reference: "Yang and Zhang, as in ml4t-engineer",
    scale: "free",
    inputs: ["open", "high", "low", "close"],
    needs: ["positive_prices"],
    params: { period: period(20, { least: 2 }), ...yearly },
    warmUp: ({ period: n }) => n,
    run: ({ kernels, ...bars }, values) =>
      annualised(kernels, kernels.squareRoots(kernels.yangZhangVariance(bars, values.period)), values),
  }),
];
