import { Column, F64s, I32s, unknowns } from "../core/column";
import { ROUNDING } from "../core/rounding";
import { Labels, recordClass, recordExit, unresolvedLabels } from "./labels";
import { PathBars } from "./rules";

/** A perfect fit has an infinite t, and a nearly perfect one a t that is all rounding. Both get this. */
const LARGEST_T: f64 = 1e6;

/** Cents on a price of 100,000 leave t about nine digits. Values nearer than this ratio are equal. */
const TIE: f64 = 1 + 1e-7;

@unmanaged
class Windows {
  shortest!: i32;
  longest!: i32;
  step!: i32;
}

@unmanaged
class Trends {
  labels!: Labels;
  tValue!: F64s;
  /** The best window's fitted line, at its first and last bar. */
  fitFrom!: F64s;
  fitTo!: F64s;
}

/** What depends only on the number of prices n that a line is fitted to. */
@unmanaged
class Factors {
  inverse: F64s;
  /** 1 / Σ(x − x̄)². */
  inverseSpread: F64s;
  /** Turns the squared error in forecasting the next price into the rise in Σ residual². */
  errorWeight: F64s;

  constructor(longest: i32) {
    this.inverse = Column.filled<f64>(longest + 1, 0);
    this.inverseSpread = Column.filled<f64>(longest + 1, 0);
    this.errorWeight = Column.filled<f64>(longest + 1, 0);
    for (let i = 1; i <= longest; i++) {
      const n = <f64>i;
      this.inverse[i] = 1 / n;
      if (i > 1) this.inverseSpread[i] = 12 / (n * (n * n - 1));
      this.errorWeight[i] = (n * (n - 1)) / ((n + 1) * (n + 2));
    }
  }
}

/** The best window's fit, for two events side by side. */
@unmanaged
class Fits {
  square: v128 = f64x2.splat(0);
  length: v128 = f64x2.splat(0);
  mean: v128 = f64x2.splat(0);
  slope: v128 = f64x2.splat(0);
}

/**
 * Regresses each window of closes from two bars on time, and keeps the largest t². The fit grows a price
 * at a time by recursive residuals, measured from the first price: no large sums are subtracted.
 */
function fitPair(close: F64s, left: i32, right: i32, windows: Windows, factors: Factors, best: Fits): void {
  const entry = f64x2(close[left], close[right]);
  let largest = f64x2.abs(entry);
  let mean = f64x2.splat(0);
  let covariation = mean;
  let slope = mean;
  let residuals = mean;
  best.square = f64x2.splat(-1);
  for (let i = 1, n = 1.0, due = windows.shortest, longest = factors.inverse.length - 1; i < longest;) {
    const price = f64x2(close[left + i], close[right + i]);
    const deviation = f64x2.sub(f64x2.sub(price, entry), mean);
    const error = f64x2.sub(deviation, times(slope, 0.5 * (n + 1)));
    residuals = f64x2.add(residuals, times(f64x2.mul(error, error), factors.errorWeight[i]));
    covariation = f64x2.add(covariation, times(deviation, 0.5 * n));
    largest = f64x2.pmax(largest, f64x2.abs(price));
    i++;
    n++;
    mean = f64x2.add(mean, times(deviation, factors.inverse[i]));
    slope = times(covariation, factors.inverseSpread[i]);
    if (i < due) continue;
    due += windows.step;
    const explained = times(f64x2.mul(slope, covariation), n - 2);
    const isLevel = f64x2.le(times(f64x2.abs(slope), n), times(largest, ROUNDING));
    const square = v128.andnot(
      f64x2.pmin(f64x2.div(explained, residuals), f64x2.splat(LARGEST_T * LARGEST_T)),
      isLevel,
    );
    const stays = f64x2.le(square, times(best.square, TIE));
    best.square = v128.bitselect(best.square, square, stays);
    best.length = v128.bitselect(best.length, f64x2.splat(n), stays);
    best.mean = v128.bitselect(best.mean, mean, stays);
    best.slope = v128.bitselect(best.slope, slope, stays);
  }
}

function times(pair: v128, factor: f64): v128 {
  return f64x2.mul(pair, f64x2.splat(factor));
}

function lane(pair: v128, index: i32): f64 {
  return index == 0 ? f64x2.extract_lane(pair, 0) : f64x2.extract_lane(pair, 1);
}

/** `events` ascend. */
export function trendScan(bars: PathBars, events: I32s, windows: Windows, threshold: f64): Trends {
  const close = bars.close;
  const labels = unresolvedLabels(events);
  const count = events.length;
  const out: Trends = { labels, tValue: unknowns(count), fitFrom: unknowns(count), fitTo: unknowns(count) };
  const longest = windows.longest - ((windows.longest - windows.shortest) % windows.step);
  const factors = new Factors(longest);
  const best = new Fits();
  for (let event = 0; event < count; event++) {
    const bar = events[event];
    const entry = close[bar];
    labels.entryPrice[event] = entry;
    labels.horizonBar[event] = bar + longest - 1;
    if (bar + longest > close.length) continue;
    // An even event is fitted together with the next, which then reads the second lane.
    const inPair = event & 1;
    if (inPair == 0)
      fitPair(
        close,
        bar,
        min(events[min(event + 1, count - 1)], close.length - longest),
        windows,
        factors,
        best,
      );

    const length = <i32>lane(best.length, inPair);
    const slope = lane(best.slope, inPair);
    const exit = bar + length - 1;
    const size = sqrt(lane(best.square, inPair));
    const t = slope < 0 ? 0 - size : size;
    recordExit(labels, event, bars, exit, close[exit]);
    recordClass(labels, event, size * TIE >= threshold ? t : 0);
    labels.lastBar[event] = bar + longest - 1;
    out.tValue[event] = t;
    out.fitFrom[event] = entry + lane(best.mean, inPair) - slope * (0.5 * (length - 1));
    out.fitTo[event] = entry + lane(best.mean, inPair) + slope * (0.5 * (length - 1));
  }
  return out;
}
