import { Column, F64s } from "../core/column";
import { Random } from "../core/random";

/** Apart from the streams that the models draw from. */
const STREAM: u32 = u32.MAX_VALUE;

export function persistentNoise(count: i32, persistence: f64, seed: u32): F64s {
  const random = new Random(seed, STREAM);
  const out = Column.uninitialised<f64>(count);
  for (let i = 0; i < count; i++) out[i] = i == 0 ? random.normal() : random.drift(out[i - 1], persistence);
  return out;
}
