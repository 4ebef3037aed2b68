import { at, numbers } from "../../core/columns.ts";
import { roundToDigits } from "../../core/rounding.ts";
import type { Tape } from "../../methods/tape.ts";
import { stage } from "../graph/stage.ts";

const LEADING_PRICES = 20_000;
/** Trades between the ticks, as at a midpoint, are each too rare to make up this share of the moves. */
const COMMON_SHARE = 0.1;

function leadingPrices({ givenBars, ticks }: Tape): Float64Array {
  if (!givenBars) return ticks.price.slice(0, LEADING_PRICES);
  const { open, high, low, close } = givenBars;
  const count = Math.min(LEADING_PRICES, 4 * close.length);
  return numbers(count, (i) => at(at([open, high, low, close], i % 4), i >> 2));
}

/** The smallest common move from one price to the next, or else the smallest of all. NaN if none moves. */
export const tickSize = stage("tick size", [], async (run, symbol: string) => {
  const prices = leadingPrices(await run.data.tape(symbol));
  const moves = prices
    .map((price, i) => Math.abs(price - (prices[i - 1] ?? price)))
    .filter((move, i) => move > 1e-12 * Math.abs(at(prices, i)))
    .sort();
  const enough = Math.ceil(COMMON_SHARE * moves.length);
  const common = moves.find((move, i) => (moves[i + enough] ?? Infinity) < move * (1 + 1e-4));
  return roundToDigits(common ?? moves[0] ?? NaN, 5);
});
