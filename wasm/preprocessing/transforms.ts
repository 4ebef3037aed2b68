import { Column, F64s } from "../core/column";

export function clipTo(x: F64s, lower: f64, upper: f64): F64s {
  const out = Column.uninitialised<f64>(x.length);
  for (let i = 0; i < x.length; i++) out[i] = min(max(x[i], lower), upper);
  return out;
}

export function shiftedLog(x: F64s, offset: f64, floor: f64): F64s {
  const out = Column.uninitialised<f64>(x.length);
  for (let i = 0; i < x.length; i++) out[i] = Math.log(max(x[i] + offset, floor));
  return out;
}

export function signedRoot(x: F64s): F64s {
  const out = Column.uninitialised<f64>(x.length);
  for (let i = 0; i < x.length; i++) out[i] = copysign(sqrt(abs(x[i])), x[i]);
  return out;
}
