import { quantile } from "../../core/statistics.ts";
import { Tally } from "./tally.ts";

/** The price changes on each side of a suspect that show what is usual there. */
const NEIGHBOURS = 50;
const FEWEST_NEIGHBOURS = 5;
const USUAL_SHARE = 0.9;
const TIMES_USUAL = 15;
/** Of the price. An order that sweeps the book moves it by many ticks, but seldom this far. */
const SMALLEST_SPIKE = 0.01;
/** A bad print may come several times in a row. */
const LONGEST_SPIKE = 3;
/** Bounds the work where the price seldom changes. */
const FURTHEST_NEIGHBOUR = 1000;

function changesFrom(prices: Float64Array, start: number, direction: 1 | -1, into: number[]): void {
  const enough = into.length + NEIGHBOURS;
  for (let away = 0; away < FURTHEST_NEIGHBOUR && into.length < enough; away++) {
    const row = start + direction * away;
    const change = Math.abs((prices[row + direction] ?? NaN) - (prices[row] ?? NaN));
    if (Number.isNaN(change)) return;
    if (change > 0) into.push(change);
  }
}

/** The usual size of a change around the rows between `before` and `after`, leaving those out. */
function usualChange(prices: Float64Array, before: number, after: number): number {
  const changes: number[] = [];
  changesFrom(prices, before, -1, changes);
  changesFrom(prices, after, 1, changes);
  return changes.length < FEWEST_NEIGHBOURS ? NaN : quantile(Float64Array.from(changes).sort(), USUAL_SHARE);
}

/** Rows where the price leaps and comes straight back. A leap that stays is a move, not a spike. */
export function findSpikes(prices: Float64Array): Tally {
  const spikes = new Tally();
  let [usual, usualUntil] = [NaN, 0];
  for (let row = 1; row < prices.length - 1; row++) {
    const level = prices[row - 1] ?? NaN;
    const leap = Math.abs((prices[row] ?? NaN) - level);
    if (!(leap > SMALLEST_SPIKE * Math.abs(level))) continue;
    let back = row + 1;
    while (back <= row + LONGEST_SPIKE && Math.abs((prices[back] ?? NaN) - level) > leap / 4) back++;
    if (back > row + LONGEST_SPIKE || back >= prices.length) continue;
    // Kept for a while, because in a cheap stock every tick is a suspect.
    if (row >= usualUntil) [usual, usualUntil] = [usualChange(prices, row - 1, back), row + NEIGHBOURS];
    if (!(leap > TIMES_USUAL * usual)) continue;
    spikes.add(row, leap / Math.max(Math.abs(level), usual));
    row = back;
  }
  return spikes;
}
