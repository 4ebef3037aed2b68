import { Column } from "../core/column";
import { Random } from "../core/random";
import { Ticks } from "../core/ticks";

const START_PRICE: f64 = 100;
const TICKS_PER_UNIT: f64 = 100;
const MEAN_GAP_MS: f64 = 2000;
const TICK_VOLATILITY: f64 = 1.2e-4;
/** How far a one-deviation pressure moves the share of buys from a half. */
const FLOW_TILT: f64 = 0.16;
/** The regime and the pressure forget over about this many trades. */
const REGIME_MEMORY: f64 = 6000;
const PRESSURE_MEMORY: f64 = 900;
const LOG_ACTIVITY_DEVIATION: f64 = 0.4;
const LOG_SIZE_MEAN: f64 = 3.6;
const LOG_SIZE_DEVIATION: f64 = 0.8;

/**
 * A random walk whose volatility and pace cluster. A slow hidden pressure tilts the aggressor side,
 * and pushes the price by `signal` tick deviations a trade. With `signal` 0 the price is a martingale.
 */
export function simulateTape(count: i32, startTime: i64, signal: f64, seed: u32): Ticks {
  const random = new Random(seed, 0);
  const ticks: Ticks = {
    time: Column.uninitialised<i64>(count),
    price: Column.uninitialised<f64>(count),
    size: Column.uninitialised<f64>(count),
    side: Column.uninitialised<i8>(count),
  };
  let time = startTime;
  let price = START_PRICE;
  let regime = 0.0;
  let pressure = 0.0;
  for (let i = 0; i < count; i++) {
    regime = random.drift(regime, 1 - 1 / REGIME_MEMORY);
    pressure = random.drift(pressure, 1 - 1 / PRESSURE_MEMORY);
    const activity = Math.exp(LOG_ACTIVITY_DEVIATION * regime);
    time += <i64>((-MEAN_GAP_MS * Math.log(random.uniform())) / activity) * 1_000_000;
    price *= 1 + TICK_VOLATILITY * activity * (random.normal() + signal * pressure);
    ticks.time[i] = time;
    ticks.price[i] = nearest(price * TICKS_PER_UNIT) / TICKS_PER_UNIT;
    ticks.size[i] = ceil(Math.exp(LOG_SIZE_MEAN + LOG_SIZE_DEVIATION * random.normal()));
    ticks.side[i] = random.uniform() < 0.5 + FLOW_TILT * pressure ? 1 : -1;
  }
  return ticks;
}
