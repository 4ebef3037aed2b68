import { at } from "../../core/columns.ts";
import { roundToDigits } from "../../core/rounding.ts";
import { ROUND_DURATIONS, durationOf } from "../../core/time.ts";
import { OFF, type Param, type ParamValue } from "../../methods/params.ts";

/** Maps a slider's whole positions, 0 to `steps`, to a parameter's values. */
export interface SliderScale {
  steps: number;
  valueAt: (position: number) => ParamValue;
  positionOf: (value: ParamValue) => number;
}

const STEPS = 200;
/** How far a slider reaches to either side of an automatic value, as a factor. */
const REACH = 16;

const durationScale: SliderScale = {
  steps: ROUND_DURATIONS.length - 1,
  valueAt: (position) => at(ROUND_DURATIONS, position),
  positionOf: (value) =>
    ROUND_DURATIONS.findLastIndex((text) => durationOf(text) <= durationOf(String(value))),
};

function linearScale([low, high]: readonly [number, number], whole: boolean): SliderScale {
  const steps = whole ? high - low : STEPS;
  return {
    steps,
    valueAt: (position) => roundToDigits(low + ((high - low) * position) / steps, 10),
    positionOf: (value) => ((Number(value) - low) / (high - low)) * steps,
  };
}

function logScale(low: number, high: number, whole: boolean): SliderScale {
  if (whole && high - low <= STEPS) return linearScale([Math.ceil(low), Math.floor(high)], true);
  return {
    steps: STEPS,
    valueAt: (position) => {
      const value = roundToDigits(low * (high / low) ** (position / STEPS), 3);
      return whole ? Math.round(value) : value;
    },
    positionOf: (value) => (Math.log(Number(value) / low) / Math.log(high / low)) * STEPS,
  };
}

export function sliderScale(
  param: Param,
  value?: ParamValue,
  suggested?: ParamValue,
): SliderScale | undefined {
  if (value === undefined || value === OFF) return undefined;
  if (param.kind === "duration") return durationScale;
  if (param.kind === "horizon")
    return typeof value === "string" ? durationScale : linearScale([1, 200], true);
  if (param.kind !== "number" && param.kind !== "integer") return undefined;
  const whole = param.kind === "integer";
  if (param.slider) return linearScale(param.slider, whole);
  const middle = Number(suggested ?? param.default ?? value);
  return logScale(Math.max(param.range[0], middle / REACH), Math.min(param.range[1], middle * REACH), whole);
}
