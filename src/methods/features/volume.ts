import { feature } from "./feature.ts";
import { period } from "./params.ts";

export const volumeFeatures = [
  feature({
    id: "ad",
    title: "Accumulation and distribution",
    help: "The running total of volume, signed by where each close lies in its bar.",
    category: "volume",
    tags: ["volume"],
    formula: "Σ volume × ((close − low) − (high − close)) / (high − low), from the first bar",
    reference: "Chaikin, as in TA-Lib",
    talib: "AD",
    scale: "units",
    inputs: ["high", "low", "close", "volume"],
    params: {},
    warmUp: () => 0,
    run: ({ kernels, high, low, close, volume }) => kernels.accumulation(high, low, close, volume),
  }),
  feature({
    id: "adosc",
    title: "Chaikin oscillator",
    help: "The momentum of accumulation and distribution.",
    category: "volume",
    tags: ["volume", "oscillator"],
    formula: "EMA(ad, fast) − EMA(ad, slow), both starting from its first value",
    reference: "Chaikin, as in TA-Lib",
    talib: "ADOSC",
    scale: "units",
    inputs: ["high", "low", "close", "volume"],
    params: {
      fastperiod: period(3, { title: "Fast period", least: 2 }),
      slowperiod: period(10, { title: "Slow period", least: 2 }),
    },
    warmUp: ({ fastperiod, slowperiod }) => Math.max(fastperiod, slowperiod) - 1,
    run: ({ kernels, high, low, close, volume }, { fastperiod, slowperiod }) =>
      kernels.chaikinOscillator(kernels.accumulation(high, low, close, volume), fastperiod, slowperiod),
  }),
  feature({
    id: "obv",
    title: "On-balance volume",
    help: "The running total of volume, signed by the close's move.",
    category: "volume",
    tags: ["volume"],
    formula: "Σ sign(Δclose) × volume, from the first bar, which counts as a rise",
    reference: "Granville, as in TA-Lib",
    talib: "OBV",
    scale: "units",
    inputs: ["close", "volume"],
    params: {},
    warmUp: () => 0,
    run: ({ kernels, close, volume }) => kernels.onBalanceVolume(close, volume),
  }),
];
