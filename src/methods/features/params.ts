// Shorthands for features' parameters.

import { type NumberParam, type Param, column, integer, number } from "../params.ts";

export function amount(
  title: string,
  help: string,
  unit: string,
  value: number,
  range: NumberParam["range"],
  slider = range,
): NumberParam {
  return number({ title, help, unit, default: value, range, slider });
}

export function count(
  title: string,
  help: string,
  unit: string,
  value: number,
  range: NumberParam["range"],
): NumberParam {
  return integer({ title, help, unit, default: value, range, slider: [range[0], Math.min(range[1], 50)] });
}

export function minor<P extends Param>(param: P): P {
  return { ...param, isMinor: true };
}

export function period(
  bars: number,
  {
    title = "Period",
    help = "The number of bars that the feature looks back over.",
    least = 1,
    most = 10_000,
  } = {},
): NumberParam {
  const slider = [least, Math.min(most, Math.max(200, 2 * bars))] as const;
  return integer({ title, help, default: bars, range: [least, most], slider, unit: "bars" });
}

/** The parameter of every feature that works on one series. */
export const source = column({
  title: "Source",
  help: "The series to work on: a column of the bars or of your file, another symbol, or another feature.",
  default: "close",
});
