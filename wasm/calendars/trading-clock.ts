import { Column, I32s, I64s } from "../core/column";
import { DAY, NEVER, firstAfter, firstAtOrAfter } from "../core/time";
import { Schedule, toLocal, toUtc } from "./schedule";

/** Moves through a schedule in trading time. Past the schedule's end the answer is NEVER. */
@unmanaged
export class TradingClock {
  /** For each stretch, the number of its trading day. */
  private day: I32s;
  /** For each trading day, and one more, its first stretch. */
  private first: I32s;
  /** For each stretch, the open time from the schedule's start to its close. */
  private elapsed: I64s;
  /** Whether the last `addDays` met a market that had already shut. */
  wasCutShort: bool = false;

  constructor(private schedule: Schedule) {
    const n = schedule.open.length;
    const day = Column.uninitialised<i32>(n);
    const first = Column.uninitialised<i32>(n + 1);
    const elapsed = Column.uninitialised<i64>(n);
    let days = 0;
    // Counting from the first open, not from zero, cannot overflow.
    let total = n > 0 ? schedule.open[0] : 0;
    for (let i = 0; i < n; i++) {
      if (i == 0 || schedule.date[i] != schedule.date[i - 1]) first[days++] = i;
      day[i] = days - 1;
      elapsed[i] = total = schedule.close[i] - (schedule.open[i] - total);
    }
    first[days] = n;
    this.day = day;
    this.first = first.truncate(days + 1);
    this.elapsed = elapsed;
  }

  /** The first stretch that closes at or after `time`, or their number. */
  private stretchUntil(time: i64): i32 {
    return firstAtOrAfter(this.schedule.close, time, 0, this.schedule.close.length);
  }

  private get days(): i32 {
    return this.first.length - 1;
  }

  /** The first trading day that closes at or after `time`, or their number. */
  dayUntil(time: i64): i32 {
    const stretch = this.stretchUntil(time);
    return stretch < this.day.length ? this.day[stretch] : this.days;
  }

  /** Day −1 ends where the schedule starts. */
  endOfDay(day: i32): i64 {
    if (day < 0) return this.schedule.open[0];
    return day < this.days ? this.schedule.close[this.first[day + 1] - 1] : NEVER;
  }

  /**
   * The same time on the local clock, `days` trading days later. If the market is shut then, it is
   * that day's last open moment before it, or failing that the day's open.
   */
  addDays(time: i64, days: i32): i64 {
    this.wasCutShort = false;
    if (days == 0) return time;
    const schedule = this.schedule;
    const today = this.dayUntil(time);
    if (today + days >= this.days) return NEVER;
    const first = this.first[today + days];
    const dates = schedule.date[first] - schedule.date[this.first[today]];
    const wanted = toUtc(schedule.zone, toLocal(schedule.zone, time) + DAY * dates);
    const stretch = firstAfter(schedule.open, wanted, first + 1, this.first[today + days + 1]) - 1;
    this.wasCutShort = wanted > schedule.close[stretch];
    return min(max(wanted, schedule.open[stretch]), schedule.close[stretch]);
  }

  /** The first moment by which the market has been open for `duration` since the open moment `time`. */
  addOpenTime(time: i64, duration: i64): i64 {
    if (duration == 0 || time == NEVER) return time;
    const close = this.schedule.close;
    const elapsed = this.elapsed;
    const from = this.stretchUntil(time);
    const wanted = elapsed[from] - close[from] + time + duration;
    const to = firstAtOrAfter(elapsed, wanted, from, elapsed.length);
    return to < elapsed.length ? close[to] - elapsed[to] + wanted : NEVER;
  }
}
