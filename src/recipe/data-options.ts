import { InputError } from "../core/errors.ts";
import { quoted } from "../core/text.ts";
import { type ValuesOf, choice, integer, number, text, timeZone } from "../methods/params.ts";
import { readMapping, readParams, rejectUnknownKeys } from "./checks.ts";
import { CONTAINER_PARAMS } from "./container-options.ts";

/** What a column can mean, and its title. */
export const COLUMN_ROLES = {
  time: "Time",
  date: "Date",
  symbol: "Symbol",
  price: "Price",
  size: "Size",
  side: "Side",
  bid: "Bid",
  ask: "Ask",
  bid_size: "Bid size",
  ask_size: "Ask size",
  open: "Open",
  high: "High",
  low: "Low",
  close: "Close",
  volume: "Volume",
  ticks: "Trade count",
  buy_volume: "Buy volume",
  sell_volume: "Sell volume",
} as const;

export type ColumnRole = keyof typeof COLUMN_ROLES;

export const ROLES = Object.keys(COLUMN_ROLES) as ColumnRole[];

/** A real date, perhaps with a time of day in UTC. */
function isInstant(text: string): boolean {
  const day = text.slice(0, 10);
  if (
    !/^(1[7-9]\d|2[01]\d|22[0-4])\d-\d\d-\d\d([T ]([01]\d|2[0-3])(:[0-5]\d){1,2}(\.\d{1,9})?Z?)?$/.test(text)
  )
    return false;
  return new Date(day).toJSON()?.startsWith(day) ?? false;
}

const AN_INSTANT = "a date such as 2024-01-31, or a time such as 2024-01-31 09:30";

export const DATA_PARAMS = {
  ...CONTAINER_PARAMS,
  kind: choice({
    title: "Rows are",
    help: "What each row of the file describes.",
    options: { trades: "Trades", quotes: "Quotes", bars: "Bars", closes: "Closes only" },
  }),
  known_layout: choice({
    title: "Known layout",
    help: "Whether to apply what is known of a vendor's layout when the file fits one.",
    options: { use: "Use", none: "Ignore" },
  }),
  separator: choice({
    title: "Separator",
    help: "What stands between the cells of a row.",
    options: { comma: "Comma", semicolon: "Semicolon", tab: "Tab", bar: "Vertical bar", space: "Spaces" },
  }),
  header_line: integer({
    title: "Header line",
    help: "The line that names the columns, or 0 if there is none.",
    range: [0, 200],
    slider: [0, 10],
    unit: "line",
  }),
  decimal_mark: choice({
    title: "Decimal mark",
    help: "Whether 1,234 is a little over a thousand (point) or a little over one (comma).",
    options: { point: "Point", comma: "Comma" },
  }),
  price_scale: number({
    title: "Price scale",
    help: "Prices are divided by this: 10000 if the file writes 167.42 as 1674200.",
    range: [1e-9, 1e18],
    unit: "× price",
  }),
  quote_price: choice({
    title: "Quote price",
    help: "Which price of a quote the later stages use.",
    options: { mid: "Mid", bid: "Bid", ask: "Ask" },
  }),
  side_meaning: choice({
    title: "Side column gives",
    help: "Whose side the column names, or what its true means. A bid is the side of a buyer.",
    options: {
      aggressor: "The aggressor's side",
      maker: "The resting order's side",
      is_buy: "True if the aggressor bought",
      buyer_is_maker: "True if the aggressor sold",
    },
  }),
  time_form: choice({
    title: "Times are",
    help: "How the file writes its times.",
    options: {
      calendar: "Dates and times",
      epoch_s: "Epoch seconds",
      epoch_ms: "Epoch milliseconds",
      epoch_us: "Epoch microseconds",
      epoch_ns: "Epoch nanoseconds",
      serial: "Spreadsheet serial dates",
      clock: "Times of day",
      midnight_s: "Seconds since midnight",
      midnight_ms: "Milliseconds since midnight",
      midnight_us: "Microseconds since midnight",
      midnight_ns: "Nanoseconds since midnight",
    },
  }),
  day: text({
    title: "Day",
    help: "The date of a file that gives only times of day. Taken from the file's name if it has one.",
    accepts: (text) => text.length === 10 && isInstant(text),
    expects: "a date such as 2024-01-31",
  }),
  date_order: choice({
    title: "Date order",
    help: "How to read a date such as 03/04/2024. Asked for when no date in the file settles it.",
    options: { dmy: "Day first", mdy: "Month first", ymd: "Year first" },
  }),
  time_zone: timeZone({
    title: "Time zone",
    help: "The zone of times that name none. Epochs and times with an offset are not affected.",
  }),
  bar_stamp: choice({
    title: "Bars stamped at",
    help: "Whether a bar's time is its start or its end. A bar is used only from its end.",
    options: { open: "Open", close: "Close" },
  }),
  files: choice({
    title: "The files hold",
    help: "For several files without a symbol column. A symbol is then named after its file.",
    options: { one_symbol: "One symbol", symbol_each: "A symbol each" },
  }),
  from: text({
    title: "From",
    help: "Rows before this date or time, in UTC, are left out.",
    accepts: isInstant,
    expects: AN_INSTANT,
  }),
  to: text({
    title: "To",
    help: "Rows after this date or time, in UTC, are left out. A date includes its whole day.",
    accepts: isInstant,
    expects: AN_INSTANT,
  }),
};

export type DataValues = Partial<ValuesOf<typeof DATA_PARAMS>>;

/** The recipe's `data`: only what detection cannot settle, or must not guess. */
export interface DataOptions extends Readonly<DataValues> {
  /** A header name for each role that detection should not fill; null for none. */
  readonly columns?: Readonly<Partial<Record<ColumnRole, string | null>>>;
  /** The symbols to read. Left out, all are. */
  readonly symbols?: readonly string[];
}

function readSymbols(value: unknown): string[] {
  if (value === undefined || value === null) return [];
  if (Array.isArray(value) && value.every((name) => typeof name === "string")) return value;
  throw new InputError(
    `data.symbols must be a list of names, such as [AAPL, "7203"], not ${quoted(value)}.`,
    "data.symbols",
  );
}

function readColumns(value: unknown): NonNullable<DataOptions["columns"]> {
  const mapping = readMapping(value, "data.columns");
  rejectUnknownKeys(mapping, ROLES, "data.columns");
  const columns: Partial<Record<ColumnRole, string | null>> = {};
  for (const role of ROLES) {
    const [name, key] = [mapping[role], `data.columns.${role}`];
    if (name === null || typeof name === "string") columns[role] = name;
    else if (name !== undefined) {
      throw new InputError(`${key} must be a column's name, or null for none, not ${quoted(name)}.`, key);
    }
  }
  return columns;
}

export function readDataOptions(value: unknown): DataOptions {
  const mapping = readMapping(value, "data");

  const values = readParams(DATA_PARAMS, mapping, "data", ["columns", "symbols"]) as DataValues;
  const columns = readColumns(mapping.columns);
  const symbols = readSymbols(mapping.symbols);
  return {
    ...values,
    ...(Object.keys(columns).length > 0 && { columns }),
    ...(symbols.length > 0 && { symbols }),
  };
}
