import type { Bars, Ticks } from "#kernel-exports";
import { concatenate } from "../core/columns.ts";
import type { Kernels } from "../core/kernels/kernels.ts";
import type { Resident } from "../core/kernels/shapes.ts";
import type { SymbolFacts } from "../core/market-data.ts";
import type { Need } from "./needs.ts";

/** One symbol, ready for the kernels. */
export interface Tape {
  kernels: Kernels;
  facts: SymbolFacts;
  met: readonly Need[];
  /** The zone that the user chose for the data. */
  timeZone: string;
  /** Empty when the data holds bars. */
  ticks: { [K in keyof Ticks]: Resident<Ticks[K]> };
  givenBars?: Bars;
}

/** What every stage after sampling starts from. */
export interface Sampled {
  tape: Tape;
  bars: Bars;
  /** One value a bar, of a column that a parameter of the running method names. */
  column: (name: string) => Float64Array;
}

/** The last bar has no next one, and repeats itself; its trade is never entered. */
export function ofNextBar<C extends Float64Array | BigInt64Array>(values: C): C {
  return concatenate([values.subarray(1), values.subarray(-1)] as C[]);
}

/** The name under which another symbol's price is a column. */
export function symbolColumnName(symbol: string): string {
  return `symbol:${symbol}`;
}
