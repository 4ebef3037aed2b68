import { F64s, unknowns } from "../core/column";
import { Sums, slide } from "./slide";

/** The least-squares parabola value + slope × t + curvature × t², where t is 0 at the newest bar. */
@unmanaged
class Parabola {
  value!: F64s;
  slope!: F64s;
  curvature!: F64s;
}

@unmanaged
class ParabolaSums extends Sums {
  constructor(
    private y: F64s,
    private period: f64,
    private out: Parabola,
  ) {
    super();
  }

  @inline add(i: i32): void {
    const y = this.y[i] - this.y[this.pivot];
    const t = <f64>(i - this.pivot);
    this.a += y;
    this.b += y * t;
    this.c += y * t * t;
  }

  /** In the orthogonal terms 1, u and u² − spread, where u is the time from the window's middle. */
  @inline emit(i: i32, sum: f64, first: f64, second: f64, _d: f64, _e: f64): void {
    const n = this.period;
    const newest = 0.5 * (n - 1);
    const middle = <f64>(i - this.pivot) - newest;
    const spread = (n * n - 1) / 12;
    const slope = (first - middle * sum) / (n * spread);
    const curvature =
      (15 * (second - 2 * middle * first + (middle * middle - spread) * sum)) / (n * spread * (n * n - 4));
    this.out.value[i] =
      this.y[this.pivot] + sum / n + slope * newest + curvature * (newest * newest - spread);
    this.out.slope[i] = slope + 2 * curvature * newest;
    this.out.curvature[i] = curvature;
  }
}

export function rollingParabola(y: F64s, period: i32): Parabola {
  const out: Parabola = {
    value: unknowns(y.length),
    slope: unknowns(y.length),
    curvature: unknowns(y.length),
  };
  slide(new ParabolaSums(y, period, out), y.length, period);
  return out;
}
