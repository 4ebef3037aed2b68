import { F64s, unknownBefore } from "../core/column";
import { larger } from "../core/compare";
import { Sums, slide } from "./slide";

/** The least-squares line through each full window, against the bar's number. */
@unmanaged
class Line {
  /** Also the line's value in the middle of the window. */
  mean!: F64s;
  slope!: F64s;
  /** The values' population variance, of which the line explains slope² × (period² − 1) / 12. */
  variance!: F64s;
}

@unmanaged
class LineSums extends Sums {
  constructor(
    private y: F64s,
    private period: f64,
    private out: Line,
  ) {
    super();
  }

  @inline add(i: i32): void {
    const y = this.y[i] - this.y[this.pivot];
    this.a += y;
    this.b += y * y;
    this.c += y * (i - this.pivot);
  }

  @inline emit(i: i32, sum: f64, squares: f64, moment: f64, _d: f64, _e: f64): void {
    const n = this.period;
    const mean = sum / n;
    const middle = <f64>(i - this.pivot) - 0.5 * (n - 1);
    this.out.mean[i] = this.y[this.pivot] + mean;
    this.out.slope[i] = n > 1 ? (12 * (moment - middle * sum)) / (n * (n * n - 1)) : 0;
    this.out.variance[i] = larger(0, squares / n - mean * mean);
  }
}

export function rollingLine(y: F64s, period: i32): Line {
  const out: Line = {
    mean: unknownBefore(period - 1, y.length),
    slope: unknownBefore(period - 1, y.length),
    variance: unknownBefore(period - 1, y.length),
  };
  slide(new LineSums(y, period, out), y.length, period);
  return out;
}
