// Runs of columns that many layouts share.
import type { CellShape, VendorLayout } from "../vendor-layout.ts";

type Shape = NonNullable<VendorLayout["shape"]>;

/** Columns of one shape, from their names with spaces between. */
export function all(names: string, cells: CellShape): Shape {
  return names.split(" ").map((name) => [name, cells]);
}

export const OHLC = all("open high low close", "number");
export const OHLCV: Shape = [...OHLC, ["volume", "number"]];
export const BID_ASK = all("bid ask", "number");
export const ZERO = /^0(\.0+)?$/;

export const OHLC_NAMES = ["open", "high", "low", "close"];
