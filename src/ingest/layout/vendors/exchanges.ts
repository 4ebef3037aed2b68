// Vendors of exchange data.
import type { VendorLayout } from "../vendor-layout.ts";
import { OHLCV, OHLC_NAMES, all } from "./shapes.ts";

/** Databento writes prices as decimals or in billionths, as the download was set. */
function databento(priceColumn: string, layout: VendorLayout): VendorLayout[] {
  const settings = { ...layout.settings, price_scale: 1e9 };
  const ignore = ["rtype", "flags", "depth", "sequence", "ts_in_delta"];
  return [
    { ...layout, ignore, settings, cells: { ...layout.cells, [priceColumn]: /^(-?\d{7,}|0)$/ } },
    { ...layout, ignore },
  ];
}

const RECORD = ["ts_event", "rtype", "publisher_id"];

const DATABENTO = [
  // Book schemas have every event, and a price and size whether or not it is a trade.
  ...databento("price", {
    title: "Databento trades",
    header: [...RECORD, "action", "side", "price", "size"],
    columns: { time: "ts_event" },
    settings: { kind: "trades", side_meaning: "aggressor" },
    keepRows: { column: "action", values: ["T"], are: "trades" },
  }),
  ...databento("bid_px_00", {
    title: "Databento quotes",
    header: [...RECORD, "ts_recv", "bid_px_00", "ask_px_00", "bid_sz_00", "ask_sz_00"],
    // Here ts_event is the time of the last trade, which may be long before the quote.
    columns: {
      time: "ts_recv",
      bid: "bid_px_00",
      ask: "ask_px_00",
      bid_size: "bid_sz_00",
      ask_size: "ask_sz_00",
    },
    settings: { kind: "quotes" },
  }),
  ...databento("close", {
    title: "Databento bars",
    header: [...RECORD, ...OHLC_NAMES, "volume"],
    columns: { time: "ts_event" },
  }),
];

const POLYGON_CODES =
  "conditions correction indicators exchange ask_exchange bid_exchange sequence_number tape";
const POLYGON_TICKS = { columns: { time: "sip_timestamp" }, ignore: POLYGON_CODES.split(" ") };

const POLYGON: VendorLayout[] = [
  { title: "Polygon trades", header: ["sip_timestamp", "price", "size"], ...POLYGON_TICKS },
  { title: "Polygon quotes", header: ["sip_timestamp", "bid_price", "ask_price"], ...POLYGON_TICKS },
  {
    title: "Polygon aggregates",
    header: ["window_start", ...OHLC_NAMES, "volume"],
    columns: { time: "window_start" },
  },
];

const SINCE_MIDNIGHT = ["time", /^\d{1,8}(\.\d+)?$/] as const;
const LEAN_FLAGS = [
  ["exchange", /^[A-Z_]*$/],
  ["condition", "any"],
  ["suspicious", /^[01]$/],
] as const;
const SCALED_BAR = [...all("open high low close", /^\d{4,}$/), ["volume", "integer"]] as const;
const LEAN_EQUITY = {
  settings: { time_form: "midnight_ms", price_scale: 10_000 },
  ignore: ["condition"],
  usualZone: "America/New_York",
} as const;
const LEAN_DAY = ["time", /^\d{8} \d\d:\d\d$/] as const;

const LEAN: VendorLayout[] = [
  {
    title: "LEAN equity trades",
    shape: [SINCE_MIDNIGHT, ...all("price size", "integer"), ...LEAN_FLAGS],
    ...LEAN_EQUITY,
  },
  {
    title: "LEAN equity bars",
    shape: [SINCE_MIDNIGHT, ...SCALED_BAR],
    // A future's name goes on to its expiry, and its prices are not scaled.
    fileName: /_(minute|second)_trade\.csv$/i,
    ...LEAN_EQUITY,
  },
  {
    title: "LEAN bars",
    shape: [SINCE_MIDNIGHT, ...OHLCV],
    fileName: /_(minute|second)_trade/i,
    settings: { time_form: "midnight_ms" },
  },
  {
    title: "LEAN equity hours or days",
    shape: [LEAN_DAY, ...SCALED_BAR],
    ...LEAN_EQUITY,
    settings: { price_scale: 10_000 },
    note: "Prices were divided by 10,000, as LEAN stores those of shares. If these are not shares, set data.price_scale to 1.",
  },
];

const LOBSTER: VendorLayout = {
  title: "LOBSTER messages",
  shape: [
    ["time", /^\d{1,5}(\.\d+)?$/],
    ["event", /^[1-7]$/],
    ...all("order_id size price", "integer"),
    ["direction", /^-?1$/],
  ],
  columns: { side: "direction" },
  settings: { time_form: "midnight_s", price_scale: 10_000, side_meaning: "maker" },
  keepRows: { column: "event", values: ["4", "5"], are: "executions" },
  ignore: ["event"],
  usualZone: "America/New_York",
};

export const EXCHANGE_LAYOUTS: readonly VendorLayout[] = [...DATABENTO, ...POLYGON, ...LEAN, LOBSTER];
