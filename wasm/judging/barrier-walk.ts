// What a Brownian motion without drift does between two barriers, up to a horizon.
import { F64s } from "../core/column";

/** One row a trade. Distances are in deviations of one bar's move, and Infinity for a barrier that is off. */
@unmanaged
class WalkTrades {
  gain!: F64s;
  loss!: F64s;
  /** In bars; it may end inside one. */
  horizon!: F64s;
  /** How many prices in a bar are tested against the barriers. Infinity for all. */
  looks!: F64s;
  /** The step of the grid that prices lie on, in the same deviations; 0 for none. */
  tick!: F64s;
}

/** Expected totals over the trades. */
@unmanaged
class WalkTotals {
  gains: f64 = 0;
  losses: f64 = 0;
  /** From entry to the bar of the touch, over the trades that touch. */
  bars: f64 = 0;
}

/** −ζ(½) / √(2π): a walk seen in steps acts as if its barriers were this many step deviations further out. */
const OVERSHOOT: f64 = 0.5825971579390107;
/** Such a walk is also seen to leave a quarter of a step later, where rounding up would add a half. */
const HEAD_START: f64 = 0.25;
/** A barrier further than this many deviations of the whole horizon is as good as off. */
const OUT_OF_REACH: f64 = 7;
/** Terms that have decayed by e to this power are dropped. */
const NEGLIGIBLE: f64 = 32;
/** A barrier this share of a tick past the grid is on it, but for rounding. */
const ON_TICK: f64 = 1e-4;
const MOST_TERMS = 1000;

/** Where a continuous walk's barrier must lie to act as this one does. On a grid, only a whole tick touches. */
function effective(distance: f64, looks: f64, tick: f64): f64 {
  const overshoot = OVERSHOOT / sqrt(looks);
  if (!(tick > 0)) return distance + overshoot;
  return max(1, ceil(distance / tick - ON_TICK)) * tick + max(0, overshoot - tick / 2);
}

/**
 * With the start at θ / π of the way from the stop to the take-profit, and λ = (kπ / width)² / 2:
 *   P(stop by t)        = 1 − θ/π − Σ (2 / kπ) sin kθ e^(−λt)
 *   P(take-profit by t) = θ/π + Σ (−1)^k (2 / kπ) sin kθ e^(−λt)
 * The bars to a touch are Σ P(still open after n bars, but not at the horizon), for n from 0: each term's
 * share of that is a geometric series.
 */
function addTrade(totals: WalkTotals, gain: f64, loss: f64, horizon: f64, looks: f64): void {
  const head = HEAD_START / looks;
  const end = horizon + head;
  const toLoss = min(loss, OUT_OF_REACH * sqrt(end));
  const width = toLoss + min(gain, OUT_OF_REACH * sqrt(end));
  const wholeBars = ceil(horizon);
  let gains = toLoss / width;
  let losses = 1 - gains;
  let openBars = 1.0;
  for (let k = 1; k <= MOST_TERMS; k++) {
    const frequency = (k * Math.PI) / width;
    const rate = (frequency * frequency) / 2;
    if (rate * min(1, end) > NEGLIGIBLE) break;
    const size = (2 * Math.sin(frequency * toLoss)) / (k * Math.PI);
    const left = size * Math.exp(-rate * end);
    losses -= left;
    gains += k & 1 ? -left : left;
    if (k & 1)
      openBars +=
        (2 * size * Math.exp(-rate * (1 + head)) * Math.expm1(-rate * (wholeBars - 1))) / Math.expm1(-rate);
  }
  totals.gains += max(0, gains);
  totals.losses += max(0, losses);
  totals.bars += max(0, openBars - wholeBars * (1 - gains - losses));
}

export function barrierWalk(trades: WalkTrades): WalkTotals {
  const totals = new WalkTotals();
  for (let i = 0; i < trades.gain.length; i++) {
    const looks = trades.looks[i];
    const gain = effective(trades.gain[i], looks, trades.tick[i]);
    const loss = effective(trades.loss[i], looks, trades.tick[i]);
    addTrade(totals, gain, loss, trades.horizon[i], looks);
  }
  return totals;
}
