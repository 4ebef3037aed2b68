export { principalAxes, projectOnto } from "./principal-axes";
export { hyperbolicTau, kendallTau } from "./tau";
export { clipTo, shiftedLog, signedRoot } from "./transforms";
