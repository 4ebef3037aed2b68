import { Column, F64s } from "../core/column";
import { higher } from "../core/compare";
import { ROUNDING } from "../core/rounding";

/** The prices between one trade's barriers. */
@unmanaged
export class Band {
  side: f64 = 1;
  entry: f64 = 0;
  takeProfit: f64 = 0;
  stop: f64 = 0;
  /** The stop follows the best price at `trailDistance` plus `trailShare` of that price. */
  trailDistance: f64 = Infinity;
  trailShare: f64 = 0;
  /** A price at or beyond either of these touches. */
  upper: f64 = 0;
  lower: f64 = 0;

  @inline place(side: f64, entry: f64, takeProfit: f64, stop: f64): void {
    this.side = side;
    this.entry = entry;
    this.takeProfit = takeProfit;
    this.moveStop(stop);
  }

  @inline touches(high: f64, low: f64): bool {
    return high >= this.upper || low <= this.lower;
  }

  @inline isGain(touching: f64): bool {
    return touching >= this.upper == this.side > 0;
  }

  /** Tightens a trailing stop after the price has been at `price`. */
  @inline follow(price: f64): void {
    const level = price - this.side * (this.trailDistance + this.trailShare * price);
    if (this.side * (level - this.stop) > 0) this.moveStop(level);
  }

  /** Follows prices in this range if they touch nothing in any order. Otherwise the stop stays. */
  @inline passes(high: f64, low: f64): bool {
    const stop = this.stop;
    this.follow(this.side > 0 ? high : low);
    if (!this.touches(high, low)) return true;
    this.moveStop(stop);
    return false;
  }

  @inline moveStop(stop: f64): void {
    this.stop = stop;
    const high = this.side > 0 ? this.takeProfit : stop;
    const low = this.side > 0 ? stop : this.takeProfit;
    this.upper = high - this.slack(high);
    this.lower = low + this.slack(low);
  }

  @inline private slack(level: f64): f64 {
    return isFinite(level) ? ROUNDING * higher(abs(this.entry), abs(level)) : 0;
  }
}

/** Where a trailing stop stands once the price has been at each of `prices`. */
export function trailingStops(prices: F64s, side: f64, stop: f64, distance: f64, share: f64): F64s {
  const band = new Band();
  band.place(side, prices[0], side * Infinity, stop);
  band.trailDistance = distance;
  band.trailShare = share;
  const stops = Column.uninitialised<f64>(prices.length);
  for (let i = 0; i < prices.length; i++) {
    band.follow(prices[i]);
    stops[i] = band.stop;
  }
  return stops;
}
