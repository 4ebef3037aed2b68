export {
  above,
  affine,
  changes,
  clamped,
  combined,
  difference,
  exponentials,
  hasInfinity,
  lagged,
  logRatio,
  logs,
  magnitudes,
  midway,
  oneSided,
  product,
  ratio,
  ratioOr,
  scaled,
  squareRoots,
} from "./arithmetic";
export { rollingMax, rollingMin } from "./extremes";
export { rollingLine } from "./line";
export { rollingDeviation, rollingJointSpread, rollingShape, rollingSpread } from "./moments";
export { rollingCountBelow, rollingQuantile } from "./order";
export { rollingParabola } from "./parabola";
export { ema, smooth, wilder } from "./smoothing";
export { rollingMean, rollingSum, runningTotal, weightedWindow } from "./sums";
