// Each library's conventions for barriers, as sets of values.

import type { ParamValues } from "../params.ts";
import { type BarrierValues, barrierParams } from "./barrier-params.ts";

/** Every preset sets all of these, so that none is left over from another. */
const CONVENTIONS = [
  "path",
  "entry",
  "fill",
  "both_touched",
  "use_opens",
  "touch_time",
  "late_bar",
  "trail_in_proportion",
] as const;

function conventions(title: string, values: Partial<BarrierValues>): { title: string; values: ParamValues } {
  return {
    title,
    values: {
      ...Object.fromEntries(CONVENTIONS.map((name) => [name, barrierParams[name].default])),
      ...values,
    },
  };
}

const LIKE_ML4T = {
  fill: "barrier",
  both_touched: "stop_loss",
  use_opens: false,
  late_bar: true,
  trail_in_proportion: true,
} as const;

export const BARRIER_PRESETS = {
  tickbench: conventions("Tickbench", {}),
  ml4t_engineer: conventions("ml4t-engineer, on closes", { ...LIKE_ML4T, path: "close" }),
  ml4t_engineer_high_low: conventions("ml4t-engineer, on highs and lows", { ...LIKE_ML4T, path: "high_low" }),
  ml4t_engineer_opens: conventions("ml4t-engineer, with opens", {
    ...LIKE_ML4T,
    path: "high_low",
    fill: "observed",
    use_opens: true,
  }),
  quantreo: conventions("Quantreo", {
    path: "high_low",
    entry: "next_open",
    fill: "barrier",
    use_opens: false,
    touch_time: "extreme",
  }),
};
