export { fractalAdaptive, laguerre, naturalAverage, volumeAdjusted } from "./adaptive";
export { adaptiveSmooth, averageOfType, generalisedDema, kama, t3, tema, trima, wma } from "./classic";
export {
  ahrens,
  butterworthPoles,
  holtWinters,
  jurik,
  linearFilter,
  mcGinley,
  modularFilter,
} from "./filters";
export { mesaAdaptive } from "./mesa";
