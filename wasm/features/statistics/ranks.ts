// Rank correlations. The pairs that enter and leave are compared with the rest, so a bar costs O(period).
import { Column, F64s } from "../../core/column";
import { combined, over } from "../../rolling/arithmetic";
import { rollingSum } from "../../rolling/sums";

function order(a: f64, b: f64): f64 {
  return f64(a > b) - f64(a < b);
}

/** Unknown wherever the window holds a value that is not finite. */
function blanks(x: F64s, y: F64s, period: i32): F64s {
  return rollingSum(combined(0, x, 0, y), period);
}

export function rollingSpearman(x: F64s, y: F64s, period: i32): F64s {
  const out = blanks(x, y, period);
  // Twice each value's rank, measured from the middle rank.
  const rankX = Column.filled<f64>(x.length, 0),
    rankY = Column.filled<f64>(x.length, 0);
  for (let i = 0; i < x.length; i++) {
    const gone = i - period;
    for (let j = max(0, gone + 1); j < i; j++) {
      rankX[j] += order(x[j], x[i]) - (gone >= 0 ? order(x[j], x[gone]) : 0);
      rankY[j] += order(y[j], y[i]) - (gone >= 0 ? order(y[j], y[gone]) : 0);
      rankX[i] += order(x[i], x[j]);
      rankY[i] += order(y[i], y[j]);
    }
    let xy = 0.0,
      xx = 0.0,
      yy = 0.0;
    for (let j = max(0, gone + 1); j <= i; j++) {
      xy += rankX[j] * rankY[j];
      xx += rankX[j] * rankX[j];
      yy += rankY[j] * rankY[j];
    }
    out[i] += over(xy, sqrt(xx * yy));
  }
  return out;
}

/** Kendall's tau-b. The pairs of the newest bar are added, then those of the bar that left are taken away. */
export function rollingKendall(x: F64s, y: F64s, period: i32): F64s {
  const out = blanks(x, y, period);
  let agreement = 0.0,
    untiedX = 0.0,
    untiedY = 0.0;
  for (let i = 0; i < x.length; i++) {
    for (let sign = 1.0, k = i; k >= max(0, i - period); sign = -1, k -= period) {
      for (let j = max(0, i - period + 1); j < i; j++) {
        const a = order(x[j], x[k]),
          b = order(y[j], y[k]);
        agreement += sign * a * b;
        untiedX += sign * a * a;
        untiedY += sign * b * b;
      }
    }
    out[i] += over(agreement, sqrt(untiedX * untiedY));
  }
  return out;
}
