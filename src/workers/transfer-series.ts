import { transfer } from "comlink";
import { type Series, columnsOf } from "../core/market-data.ts";

export function transferSeries(series: Series): Series {
  return transfer(series, [...new Set(columnsOf(series).map(([, { buffer }]) => buffer as ArrayBuffer))]);
}
