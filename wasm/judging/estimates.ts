// Means of overlapping events, with 95% intervals. Event i depends on the moves after bar first[i], up to
// bar last[i]. Events come in order of `first`, and those whose value is NaN are left out.
import { Column, F64s, I32s } from "../core/column";

/** The interval is NaN where there are too few separate stretches of data to give one. */
@unmanaged
class Estimate {
  mean: f64 = NaN;
  low: f64 = NaN;
  high: f64 = NaN;
  /** As many independent events would fix the mean as well. */
  effective: f64 = NaN;
}

/** A sample can show little dependence by luck, so overlapping events are taken to have at least this. */
const LEAST_CORRELATION: f64 = 0.25;
const FEWEST_DEGREES: f64 = 3;

/** Student's 97.5% point, as a series in 1 / degrees. */
function student(degrees: f64): f64 {
  const x = 1 / degrees;
  return 1.959964 + x * (2.372272 + x * (2.822499 + x * (2.55585 + x * 1.589534)));
}

@unmanaged
class OverlappingSample {
  mean: f64;
  variance: f64;
  effective: f64;
  /** How many standard errors the interval reaches to either side. */
  reach: f64;

  constructor(values: F64s, first: I32s, last: I32s) {
    const length = values.length;
    // Running totals, and how many events start before each bar.
    const counts = Column.filled<f64>(length + 1, 0);
    const sums = Column.filled<f64>(length + 1, 0);
    const startedBefore = Column.filled<i32>(length > 0 ? first[length - 1] + 2 : 0, 0);
    for (let i = 0; i < length; i++) {
      const isKnown = !isNaN(values[i]);
      counts[i + 1] = counts[i] + f64(isKnown);
      sums[i + 1] = sums[i] + (isKnown ? values[i] : 0);
      startedBefore[first[i] + 1] += 1;
    }
    for (let bar = 1; bar < startedBefore.length; bar++) startedBefore[bar] += startedBefore[bar - 1];
    const n = counts[length];
    const mean = sums[length] / n;

    // Over ordered pairs that share a move, each event with itself included.
    let squares = 0.0;
    let products = 0.0;
    let pairs = 0.0;
    for (let i = 0; i < length; i++) {
      if (isNaN(values[i])) continue;
      const end = max(i + 1, startedBefore[min(last[i], startedBefore.length - 1)]);
      const later = counts[end] - counts[i + 1];
      const deviation = values[i] - mean;
      squares += deviation * deviation;
      products += deviation * (deviation + 2 * (sums[end] - sums[i + 1] - later * mean));
      pairs += 1 + 2 * later;
    }

    const stretches = (n * n) / pairs;
    const variance = squares / (n - 1);
    const measured = products / (1 - 1 / stretches) / (n * variance);
    const inflation = max(measured, 1 + LEAST_CORRELATION * (pairs / n - 1));
    this.mean = mean;
    this.variance = variance;
    this.effective = squares > 0 && stretches > 1 ? n / inflation : stretches;
    this.reach = stretches - 1 >= FEWEST_DEGREES ? student(stretches - 1) : NaN;
  }
}

export function estimateMean(values: F64s, first: I32s, last: I32s): Estimate {
  const sample = new OverlappingSample(values, first, last);
  const half = sample.reach * sqrt(sample.variance / sample.effective);
  return {
    mean: sample.mean,
    low: sample.mean - half,
    high: sample.mean + half,
    effective: sample.effective,
  };
}

/** For ones and zeros: Wilson's interval, at the effective number of events. */
export function estimateShare(values: F64s, first: I32s, last: I32s): Estimate {
  const sample = new OverlappingSample(values, first, last);
  const share = sample.mean;
  const k = (sample.reach * sample.reach) / sample.effective;
  const centre = (share + k / 2) / (1 + k);
  const half = sqrt(k * share * (1 - share) + (k * k) / 4) / (1 + k);
  return {
    mean: share,
    low: max(0, centre - half),
    high: min(1, centre + half),
    effective: sample.effective,
  };
}
