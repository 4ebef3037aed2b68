import { Column, F64s } from "../core/column";
import { meanOf } from "../core/vectors";

/** A value becomes (value − centre) / spread. */
@unmanaged
class Scale {
  centre!: f64;
  spread!: f64;
}

/** The mean, and the deviation over n − `lostDegrees`. A spread of zero becomes 1. */
export function standardScale(x: F64s, lostDegrees: i32): Scale {
  const centre = x.length > 0 ? meanOf(x, 0, x.length) : 0;
  let squares = 0.0;
  for (let i = 0; i < x.length; i++) squares += (x[i] - centre) * (x[i] - centre);
  return { centre, spread: squares > 0 ? sqrt(squares / (x.length - lostDegrees)) : 1 };
}

export function rescale(x: F64s, scale: Scale): F64s {
  const out = Column.uninitialised<f64>(x.length);
  for (let i = 0; i < x.length; i++) out[i] = (x[i] - scale.centre) / scale.spread;
  return out;
}
