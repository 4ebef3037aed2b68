import { Column, I32s, I64s } from "../core/column";
import { DAY, NEVER, firstAtOrAfter } from "../core/time";
import { Pause, Schedule, Zone, localDate, toUtc } from "./schedule";

/** The data's own rows. A tick starts and ends at its time. */
@unmanaged
class Rows {
  start!: I64s;
  end!: I64s;
}

@unmanaged
class RowBars {
  ends!: I32s;
  closeTime!: I64s;
}

/** When the trading in a row is over: a bar of the clock lasts beyond its last row. */
function endOf(rows: Rows, bars: RowBars, row: i32): i64 {
  const end = rows.end[row];
  for (let bar = firstAtOrAfter(bars.closeTime, end, 0, bars.ends.length); bar < bars.ends.length; bar++) {
    if (bars.ends[bar] > row) return bars.ends[bar] == row + 1 ? bars.closeTime[bar] : end;
  }
  return end;
}

function midnightAfter(zone: Zone, time: i64): i64 {
  return toUtc(zone, DAY * (localDate(zone, time) + 1));
}

/** The first row after `first` that follows a gap or starts on another date, or `count`. */
function nextStretch(rows: Rows, first: i32, count: i32, gap: i64, zone: Zone): i32 {
  const start = rows.start;
  const end = rows.end;
  const midnight = midnightAfter(zone, start[first]);
  let row = first + 1;
  while (row < count && start[row] < midnight && start[row] - end[row - 1] <= gap) row++;
  return row;
}

/**
 * Trading closes before each silence longer than `gap`, and its days are the dates on which a row
 * starts. Only rows in bars count. The last stretch never closes, as more data may follow.
 */
export function scheduleOfGaps(rows: Rows, bars: RowBars, gap: i64, zone: Zone): Schedule {
  const count = bars.ends.length > 0 ? bars.ends[bars.ends.length - 1] : 0;
  let n = 0;
  for (let row = 0; row < count; row = nextStretch(rows, row, count, gap, zone)) n++;
  const open = Column.uninitialised<i64>(n);
  const close = Column.filled<i64>(n, NEVER);
  const date = Column.uninitialised<i32>(n);
  const pause = Column.filled<i8>(n, <i8>Pause.Close);
  for (let i = 0, row = 0; i < n; i++) {
    const start = rows.start[row];
    date[i] = localDate(zone, start);
    open[i] = start;
    if (i > 0) {
      if (start - rows.end[row - 1] > gap) close[i - 1] = min(start, endOf(rows, bars, row - 1));
      else {
        pause[i - 1] = <i8>Pause.None;
        const midnight = midnightAfter(zone, rows.start[row - 1]);
        close[i - 1] = min(start, max(midnight, endOf(rows, bars, row - 1)));
        open[i] = min(start, max(close[i - 1], toUtc(zone, DAY * date[i])));
      }
    }
    row = nextStretch(rows, row, count, gap, zone);
  }
  return { zone, open, close, date, pause };
}
