import { Column, I64s, I8s } from "../core/column";
import { NEVER, firstAfter } from "../core/time";
import { Pause, Schedule } from "./schedule";
import { TradingClock } from "./trading-clock";

/** Whether the calendar lets a bar trade, and if not, why. */
export enum Standing {
  Open,
  OutsideHours,
  /** The calendar does not reach its entry or its horizon. */
  OutOfRange,
}

@unmanaged
class CalendarRules {
  /** The least pause that ends a trade; with None, none does. */
  endAt!: Pause;
  /** A horizon in trading time, or zeros. */
  days!: i32;
  openTime!: i64;
  /** Nothing is known before the schedule's first open or after its last close. */
  isBounded!: bool;
  /** A close is known only from the row that follows it. */
  isFromGaps!: bool;
}

/** One row a bar. A bar that may not trade has its entry for a cutoff. */
@unmanaged
class CalendarLimits {
  standing!: I8s;
  /** The horizon in trading time. */
  deadline!: I64s;
  cutoff!: I64s;
}

function withoutLimits(n: i32): CalendarLimits {
  return {
    standing: Column.filled<i8>(n, <i8>Standing.Open),
    deadline: Column.filled<i64>(n, NEVER),
    cutoff: Column.filled<i64>(n, NEVER),
  };
}

function refuse(limits: CalendarLimits, bar: i32, entry: i64, standing: Standing): void {
  limits.standing[bar] = <i8>standing;
  limits.cutoff[bar] = entry;
}

function whyShut(schedule: Schedule, time: i64, rules: CalendarRules): Standing {
  const isBeyond =
    rules.isBounded && (time < schedule.open[0] || time > schedule.close[schedule.close.length - 1]);
  return isBeyond ? Standing.OutOfRange : Standing.OutsideHours;
}

/** A horizon past the end of the schedule is unknown, unless a pause ends the trade first. */
function checkRange(limits: CalendarLimits, bar: i32, entry: i64, rules: CalendarRules): void {
  if (rules.isBounded && min(limits.deadline[bar], limits.cutoff[bar]) == NEVER)
    refuse(limits, bar, entry, Standing.OutOfRange);
}

/** For each stretch, when the next pause that ends a trade begins. */
function cutoffs(schedule: Schedule, endAt: Pause): I64s {
  const cutoff = Column.uninitialised<i64>(schedule.close.length);
  for (let i = cutoff.length - 1, next = NEVER; i >= 0; i--) {
    if (endAt != Pause.None && schedule.pause[i] >= endAt) next = schedule.close[i];
    cutoff[i] = next;
  }
  return cutoff;
}

/** Where one stretch opens as another closes, an entry at that moment trades in the later one. */
export function calendarLimits(schedule: Schedule, entries: I64s, rules: CalendarRules): CalendarLimits {
  const limits = withoutLimits(entries.length);
  const clock = new TradingClock(schedule);
  const cutoff = cutoffs(schedule, rules.endAt);
  for (let bar = 0; bar < entries.length; bar++) {
    const entry = entries[bar];
    const stretch = firstAfter(schedule.open, entry, 0, schedule.open.length) - 1;
    if (stretch < 0 || entry > schedule.close[stretch]) {
      refuse(limits, bar, entry, whyShut(schedule, entry, rules));
      continue;
    }
    limits.deadline[bar] = clock.addOpenTime(clock.addDays(entry, rules.days), rules.openTime);
    limits.cutoff[bar] = cutoff[stretch];
    if (rules.isFromGaps && clock.wasCutShort && rules.openTime == 0) {
      // As a cutoff it makes the label look at the bar after the gap, on which it depends.
      limits.cutoff[bar] = min(cutoff[stretch], limits.deadline[bar]);
      limits.deadline[bar] = NEVER;
    }
    checkRange(limits, bar, entry, rules);
  }
  return limits;
}

/**
 * For bars of a day or more, whose own times say nothing of trading hours. A trade enters at one
 * end of its bar, which stands for the trading days that close in it.
 */
export function dailyLimits(
  schedule: Schedule,
  opens: I64s,
  closes: I64s,
  entersAtOpen: bool,
  rules: CalendarRules,
): CalendarLimits {
  const limits = withoutLimits(opens.length);
  const clock = new TradingClock(schedule);
  for (let bar = 0; bar < opens.length; bar++) {
    const entry = entersAtOpen ? opens[bar] : closes[bar];
    const first = clock.dayUntil(opens[bar] + 1);
    const after = clock.dayUntil(closes[bar] + 1);
    if (first == after) {
      refuse(limits, bar, entry, whyShut(schedule, entry, rules));
      continue;
    }
    const lastDay = (entersAtOpen ? first : after) - 1 + rules.days;
    limits.deadline[bar] = clock.addOpenTime(clock.endOfDay(lastDay), rules.openTime);
    if (rules.endAt != Pause.None) limits.cutoff[bar] = closes[bar];
    checkRange(limits, bar, entry, rules);
  }
  return limits;
}
