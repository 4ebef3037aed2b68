// From the probability that a bet is right to its size. Below one half, sizes are negative or zero.
import { F64s, unknowns } from "../core/column";
import { normalCdf } from "../core/normal";

export function sigmoidSizes(p: F64s, scale: f64): F64s {
  const size = unknowns(p.length);
  for (let i = 0; i < p.length; i++) size[i] = 2 / (1 + Math.exp(-scale * (p[i] - 0.5))) - 1;
  return size;
}

export function discreteSizes(p: F64s, threshold: f64): F64s {
  const size = unknowns(p.length);
  for (let i = 0; i < p.length; i++) size[i] = f64(p[i] > threshold);
  return size;
}

/** By the z-score of the probability against an even chance. */
export function afmlSizes(p: F64s): F64s {
  const size = unknowns(p.length);
  for (let i = 0; i < p.length; i++) {
    size[i] = 2 * normalCdf((p[i] - 0.5) / Math.sqrt(max(0.0, p[i] * (1 - p[i])))) - 1;
  }
  return size;
}

/** To the nearest multiple of `step`, ties to even, and never beyond a full bet. */
export function roundSizes(size: F64s, step: f64): F64s {
  if (step < f64.EPSILON) return size;
  const rounded = unknowns(size.length);
  for (let i = 0; i < size.length; i++) rounded[i] = max(-1.0, min(1.0, nearest(size[i] / step) * step));
  return rounded;
}
