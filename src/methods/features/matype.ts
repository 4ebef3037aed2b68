// TA-Lib's numbers for kinds of moving average.
import { at } from "../../core/columns.ts";
import { MESA_WARM_UP } from "../averages/recursive.ts";
import { count, minor } from "./params.ts";

export const matype = minor(
  count(
    "Average type",
    "0 SMA, 1 EMA, 2 WMA, 3 DEMA, 4 TEMA, 5 triangular, 6 KAMA, 7 MAMA, 8 T3.",
    "code",
    0,
    [0, 8],
  ),
);

export function matypeWarmUp(type: number, n: number): number {
  return n === 1
    ? 0
    : at([n - 1, n - 1, n - 1, 2 * (n - 1), 3 * (n - 1), n - 1, n, MESA_WARM_UP, 6 * (n - 1)], type);
}
