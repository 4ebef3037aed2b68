import { Column, F64s } from "../core/column";
import { dot, sumOf } from "../core/vectors";

/** Pearson's correlations of `count` columns laid end to end. One that does not vary has 0 with all others. */
export function correlationMatrix(columns: F64s, count: i32): F64s {
  const rows = columns.length / count;
  const centred = Column.uninitialised<f64>(columns.length);
  const squares = Column.uninitialised<f64>(count);
  for (let a = 0; a < count; a++) {
    const from = a * rows;
    const mean = sumOf(columns, from, rows) / rows;
    for (let i = from; i < from + rows; i++) centred[i] = columns[i] - mean;
    squares[a] = dot(centred, from, centred, from, rows);
  }
  const out = Column.filled<f64>(count * count, 1);
  for (let a = 0; a < count; a++) {
    for (let b = 0; b < a; b++) {
      const scale = sqrt(squares[a] * squares[b]);
      const correlation = scale > 0 ? dot(centred, a * rows, centred, b * rows, rows) / scale : 0;
      out[a * count + b] = correlation;
      out[b * count + a] = correlation;
    }
  }
  return out;
}
