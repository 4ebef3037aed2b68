// TA-Lib's moving averages. Each starts at its source's first known value.
import { F64s, blankFirst, firstKnown, unknowns } from "../../core/column";
import { changes, combined, magnitudes } from "../../rolling/arithmetic";
import { rollingLine } from "../../rolling/line";
import { ema } from "../../rolling/smoothing";
import { rollingMean, rollingSum } from "../../rolling/sums";
import { mesaAdaptive } from "./mesa";

/** Weights that rise in a line put the mean a sixth of the window after its middle. */
export function wma(x: F64s, period: i32): F64s {
  const line = rollingLine(x, period);
  return combined(1, line.mean, (period - 1) / 6.0, line.slope);
}

/** With a `factor` of 1, the DEMA. */
export function generalisedDema(x: F64s, period: i32, factor: f64): F64s {
  const once = ema(x, period);
  return combined(1 + factor, once, -factor, ema(once, period));
}

export function tema(x: F64s, period: i32): F64s {
  const once = ema(x, period);
  const twice = ema(once, period);
  const out = ema(twice, period);
  for (let i = 0; i < out.length; i++) out[i] += 3 * (once[i] - twice[i]);
  return out;
}

export function trima(x: F64s, period: i32): F64s {
  return rollingMean(rollingMean(x, (period + 1) >> 1), (period >> 1) + 1);
}

export function t3(x: F64s, period: i32, v: f64): F64s {
  const third = ema(ema(ema(x, period), period), period);
  const fourth = ema(third, period);
  const fifth = ema(fourth, period);
  const out = ema(fifth, period);
  const w = 1 + v;
  for (let i = 0; i < out.length; i++)
    out[i] = w * w * w * third[i] - 3 * v * w * w * fourth[i] + 3 * v * v * w * fifth[i] - v * v * v * out[i];
  return out;
}

/** Moves towards x by each bar's own `alpha`, at most 1, starting from the x before the first known one. */
export function adaptiveSmooth(x: F64s, alpha: F64s): F64s {
  const out = unknowns(x.length);
  const first = firstKnown(alpha);
  if (first == x.length) return out;
  for (let i = first, level = x[max(0, first - 1)]; i < x.length; i++)
    out[i] = level += min(1, alpha[i]) * (x[i] - level);
  return out;
}

const KAMA_SLOW: f64 = 2.0 / 31;
const KAMA_FAST: f64 = 2.0 / 3;

export function kama(x: F64s, period: i32): F64s {
  const alpha = rollingSum(magnitudes(changes(x, 1)), period);
  for (let i = period; i < x.length; i++) {
    const move = abs(x[i] - x[i - period]);
    const speed = KAMA_SLOW + (KAMA_FAST - KAMA_SLOW) * (alpha[i] <= move ? 1 : move / alpha[i]);
    alpha[i] = speed * speed;
  }
  return adaptiveSmooth(x, blankFirst(alpha, period));
}

/** In the order of TA-Lib's `matype`. */
enum AverageType {
  Sma,
  Ema,
  Wma,
  Dema,
  Tema,
  Trima,
  Kama,
  Mama,
  T3,
}

/** A period of 1 is the source itself. */
export function averageOfType(x: F64s, period: i32, type: AverageType): F64s {
  if (period == 1) return x;
  switch (type) {
    case AverageType.Sma:
      return rollingMean(x, period);
    case AverageType.Ema:
      return ema(x, period);
    case AverageType.Wma:
      return wma(x, period);
    case AverageType.Dema:
      return generalisedDema(x, period, 1);
    case AverageType.Tema:
      return tema(x, period);
    case AverageType.Trima:
      return trima(x, period);
    case AverageType.Kama:
      return kama(x, period);
    case AverageType.Mama:
      return mesaAdaptive(x, 0.5, 0.05).mama;
    case AverageType.T3:
    default:
      return t3(x, period, 0.7);
  }
}
