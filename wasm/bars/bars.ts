import { Column, F64s, I32s, I64s, I8s } from "../core/column";

@unmanaged
export class Bars {
  ends!: I32s;
  openTime!: I64s;
  closeTime!: I64s;
  open!: F64s;
  high!: F64s;
  low!: F64s;
  close!: F64s;
  volume!: F64s;
  ticks!: F64s;
  dollarValue!: F64s;
  vwap!: F64s;
  buyVolume!: F64s;
  sellVolume!: F64s;
  highTime!: I64s;
  lowTime!: I64s;
  /** +1 the high came before the low, −1 after it, 0 unknown. Exact even when their times tie. */
  highFirst!: I8s;
}

export function allocateBars(ends: I32s): Bars {
  const n = ends.length;
  return {
    ends,
    openTime: Column.uninitialised<i64>(n),
    closeTime: Column.uninitialised<i64>(n),
    open: Column.uninitialised<f64>(n),
    high: Column.uninitialised<f64>(n),
    low: Column.uninitialised<f64>(n),
    close: Column.uninitialised<f64>(n),
    volume: Column.uninitialised<f64>(n),
    ticks: Column.uninitialised<f64>(n),
    dollarValue: Column.uninitialised<f64>(n),
    vwap: Column.uninitialised<f64>(n),
    buyVolume: Column.uninitialised<f64>(n),
    sellVolume: Column.uninitialised<f64>(n),
    highTime: Column.uninitialised<i64>(n),
    lowTime: Column.uninitialised<i64>(n),
    highFirst: Column.uninitialised<i8>(n),
  };
}

export function highFirstOf(highAt: i32, lowAt: i32): i8 {
  return <i8>(i32(highAt < lowAt) - i32(highAt > lowAt));
}
