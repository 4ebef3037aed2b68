// The parameters that can be swept, and the values that an axis takes.
import { numbers } from "../../core/columns.ts";
import { roundToDigits } from "../../core/rounding.ts";
import { NANOSECONDS, durationOf } from "../../core/time.ts";
import type { Choice, Resolution } from "../../methods/method.ts";
import { OFF, type Param, type ParamValue, paramsInEffect, unitOf } from "../../methods/params.ts";
import { methodOf } from "../../recipe/recipe.ts";

const SWEPT_SECTIONS = ["labels", "events", "bars"] as const;
type SweptSection = (typeof SWEPT_SECTIONS)[number];
type Resolutions = Record<SweptSection, Resolution>;

export interface Sweepable {
  /** The recipe key, such as `labels.horizon`. */
  key: string;
  section: SweptSection;
  name: string;
  param: Param;
  /** The section's choice, with its automatic values filled in. */
  shown: Choice;
  /** Its value, or the one that it would take if it were switched on. */
  value: number;
  isOff: boolean;
  isWhole: boolean;
  unit: string;
  /** A duration is swept as a number of the unit that it is written in. */
  isDuration: boolean;
}

export interface Range {
  from: number;
  to: number;
  steps: number;
}

export const MOST_STEPS = 40;
const USUAL_STEPS = 20;
/** The usual range starts this many steps below the current value, which is then on the grid. */
const STEPS_BELOW = 7;

type Amount = Pick<Sweepable, "value" | "unit" | "isWhole" | "isDuration">;

function amountOf(param: Param, value: ParamValue | undefined, shown: Choice): Amount | undefined {
  if (typeof value === "number")
    return { value, unit: unitOf(param, shown) ?? "", isWhole: param.kind !== "number", isDuration: false };
  if (typeof value !== "string" || value === OFF || (param.kind !== "duration" && param.kind !== "horizon"))
    return undefined;
  const unit = /(ms|us|ns|[wdhms])(?:in)?\s*$/.exec(value)?.[1] as keyof typeof NANOSECONDS;
  const amount = Number(durationOf(value)) / Number(NANOSECONDS[unit]);
  // A calendar counts only whole days as trading days.
  return { value: amount, unit, isWhole: NANOSECONDS[unit] >= NANOSECONDS.d, isDuration: true };
}

/** Every numeric parameter that has an effect on the labels. */
export function sweepables(resolutions: Resolutions): Sweepable[] {
  return SWEPT_SECTIONS.flatMap((section) => {
    const { resolved: shown, suggested } = resolutions[section];
    const { params } = methodOf(section, shown.method);
    return paramsInEffect(params, shown).flatMap(([name, param]) => {
      const isOff = shown[name] === OFF;
      const amount = amountOf(param, isOff ? (suggested[name] ?? param.default) : shown[name], shown);
      if (!amount) return [];
      return [{ key: `${section}.${name}`, section, name, param, shown, isOff, ...amount }];
    });
  });
}

export function usualRange({ param, value, isWhole }: Sweepable): Range {
  const [least, most] = "range" in param ? param.range : [isWhole ? 1 : 0, Infinity];
  const exact = value / (STEPS_BELOW + 1);
  const step = isWhole ? Math.max(1, Math.round(exact)) : exact;
  if (!(value > 0 && step > 0)) {
    const [from, to] = ("slider" in param && param.slider) || [least, most];
    return { from, to, steps: USUAL_STEPS + 1 };
  }
  const below = Math.min(STEPS_BELOW, Math.floor((value - least) / step));
  const above = Math.min(USUAL_STEPS - 1 - below, Math.floor((most - value) / step));
  return { from: tidy(value - below * step), to: tidy(value + above * step), steps: below + above + 1 };
}

function tidy(value: number): number {
  return roundToDigits(value, 12);
}

/** Evenly spaced and ascending, each once, with no more digits than it takes to place them. */
export function valuesOf({ from, to, steps }: Range, { isWhole }: Sweepable): number[] {
  const step = Math.abs(to - from) / Math.max(1, steps - 1);
  const values = numbers(steps, (i) => {
    const value = tidy(Math.min(from, to) + i * step);
    if (isWhole) return Math.round(value);
    if (Math.abs(value) < step * 1e-9) return 0;
    if (roundToDigits(value, 6) === value) return value;
    return (
      [3, 4, 5, 6]
        .map((digits) => roundToDigits(value, digits))
        .find((short) => Math.abs(short - value) < step / 50) ?? value
    );
  });
  return [...new Set(values)];
}
