import { I32s } from "../core/column";
import { startOf } from "../core/ticks";
import { NO_TIME } from "../core/time";
import { Bars, allocateBars, highFirstOf } from "./bars";

/** Coarser bars, each made of the given bars up to its end. */
export function mergeBars(fine: Bars, ends: I32s): Bars {
  const bars = allocateBars(ends);
  for (let bar = 0; bar < ends.length; bar++) {
    const start = startOf(ends, bar);
    let highAt = start;
    let lowAt = start;
    bars.volume[bar] = bars.ticks[bar] = bars.buyVolume[bar] = bars.sellVolume[bar] = 0;
    for (let i = start; i < ends[bar]; i++) {
      if (fine.high[i] > fine.high[highAt]) highAt = i;
      if (fine.low[i] < fine.low[lowAt]) lowAt = i;
      bars.volume[bar] += fine.volume[i];
      bars.ticks[bar] += fine.ticks[i];
      bars.buyVolume[bar] += fine.buyVolume[i];
      bars.sellVolume[bar] += fine.sellVolume[i];
    }
    bars.openTime[bar] = fine.openTime[start];
    bars.closeTime[bar] = fine.closeTime[ends[bar] - 1];
    bars.open[bar] = fine.open[start];
    bars.high[bar] = fine.high[highAt];
    bars.low[bar] = fine.low[lowAt];
    bars.close[bar] = fine.close[ends[bar] - 1];
    bars.dollarValue[bar] = bars.vwap[bar] = NaN;
    bars.highTime[bar] = bars.lowTime[bar] = NO_TIME;
    bars.highFirst[bar] = highFirstOf(highAt, lowAt);
  }
  return bars;
}
