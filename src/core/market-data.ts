// What the importer and the samples hand to the engine.
import type { Ticks } from "#kernel-exports";
import type { Column } from "./kernels/shapes.ts";
import type { SqlRunner } from "./sql.ts";

/** Bars as a file gave them. What the file does not say is NaN. */
export interface GivenBars {
  openTime: BigInt64Array;
  /** When the bar's values became known. Never decreases. */
  closeTime: BigInt64Array;
  open: Float64Array;
  high: Float64Array;
  low: Float64Array;
  close: Float64Array;
  volume: Float64Array;
  ticks: Float64Array;
  buyVolume: Float64Array;
  sellVolume: Float64Array;
}

/**
 * One symbol's rows in time order, with finite prices. Without a size column every size is NaN;
 * without a side column every side is 0, and the engine applies the tick rule.
 */
export type Series = { ticks: Ticks } | { bars: GivenBars };

export interface SymbolFacts {
  /** Empty when the data names no symbol. */
  name: string;
  rows: number;
  /** Times as the file stamps them. */
  firstTime: bigint;
  lastTime: bigint;
  firstPrice: number;
  lastPrice: number;
  lowestPrice: number;
  /** Null without a size or volume column. */
  totalVolume: number | null;
  /** Null without a side column. */
  buyRows: number | null;
}

export interface DataFacts {
  /** A hash of the parsed values, so two spellings of one tape have the same. */
  fingerprint: string;
  /** Quotes are ticks, priced at the mid, bid or ask. A close-only series is bars without a range. */
  kind: "trades" | "quotes" | "bars";
  /** False for a close-only series, whose open, high and low repeat the close. */
  hasRange: boolean;
  /** The file's further columns that hold numbers, by the names that `column` takes. */
  extraColumns: string[];
  /** The zone that the user chose, if any. */
  timeZone?: string;
  /** Whether given bars split their volume into buys and sells. */
  hasBarFlow: boolean;
  /** At least one, in order of name. */
  symbols: SymbolFacts[];
}

export interface MarketData {
  facts: DataFacts;
  /**
   * Its rows, or those from `from` to before `to`. `spent` is an earlier answer that the caller gives up.
   * Its memory may be used again, since fresh memory is slow.
   */
  series(symbol: string, from?: number, to?: number, spent?: Series): Promise<Series>;
  /** One of the extra columns, aligned with the symbol's series; NaN where a cell is empty. */
  column(symbol: string, name: string): Promise<Float64Array>;
  /** Absent when the rows are in no database. */
  sql?: SqlRunner;
}

export function columnsOf(series: Series): [name: string, values: Column][] {
  return Object.entries("ticks" in series ? series.ticks : series.bars) as [string, Column][];
}
