export { halvesDivergence, halvesWasserstein } from "./halves";
export { histogramEntropy } from "./histogram";
export { autocorrelation, partialAutocorrelation, strongestColumn } from "./lags";
export { medianDeviation, trimmedMean, zScore } from "./level";
export { chiSquareTail, studentTails } from "./probabilities";
export { rollingKendall, rollingSpearman } from "./ranks";
export { Encoding, approximateEntropy, lempelZivEntropy, permutationEntropy, wordEntropy } from "./sequences";
export { highMoment, paretoTail, skewAndKurtosis } from "./shape";
