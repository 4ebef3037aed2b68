// Population moments of each full window.
import { F64s, unknownBefore } from "../core/column";
import { larger } from "../core/compare";
import { Sums, slide } from "./slide";

@unmanaged
class Spread {
  mean!: F64s;
  /** The newest value minus the mean, without the rounding of that subtraction. */
  lead!: F64s;
  variance!: F64s;
}

@unmanaged
class SpreadSums extends Sums {
  constructor(
    private x: F64s,
    private period: f64,
    private out: Spread,
  ) {
    super();
  }

  @inline add(i: i32): void {
    const x = this.x[i] - this.x[this.pivot];
    this.a += x;
    this.b += x * x;
  }

  @inline emit(i: i32, sum: f64, squares: f64, _c: f64, _d: f64, _e: f64): void {
    const origin = this.x[this.pivot];
    const mean = sum / this.period;
    this.out.mean[i] = origin + mean;
    this.out.lead[i] = this.x[i] - origin - mean;
    this.out.variance[i] = larger(0, squares / this.period - mean * mean);
  }
}

export function rollingSpread(x: F64s, period: i32): Spread {
  const out: Spread = {
    mean: unknownBefore(period - 1, x.length),
    lead: unknownBefore(period - 1, x.length),
    variance: unknownBefore(period - 1, x.length),
  };
  slide(new SpreadSums(x, period, out), x.length, period);
  return out;
}

/** Central moments. */
@unmanaged
class Shape {
  second!: F64s;
  third!: F64s;
  fourth!: F64s;
}

@unmanaged
class ShapeSums extends Sums {
  constructor(
    private x: F64s,
    private period: f64,
    private out: Shape,
  ) {
    super();
  }

  @inline add(i: i32): void {
    const x = this.x[i] - this.x[this.pivot];
    this.a += x;
    this.b += x * x;
    this.c += x * x * x;
    this.d += x * x * (x * x);
  }

  @inline emit(i: i32, a: f64, b: f64, c: f64, d: f64, _e: f64): void {
    const n = this.period;
    const m = a / n;
    this.out.second[i] = larger(0, b / n - m * m);
    this.out.third[i] = (c - 3 * m * b) / n + 2 * m * m * m;
    this.out.fourth[i] = larger(0, (d - 4 * m * c + 6 * m * m * b) / n - 3 * m * m * m * m);
  }
}

export function rollingShape(x: F64s, period: i32): Shape {
  const out: Shape = {
    second: unknownBefore(period - 1, x.length),
    third: unknownBefore(period - 1, x.length),
    fourth: unknownBefore(period - 1, x.length),
  };
  slide(new ShapeSums(x, period, out), x.length, period);
  return out;
}

@unmanaged
class JointSpread {
  meanX!: F64s;
  meanY!: F64s;
  varianceX!: F64s;
  varianceY!: F64s;
  covariance!: F64s;
}

@unmanaged
class JointSums extends Sums {
  constructor(
    private x: F64s,
    private y: F64s,
    private period: f64,
    private out: JointSpread,
  ) {
    super();
  }

  @inline add(i: i32): void {
    const x = this.x[i] - this.x[this.pivot];
    const y = this.y[i] - this.y[this.pivot];
    this.a += x;
    this.b += y;
    this.c += x * x;
    this.d += y * y;
    this.e += x * y;
  }

  @inline emit(i: i32, sumX: f64, sumY: f64, xx: f64, yy: f64, xy: f64): void {
    const n = this.period;
    const x = sumX / n;
    const y = sumY / n;
    this.out.meanX[i] = this.x[this.pivot] + x;
    this.out.meanY[i] = this.y[this.pivot] + y;
    this.out.varianceX[i] = larger(0, xx / n - x * x);
    this.out.varianceY[i] = larger(0, yy / n - y * y);
    this.out.covariance[i] = xy / n - x * y;
  }
}

export function rollingJointSpread(x: F64s, y: F64s, period: i32): JointSpread {
  const n = x.length;
  const out: JointSpread = {
    meanX: unknownBefore(period - 1, n),
    meanY: unknownBefore(period - 1, n),
    varianceX: unknownBefore(period - 1, n),
    varianceY: unknownBefore(period - 1, n),
    covariance: unknownBefore(period - 1, n),
  };
  slide(new JointSums(x, y, period, out), n, period);
  return out;
}

/** The standard deviation over period − `lostDegrees`. */
export function rollingDeviation(x: F64s, period: i32, lostDegrees: i32): F64s {
  const out = rollingSpread(x, period).variance;
  const factor = period > lostDegrees ? <f64>period / (period - lostDegrees) : NaN;
  for (let i = 0; i < out.length; i++) out[i] = sqrt(factor * out[i]);
  return out;
}
