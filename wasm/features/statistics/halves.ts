// How far the two halves of each window differ in distribution.
import { Column, F64s, unknowns } from "../../core/column";
import { rollingMax, rollingMin } from "../../rolling/extremes";
import { SortedWindow } from "../../rolling/sorted-window";
import { Histogram } from "./histogram";

/** Added to each share, so that an empty bin gives a large divergence and not an infinite one. */
const FLOOR: f64 = 1e-10;

function flooredLogs(total: i32): F64s {
  const logs = Column.uninitialised<f64>(total + 1);
  for (let count = 0; count <= total; count++) logs[count] = Math.log(<f64>count / total + FLOOR);
  return logs;
}

/** Kullback–Leibler, of the window's first half from its second. */
export function halvesDivergence(x: F64s, period: i32, bins: i32): F64s {
  const low = rollingMin(x, period),
    high = rollingMax(x, period);
  const half = period >> 1;
  const older = new Histogram(x, half, bins),
    newer = new Histogram(x, period - half, bins);
  const olderLogs = flooredLogs(half),
    newerLogs = flooredLogs(period - half);
  const out = unknowns(x.length);
  for (let i = period - 1, from = 0; i < x.length; i++, from++) {
    if (!isFinite(high[i] - low[i])) continue;
    older.moveTo(from, low[i], high[i]);
    newer.moveTo(from + half, low[i], high[i]);
    let sum = 0.0;
    for (let bin = 0; bin < bins; bin++)
      sum +=
        (<f64>older.counts[bin] / half + FLOOR) *
        (olderLogs[older.counts[bin]] - newerLogs[newer.counts[bin]]);
    out[i] = sum / (1 + bins * FLOOR);
  }
  return out;
}

/** The mean gap between the sorted halves. Of an odd window, the second half's last value but one is passed over. */
export function halvesWasserstein(x: F64s, period: i32): F64s {
  const half = period >> 1;
  const rest = period - half;
  const older = new SortedWindow(half),
    newer = new SortedWindow(rest);
  const out = unknowns(x.length);
  for (let i = half; i < x.length; i++) {
    newer.advance(x, i);
    if (i >= rest) older.advance(x, i - rest);
    if (i < period - 1) continue;
    let sum = 0.0;
    for (let k = 0; k < half; k++) sum += abs(older.values[k] - newer.values[k == half - 1 ? rest - 1 : k]);
    out[i] = sum / half;
  }
  return out;
}
