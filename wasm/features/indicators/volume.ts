import { Column, F64s, blankFirst, unknownBefore } from "../../core/column";
import { onlyIf } from "../../core/compare";
import { difference } from "../../rolling/arithmetic";
import { alphaOfSpan, smooth } from "../../rolling/smoothing";

export function accumulation(high: F64s, low: F64s, close: F64s, volume: F64s): F64s {
  const out = Column.uninitialised<f64>(close.length);
  for (let i = 0, total = 0.0; i < out.length; i++) {
    if (high[i] > low[i])
      total += ((close[i] - low[i] - (high[i] - close[i])) / (high[i] - low[i])) * volume[i];
    out[i] = total;
  }
  return out;
}

/** Both averages start from the line's first value. */
export function chaikinOscillator(line: F64s, fast: i32, slow: i32): F64s {
  const gap = difference(smooth(line, 1, alphaOfSpan(fast)), smooth(line, 1, alphaOfSpan(slow)));
  return blankFirst(gap, max(fast, slow) - 1);
}

export function onBalanceVolume(close: F64s, volume: F64s): F64s {
  const out = Column.uninitialised<f64>(close.length);
  for (let i = 0, total = 0.0; i < out.length; i++)
    out[i] = total += (i > 0 ? Math.sign(close[i] - close[i - 1]) : 1) * volume[i];
  return out;
}

/** Typical prices this close, as a share of the price, are equal but for rounding. */
const UNMOVED: f64 = 1e-14;

/** price × volume, with the sign of the price's move. */
export function moneyFlow(price: F64s, volume: F64s): F64s {
  const out = unknownBefore(1, price.length);
  for (let i = 1; i < out.length; i++) {
    const move = price[i] - price[i - 1];
    out[i] = onlyIf(abs(move) > UNMOVED * abs(price[i]), copysign(1, move) * price[i] * volume[i]);
  }
  return out;
}
