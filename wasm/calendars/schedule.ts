import { Column, I32s, I64s, I8s } from "../core/column";
import { DAY, MINUTE, firstAfter } from "../core/time";

/** What follows a stretch of trading, from the least to the most final. */
export enum Pause {
  None,
  Break,
  Close,
}

/** A local clock is `offset` ahead of UTC from each time in `from`; the first also holds before it. */
@unmanaged
export class Zone {
  from!: I64s;
  offset!: I64s;
}

/** The stretches of unbroken trading, in order. Each includes both its ends. */
@unmanaged
export class Schedule {
  zone!: Zone;
  open!: I64s;
  close!: I64s;
  /** The trading day, in days since 1970. */
  date!: I32s;
  pause!: I8s;
}

function offsetAt(zone: Zone, time: i64): i64 {
  return zone.offset[firstAfter(zone.from, time, 1, zone.from.length) - 1];
}

export function toLocal(zone: Zone, time: i64): i64 {
  return time + offsetAt(zone, time);
}

/** A reading that the clocks repeat is its first pass; one that they skip moves on by the change. */
export function toUtc(zone: Zone, local: i64): i64 {
  const early = local - offsetAt(zone, local - DAY);
  const late = local - offsetAt(zone, local + DAY);
  return toLocal(zone, early) == local || toLocal(zone, late) != local ? early : late;
}

export function localDate(zone: Zone, time: i64): i32 {
  const local = toLocal(zone, time);
  return <i32>(local / DAY) - (local % DAY < 0 ? 1 : 0);
}

/** Opens and closes are given in minutes of the local clock from their date's midnight. */
export function scheduleOfHours(zone: Zone, date: I32s, opens: I32s, closes: I32s): Schedule {
  const n = date.length;
  const open = Column.uninitialised<i64>(n);
  const close = Column.uninitialised<i64>(n);
  const pause = Column.uninitialised<i8>(n);
  let latest = i64.MIN_VALUE;
  for (let i = 0; i < n; i++) {
    // A skipped hour could put two times out of order.
    open[i] = latest = max(latest, toUtc(zone, DAY * date[i] + MINUTE * opens[i]));
    close[i] = latest = max(latest, toUtc(zone, DAY * date[i] + MINUTE * closes[i]));
    pause[i] = <i8>(i + 1 < n && date[i + 1] == date[i] ? Pause.Break : Pause.Close);
  }
  return { zone, open, close, date, pause };
}
