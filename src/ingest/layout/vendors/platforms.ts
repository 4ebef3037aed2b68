// Trading platforms, and sources of currency data.
import type { VendorLayout } from "../vendor-layout.ts";
import { BID_ASK, OHLC, OHLCV, OHLC_NAMES, ZERO, all } from "./shapes.ts";

const PACKED_SECOND = ["time", /^\d{8} \d{6}$/] as const;
const EASTERN = "Eastern Standard Time all year (Etc/GMT+5)";
const SERVER = "the zone of the broker's server";

const DUKASCOPY = ["Gmt time", "Local time"].flatMap((time): VendorLayout[] => [
  {
    title: "Dukascopy ticks",
    header: [time, "Ask", "Bid", "AskVolume", "BidVolume"],
    columns: { bid_size: "BidVolume", ask_size: "AskVolume" },
    settings: { date_order: "dmy" },
  },
  { title: "Dukascopy bars", header: [time, ...OHLC_NAMES, "Volume"], settings: { date_order: "dmy" } },
]);

const HISTDATA = { usualZone: EASTERN, ignore: ["unused"] };

const CURRENCIES: VendorLayout[] = [
  ...DUKASCOPY,
  { title: "HistData ticks", shape: [["time", /^\d{8} \d{9}$/], ...BID_ASK, ["unused", ZERO]], ...HISTDATA },
  // Only the volume of zero tells these from NinjaTrader's, which are stamped at their close.
  { title: "HistData bars", shape: [PACKED_SECOND, ...OHLC, ["unused", ZERO]], ...HISTDATA },
  { title: "TrueFX ticks", shape: [["symbol", /^[A-Z]{3}\/[A-Z]{3}$/], ["time", "datetime"], ...BID_ASK] },
];

const DOTTED_DATE = ["date", /^\d{4}\.\d\d\.\d\d$/] as const;
const MT5_BARS = {
  title: "MetaTrader 5 bars",
  header: ["date", ...OHLC_NAMES, "tickvol", "vol", "spread"],
  usualZone: SERVER,
};

const METATRADER: VendorLayout[] = [
  { title: "MetaTrader 4 bars", shape: [DOTTED_DATE, ["time", "clock"], ...OHLCV], usualZone: SERVER },
  {
    ...MT5_BARS,
    cells: { vol: ZERO },
    columns: { volume: "tickvol", ticks: "tickvol" },
    note: "The real volume is zero, so the tick volume stands in for it.",
  },
  { ...MT5_BARS, columns: { volume: "vol", ticks: "tickvol" } },
  {
    title: "MetaTrader 5 ticks",
    header: ["date", "time", "bid", "ask", "last", "volume"],
    settings: { kind: "quotes" },
    ignore: ["flags"],
    usualZone: SERVER,
  },
];

const NINJA_TICK = ["time", /^\d{8} \d{6}( \d{7})?$/] as const;

const NINJATRADER: VendorLayout[] = [
  {
    title: "NinjaTrader minutes",
    shape: [PACKED_SECOND, ...OHLCV],
    settings: { bar_stamp: "close" },
    note: "NinjaTrader stamps a bar at its close. If these are stamped at their open, set data.bar_stamp to open.",
  },
  { title: "NinjaTrader days", shape: [["date", /^(19|20)\d{6}$/], ...OHLCV] },
  { title: "NinjaTrader ticks", shape: [NINJA_TICK, ["price", "number"], ["volume", "integer"]] },
  {
    title: "NinjaTrader tick replay",
    shape: [["time", /^\d{8} \d{6} \d{7}$/], ...all("price bid ask", "number"), ["volume", "integer"]],
    settings: { kind: "trades" },
  },
];

const SIERRA = ["Date", "Time", "Open", "High", "Low", "Last", "Volume", "BidVolume", "AskVolume"];

export const PLATFORM_LAYOUTS: readonly VendorLayout[] = [
  ...CURRENCIES,
  ...METATRADER,
  ...NINJATRADER,
  {
    // A single trade has no open, and its high and low are the ask and bid.
    title: "Sierra Chart ticks",
    header: SIERRA,
    cells: { Open: ZERO },
    columns: { price: "Last", size: "Volume" },
    settings: { kind: "trades" },
    ignore: ["Open"],
  },
  { title: "Sierra Chart bars", header: SIERRA, columns: { close: "Last" } },
];
