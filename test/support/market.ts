// Small data sets in memory, opened as the importer would hand them to the engine.
import { rowsBetween } from "../../src/core/columns.ts";
import { describeTicks } from "../../src/core/describe-series.ts";
import type { DataFacts, Series, SymbolFacts } from "../../src/core/market-data.ts";
import { OpenData } from "../../src/engine/graph/open-data.ts";
import { simulateSample } from "../../src/engine/samples/simulate.ts";
import { readRecipe } from "../../src/recipe/recipe.ts";
import { wasm } from "./kernels.ts";

export const SECOND = 1_000_000_000n;

export interface Trade {
  time: bigint;
  price: number;
  size?: number;
  side?: number;
}

export interface Candle {
  open: number;
  high: number;
  low: number;
  close: number;
  volume?: number;
}

/** A file's further columns, with a value a row. */
type Extra = Record<string, number[]>;

function open(kind: DataFacts["kind"], symbols: [SymbolFacts, Series][], extra: Extra) {
  const facts = {
    fingerprint: "test",
    kind,
    hasRange: true,
    hasBarFlow: false,
    extraColumns: Object.keys(extra),
    symbols: symbols.map(([symbol]) => symbol),
  };
  const series = async (name: string, from?: number, to?: number) => {
    const [[part, columns]] = Object.entries(symbols.find(([symbol]) => symbol.name === name)![1]);
    return { [part]: rowsBetween(columns, from, to) };
  };
  return new OpenData(wasm, {
    facts,
    series,
    column: (_symbol, name) => Promise.resolve(Float64Array.from(extra[name])),
  });
}

const NO_ROWS: SymbolFacts = {
  name: "",
  rows: 0,
  firstTime: 0n,
  lastTime: 0n,
  firstPrice: NaN,
  lastPrice: NaN,
  lowestPrice: Infinity,
  totalVolume: null,
  buyRows: null,
};

export function openSymbols(tapes: Record<string, Trade[]>, extra: Extra = {}) {
  return open(
    "trades",
    Object.entries(tapes).map(([name, trades]) => {
      const ticks = {
        time: BigInt64Array.from(trades, ({ time }) => time),
        price: Float64Array.from(trades, ({ price }) => price),
        size: Float64Array.from(trades, ({ size }) => size ?? NaN),
        side: Int8Array.from(trades, ({ side }) => side ?? 0),
      };
      const sided = trades.some(({ side }) => side !== undefined);
      return [trades.length > 0 ? describeTicks(name, ticks, sided) : { ...NO_ROWS, name }, { ticks }];
    }),
    extra,
  );
}

export const openTrades = (trades: Trade[], extra?: Extra) => openSymbols({ "": trades }, extra);

/** Without times, the candles last a minute each from 1970. */
export function openCandles(
  candles: (Candle & { openTime?: bigint; closeTime?: bigint })[],
  extra: Extra = {},
) {
  const column = (name: keyof Candle) => Float64Array.from(candles, (candle) => candle[name] ?? NaN);
  const unknown = new Float64Array(candles.length).fill(NaN);
  const minute = (count: number) => BigInt(count) * 60n * SECOND;
  const bars = {
    openTime: BigInt64Array.from(candles, ({ openTime }, i) => openTime ?? minute(i)),
    closeTime: BigInt64Array.from(candles, ({ closeTime }, i) => closeTime ?? minute(i + 1)),
    open: column("open"),
    high: column("high"),
    low: column("low"),
    close: column("close"),
    volume: column("volume"),
    ticks: unknown,
    buyVolume: unknown,
    sellVolume: unknown,
  };
  const volume = bars.volume.reduce((total, value) => total + value, 0);
  const totalVolume = Number.isNaN(volume) ? null : volume;
  const facts = { ...NO_ROWS, rows: candles.length, lowestPrice: Math.min(...bars.low), totalVolume };
  return open("bars", [[facts, { bars }]], extra);
}

export const flatCandle = (price: number) => ({ open: price, high: price, low: price, close: price });

export const openCloses = (closes: number[]) => openCandles(closes.map(flatCandle));

export const openSample = async (id: string) => new OpenData(wasm, await simulateSample(wasm, id));

/** One trade a second. */
export function tradesAt(prices: number[], sizes = prices.map(() => 1)): Trade[] {
  return prices.map((price, i) => ({ time: BigInt(i) * SECOND, price, size: sizes[i] }));
}

export const runOf = (data: OpenData, recipe: unknown) => ({ data, recipe: readRecipe(recipe) });
