import { Column, F64s, I32s } from "../core/column";
import { larger, smaller } from "../core/compare";
import { Ticks, startOf } from "../core/ticks";
import { sumLanes } from "../core/vectors";
import { Bars, allocateBars, highFirstOf } from "./bars";

function firstIndexOf(price: F64s, value: f64, start: i32, end: i32): i32 {
  const wanted = f64x2.splat(value);
  let i = start;
  for (; i + 4 < end; i += 4)
    if (v128.any_true(v128.or(f64x2.eq(price.vector(i), wanted), f64x2.eq(price.vector(i + 2), wanted))))
      break;
  while (price[i] != value) i++;
  return i;
}

/** The search for a high or a low starts in the stretch of this many ticks that first reached it. */
const STRETCH = 32;

/** Writes the bar's prices and volumes, and which ticks first reached its high and its low. */
function summariseBar(ticks: Ticks, bars: Bars, bar: i32, highTick: I32s, lowTick: I32s): void {
  const start = startOf(bars.ends, bar);
  const end = bars.ends[bar];
  const price = ticks.price;
  const size = ticks.size;
  const side = ticks.side;
  const zero = f64x2.splat(0);
  let highs = f64x2.splat(price[start]);
  let lows = highs;
  let volumes = zero;
  let dollars = zero;
  let buys = zero;
  let sells = zero;
  let high = price[start];
  let low = high;
  let highFrom = start;
  let lowFrom = start;
  for (let from = start; from < end; from += STRETCH) {
    for (let i = from, to = min(from + STRETCH, end); i < to; i += 2) {
      // An odd last tick is paired with a copy of itself that has no size.
      let prices: v128, sizes: v128, pair: v128;
      if (i + 1 < end) {
        prices = price.vector(i);
        sizes = size.vector(i);
        pair = v128.load16_splat(side.address(i));
      } else {
        prices = f64x2.splat(price[i]);
        sizes = f64x2(size[i], 0);
        pair = v128.load8_splat(side.address(i));
      }
      // Each side fills every byte of its lane.
      const sides = i8x16.shuffle(pair, pair, 0, 0, 0, 0, 0, 0, 0, 0, 1, 1, 1, 1, 1, 1, 1, 1);
      highs = f64x2.pmax(highs, prices);
      lows = f64x2.pmin(lows, prices);
      volumes = f64x2.add(volumes, sizes);
      dollars = f64x2.add(dollars, f64x2.mul(prices, sizes));
      buys = f64x2.add(buys, v128.and(sizes, i8x16.gt_s(sides, zero)));
      sells = f64x2.add(sells, v128.and(sizes, i8x16.lt_s(sides, zero)));
    }
    const highest = larger(f64x2.extract_lane(highs, 0), f64x2.extract_lane(highs, 1));
    const lowest = smaller(f64x2.extract_lane(lows, 0), f64x2.extract_lane(lows, 1));
    highFrom = select(from, highFrom, highest > high);
    lowFrom = select(from, lowFrom, lowest < low);
    high = highest;
    low = lowest;
  }
  highTick[bar] = firstIndexOf(price, high, highFrom, end);
  lowTick[bar] = firstIndexOf(price, low, lowFrom, end);
  const volume = sumLanes(volumes);

  bars.open[bar] = price[start];
  bars.high[bar] = high;
  bars.low[bar] = low;
  bars.close[bar] = price[end - 1];
  bars.volume[bar] = volume;
  bars.ticks[bar] = end - start;
  bars.dollarValue[bar] = sumLanes(dollars);
  bars.vwap[bar] = volume > 0 ? sumLanes(dollars) / volume : NaN;
  // Without sizes the masks above would turn "unknown" into 0.
  bars.buyVolume[bar] = isNaN(volume) ? NaN : sumLanes(buys);
  bars.sellVolume[bar] = isNaN(volume) ? NaN : sumLanes(sells);
}

/** The bars that a cut makes of the ticks, stamped with the times of their first and last tick. */
export function summariseTicks(ticks: Ticks, ends: I32s): Bars {
  const bars = allocateBars(ends);
  const highTick = Column.uninitialised<i32>(ends.length);
  const lowTick = Column.uninitialised<i32>(ends.length);
  for (let bar = 0; bar < ends.length; bar++) summariseBar(ticks, bars, bar, highTick, lowTick);
  // In a loop of their own, these scattered reads wait for memory together.
  for (let bar = 0; bar < ends.length; bar++) {
    bars.openTime[bar] = ticks.time[startOf(ends, bar)];
    bars.highTime[bar] = ticks.time[highTick[bar]];
    bars.lowTime[bar] = ticks.time[lowTick[bar]];
    bars.closeTime[bar] = ticks.time[ends[bar] - 1];
    bars.highFirst[bar] = highFirstOf(highTick[bar], lowTick[bar]);
  }
  return bars;
}
