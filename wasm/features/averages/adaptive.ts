// Averages whose speed follows the data.
import { Column, F64s, unknowns } from "../../core/column";
import { changes, difference, lagged, magnitudes } from "../../rolling/arithmetic";
import { rollingMax, rollingMin } from "../../rolling/extremes";
import { Leaders } from "../../rolling/leaders";
import { SortedWindow } from "../../rolling/sorted-window";
import { rollingSum, weightedWindow } from "../../rolling/sums";
import { adaptiveSmooth } from "./classic";

/** Ehlers' FRAMA: alpha falls from 1 on a straight line to e^−4.6, about 0.01, at a fractal dimension of 2. */
export function fractalAdaptive(x: F64s, half: i32): F64s {
  const newer = difference(rollingMax(x, half), rollingMin(x, half));
  const older = lagged(newer, half);
  const alpha = difference(rollingMax(x, 2 * half), rollingMin(x, 2 * half));
  for (let i = 2 * half - 1; i < x.length; i++) {
    const dimension = alpha[i] > 0 ? 1 + Math.log2((newer[i] + older[i]) / alpha[i]) : 1;
    alpha[i] = max(0.01, min(1, Math.exp(-4.6 * (dimension - 1))));
  }
  return adaptiveSmooth(x, alpha);
}

/** Sloman's natural average, which steps by how recent and one-sided the window's moves are. */
export function naturalAverage(x: F64s, logs: F64s, period: i32): F64s {
  const moves = changes(logs, 1);
  const weights = Column.uninitialised<f64>(period);
  for (let age = 0; age < period; age++) weights[period - 1 - age] = sqrt<f64>(age + 1) - sqrt<f64>(age);
  const net = weightedWindow(moves, weights);
  const total = rollingSum(magnitudes(moves), period);
  const out = unknowns(x.length);
  for (let i = period; i < out.length; i++) {
    // It starts afresh after a value that has no logarithm.
    const last = isNaN(out[i - 1]) ? x[i - 1] : out[i - 1];
    out[i] = total[i] == 0 ? last : last + (abs(net[i]) / total[i]) * (x[i] - last);
  }
  return out;
}

const MEDIAN_OF = 5;

/** With a `period`, alpha is the median of where the last five errors stood in that many errors' range. */
export function laguerre(x: F64s, alpha: f64, period: i32): F64s {
  const out = Column.uninitialised<f64>(x.length);
  if (x.length == 0) return out;
  const stages = Column.filled<f64>(4, x[0]);
  const errors = Column.uninitialised<f64>(x.length),
    places = Column.uninitialised<f64>(x.length);
  const lowest = new Leaders(errors, -1),
    highest = new Leaders(errors, 1);
  const recentPlaces = new SortedWindow(MEDIAN_OF);
  for (let i = 0; i < out.length; i++) {
    if (period > 0) {
      errors[i] = abs(x[i] - (i > 0 ? out[i - 1] : x[0]));
      lowest.add(i);
      highest.add(i);
      const least = lowest.extremeSince(i - period + 1);
      const range = highest.extremeSince(i - period + 1) - least;
      places[i] = range > 0 ? (errors[i] - least) / range : alpha;
      recentPlaces.advance(places, i);
      if (i >= MEDIAN_OF - 1) alpha = recentPlaces.values[MEDIAN_OF >> 1];
    }
    let before = stages[0];
    stages[0] += alpha * (x[i] - before);
    for (let k = 1; k < 4; k++) {
      const own = stages[k];
      stages[k] = before + (1 - alpha) * (own - stages[k - 1]);
      before = own;
    }
    out[i] = (stages[0] + 2 * stages[1] + 2 * stages[2] + stages[3]) / 6;
  }
  return out;
}

/** The furthest that a volume-adjusted average looks back, in periods. */
const FURTHEST = 10;

/** The mean price of the last `period` × 0.67 × (the mean volume so far) traded. */
export function volumeAdjusted(x: F64s, volume: F64s, period: i32): F64s {
  const out = unknowns(x.length);
  for (let i = 0, total = 0.0; i < out.length; i++) {
    total += volume[i];
    const wanted = (0.67 * period * total) / (i + 1);
    let taken = 0.0,
      sum = 0.0;
    for (let j = i; j > max(-1, i - FURTHEST * period) && taken < wanted; j--) {
      const part = min(volume[j], wanted - taken);
      sum += part * (x[j] - x[i]);
      taken += part;
    }
    out[i] = x[i] + sum / taken;
  }
  return out;
}
