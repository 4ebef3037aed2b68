// What follows from a trade's entry and exit. Each is NaN where there is no label.
import { F64s, I64s, I8s, unknowns } from "../core/column";
import { ROUNDING } from "../core/rounding";
import { HOUR } from "../core/time";

/** `cost` is paid on the entry price and again on the exit price. */
export function netReturns(returns: F64s, side: I8s, cost: f64): F64s {
  const out = unknowns(returns.length);
  for (let i = 0; i < out.length; i++) out[i] = returns[i] - cost * (2 + side[i] * returns[i]);
  return out;
}

/** With the label's sign. */
export function hoursToExit(label: F64s, entryTime: I64s, exitTime: I64s): F64s {
  const out = unknowns(label.length);
  for (let i = 0; i < out.length; i++)
    out[i] = (label[i] * <f64>(exitTime[i] - entryTime[i])) / <f64>HOUR + 0.0;
  return out;
}

/** 1 or 0. */
export function exceeds(returns: F64s, threshold: f64): F64s {
  const out = unknowns(returns.length);
  for (let i = 0; i < out.length; i++) {
    if (!isNaN(returns[i])) out[i] = returns[i] > threshold + ROUNDING ? 1 : 0;
  }
  return out;
}

export function logReturns(returns: F64s): F64s {
  const out = unknowns(returns.length);
  for (let i = 0; i < out.length; i++) out[i] = Math.log1p(returns[i]);
  return out;
}

/** +1 above `upper`, −1 below `lower`, else 0. */
export function sideBeyond(move: f64, lower: f64, upper: f64): f64 {
  return f64(move > upper + ROUNDING) - f64(move < lower - ROUNDING);
}

export function sidesBeyond(returns: F64s, lower: f64, upper: f64): F64s {
  const out = unknowns(returns.length);
  for (let i = 0; i < out.length; i++) out[i] = sideBeyond(returns[i], lower, upper);
  return out;
}
