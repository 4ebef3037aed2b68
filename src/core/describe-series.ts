import type { Ticks } from "#kernel-exports";
import { at } from "./columns.ts";
import type { GivenBars, SymbolFacts } from "./market-data.ts";
import { smallest } from "./statistics.ts";

/** Neumaier's sum, which keeps the digits that millions of small sizes would lose. */
function total(values: Float64Array): number {
  let sum = 0;
  let lost = 0;
  for (let i = 0; i < values.length; i++) {
    const value = values[i] ?? NaN;
    const next = sum + value;
    lost += Math.abs(sum) >= Math.abs(value) ? sum - next + value : value - next + sum;
    sum = next;
  }
  return sum + lost;
}

function describe(name: string, time: BigInt64Array, price: Float64Array, size: Float64Array): SymbolFacts {
  const last = time.length - 1;
  const totalVolume = total(size);
  return {
    name,
    rows: time.length,
    firstTime: at(time, 0),
    lastTime: at(time, last),
    firstPrice: at(price, 0),
    lastPrice: at(price, last),
    lowestPrice: smallest(price),
    totalVolume: Number.isNaN(totalVolume) ? null : totalVolume,
    buyRows: null,
  };
}

/** By sums, since a branch on sides that come at random is slow. */
export function countSides(side: Int8Array): { buys: number; sells: number; unknown: number } {
  let net = 0;
  let known = 0;
  for (let i = 0; i < side.length; i++) {
    net += side[i] ?? 0;
    known += (side[i] ?? 0) & 1;
  }
  return { buys: (known + net) / 2, sells: (known - net) / 2, unknown: side.length - known };
}

/** The facts of at least one tick. `sided` says whether their sides were given. */
export function describeTicks(name: string, { time, price, size, side }: Ticks, sided: boolean): SymbolFacts {
  const buyRows = sided ? countSides(side).buys : null;
  return { ...describe(name, time, price, size), buyRows };
}

/** The facts of at least one bar. Its first and last prices are closes. */
export function describeBars(name: string, stamps: BigInt64Array, bars: GivenBars): SymbolFacts {
  const lowestPrice = Math.min(...[bars.open, bars.high, bars.low, bars.close].map(smallest));
  return { ...describe(name, stamps, bars.close, bars.volume), lowestPrice };
}
