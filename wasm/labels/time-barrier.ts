import { Column, I64s } from "../core/column";
import { NEVER, firstAfter, firstAtOrAfter } from "../core/time";
import { NEVER_BAR } from "./labels";
import { BarrierRules, Path, PathBars } from "./rules";

export function later(times: I64s, duration: i64): I64s {
  const out = Column.uninitialised<i64>(times.length);
  for (let i = 0; i < out.length; i++) out[i] = times[i] + duration;
  return out;
}

/** Where one trade runs out of time. */
@unmanaged
export class TimeBarrier {
  /** The bar that shows the time to be up. It may lie past the data. */
  bar: i32 = 0;
  /** The instant, if the trade ends inside or before that bar. NEVER if it ends at its close. */
  time: i64 = 0;

  @inline place(bars: PathBars, rules: BarrierRules, eventBar: i32): void {
    const count = bars.close.length;
    const deadline = rules.horizons.deadline.each(eventBar);
    let time = rules.horizons.cutoff.each(eventBar);
    const last = eventBar + rules.horizons.bars.each(eventBar);
    let bar = last < NEVER_BAR ? <i32>last : NEVER_BAR;
    if (rules.path == Path.Ticks) time = min(time, deadline);
    else if (deadline != NEVER) {
      const due = firstAtOrAfter(bars.closeTime, deadline, eventBar + 1, count);
      const isLate = due < count && bars.openTime[due] >= deadline && bars.closeTime[due] > deadline;
      if (isLate && !rules.countsLateBar) time = min(time, deadline);
      else bar = min(bar, due);
    }
    const beyond = time == NEVER ? NEVER_BAR + 1 : firstAfter(bars.closeTime, time, eventBar + 1, count);
    this.bar = min(bar, beyond);
    this.time = beyond <= bar ? time : NEVER;
  }
}
