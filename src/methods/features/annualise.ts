import type { Kernels } from "../../core/kernels/kernels.ts";
import { flag } from "../params.ts";
import { amount, minor } from "./params.ts";

export const TRADING_DAYS = 252;

export const yearly = {
  annualize: flag({
    title: "Annualise",
    help: "Multiplies by the root of the bars in a year.",
    default: true,
  }),
  trading_periods: minor(
    amount("Bars a year", "252 suits daily bars.", "a year", TRADING_DAYS, [1, 1e9], [1, 2000]),
  ),
};

export function annualised(
  kernels: Kernels,
  perBar: Float64Array,
  { annualize, trading_periods = TRADING_DAYS }: { annualize: boolean; trading_periods?: number },
): Float64Array {
  return annualize ? kernels.scaled(perBar, Math.sqrt(trading_periods)) : perBar;
}
