export { autocorrelation, partialAutocorrelation, strongestColumn } from "./autocorrelation";
export { halvesDivergence, halvesWasserstein } from "./halves";
export { histogramEntropy } from "./histogram";
export { medianDeviation, trimmedMean, zScore } from "./level";
export { chiSquareTail, studentTails } from "./probabilities";
export { rollingKendall, rollingSpearman } from "./ranks";
export { Encoding, approximateEntropy, lempelZivEntropy, permutationEntropy, wordEntropy } from "./sequences";
export { highMoment, paretoTail, skewAndKurtosis } from "./shape";
