import type { VendorLayout } from "../vendor-layout.ts";
import { OHLCV, OHLC_NAMES, all } from "./shapes.ts";

const BINANCE_TRADE = [
  ["id", "integer"],
  ...all("price qty quote_qty", "number"),
  ["time", "epoch"],
  ["is_buyer_maker", "flag"],
] as const;

const BINANCE_AGGREGATE = [
  ["agg_trade_id", "integer"],
  ...all("price quantity", "number"),
  ...all("first_trade_id last_trade_id", "integer"),
  ["transact_time", "epoch"],
  ["is_buyer_maker", "flag"],
] as const;

const BINANCE_KLINE = [
  ["open_time", "epoch"],
  ...OHLCV,
  ["close_time", "epoch"],
  ["quote_volume", "number"],
  ["count", "integer"],
  ...all("taker_buy_volume taker_buy_quote_volume ignore", "number"),
] as const;

const BEST_MATCH = ["is_best_match", "flag"] as const;
const BINANCE_SIDES = {
  settings: { side_meaning: "buyer_is_maker" },
  ignore: ["is_best_match", "quote_qty"],
} as const;
const KLINES = { title: "Binance klines", columns: { time: "open_time" }, ignore: ["ignore"] };

const BINANCE: VendorLayout[] = [
  { title: "Binance spot trades", shape: [...BINANCE_TRADE, BEST_MATCH], ...BINANCE_SIDES },
  { title: "Binance futures trades", shape: BINANCE_TRADE, ...BINANCE_SIDES },
  { title: "Binance trades", header: ["id", "price", "qty", "time", "is_buyer_maker"], ...BINANCE_SIDES },
  { title: "Binance spot aggTrades", shape: [...BINANCE_AGGREGATE, BEST_MATCH], ...BINANCE_SIDES },
  { title: "Binance futures aggTrades", shape: BINANCE_AGGREGATE, ...BINANCE_SIDES },
  { title: "Binance aggTrades", header: BINANCE_AGGREGATE.map(([name]) => name), ...BINANCE_SIDES },
  { ...KLINES, shape: BINANCE_KLINE },
  { ...KLINES, header: ["open_time", ...OHLC_NAMES, "volume", "close_time", "ignore"] },
  {
    title: "Binance book ticker",
    header: ["best_bid_price", "best_bid_qty", "best_ask_price", "best_ask_qty", "transaction_time"],
    columns: {
      time: "transaction_time",
      bid: "best_bid_price",
      ask: "best_ask_price",
      bid_size: "best_bid_qty",
      ask_size: "best_ask_qty",
    },
    ignore: ["event_time"],
  },
];

/** Bybit took BitMEX's columns; only their times differ. */
const BITMEX_TRADE = ["timestamp", "symbol", "side", "size", "price", "tickDirection", "trdMatchID"];
const WHOLE_SECONDS = /^1\d{9}$/;
const TARDIS = ["exchange", "symbol", "timestamp", "local_timestamp"];

export const CRYPTO_LAYOUTS: readonly VendorLayout[] = [
  ...BINANCE,
  { title: "Bybit trades", header: BITMEX_TRADE, cells: { timestamp: "epoch" } },
  { title: "BitMEX trades", header: BITMEX_TRADE },
  { title: "BitMEX quotes", header: ["timestamp", "symbol", "bidSize", "bidPrice", "askPrice", "askSize"] },
  { title: "OKX trades", header: ["trade_id", "side", "size", "price", "created_time"] },
  {
    title: "OKX candles",
    header: ["instrument_name", ...OHLC_NAMES, "vol", "vol_ccy", "open_time"],
    ignore: ["confirm"],
  },
  {
    title: "Kraken trades",
    shape: [["time", WHOLE_SECONDS], ...all("price volume", "number")],
    note: "The three unnamed columns were read as time, price and volume.",
  },
  { title: "Kraken OHLCVT", shape: [["time", WHOLE_SECONDS], ...OHLCV, ["trades", "integer"]] },
  {
    title: "Tardis trades",
    header: [...TARDIS, "side", "price", "amount"],
    // An order book's updates have these columns too, with bid and ask as their sides.
    cells: { side: /^(buy|sell|unknown)$/ },
    columns: { time: "timestamp" },
  },
  {
    title: "Tardis quotes",
    header: [...TARDIS, "ask_amount", "ask_price", "bid_price", "bid_amount"],
    columns: { time: "timestamp", bid_size: "bid_amount", ask_size: "ask_amount" },
  },
  {
    title: "CryptoDataDownload",
    header: ["date", "symbol", ...OHLC_NAMES, /^volume(btc|eth|usd|usdt|usdc|eur|gbp)$/],
    // The base currency's volume comes before the quote currency's.
    columns: { volume: /^volume./ },
  },
];
