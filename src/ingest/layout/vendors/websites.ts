import type { VendorLayout } from "../vendor-layout.ts";
import { OHLC_NAMES } from "./shapes.ts";

const UNADJUSTED = "The prices are not adjusted for dividends; Adj Close is kept as an extra column.";

export const WEBSITE_LAYOUTS: readonly VendorLayout[] = [
  { title: "yfinance", header: [...OHLC_NAMES, "Volume", "Dividends", "Stock Splits"] },
  {
    title: "Yahoo Finance",
    header: [...OHLC_NAMES, "Adj Close", "Volume"],
    columns: { close: "Close" },
    note: UNADJUSTED,
  },
  { title: "Stooq", header: ["ticker", "per", "date", ...OHLC_NAMES, "vol", "openint"], ignore: ["per"] },
  {
    // No date order: its regional sites differ in that under one header.
    title: "Investing.com",
    header: ["Date", "Price", "Open", "High", "Low", "Change %"],
    columns: { close: "Price" },
    settings: { kind: "bars" },
  },
  {
    title: "Nasdaq.com",
    header: ["Date", "Close/Last", "Open", "High", "Low"],
    columns: { close: "Close/Last" },
    settings: { date_order: "mdy" },
  },
  // Its names are anyone's, so the file's name has to tell.
  {
    title: "TradingView",
    header: ["time", ...OHLC_NAMES],
    fileName: /^[A-Z0-9_]+_[^,]+, \d*[SDWM]?\b|tradingview/i,
  },
];
