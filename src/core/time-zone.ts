// From the readings of a local clock to UTC. Intl knows the zones, as DuckDB would need an extension.
import { firstIndexWhere } from "./columns.ts";
import { InputError } from "./errors.ts";
import { DAY_MILLISECONDS, DAY_SECONDS, NANOSECONDS, formatIso, toMilliseconds } from "./time.ts";

/** The offsets round one local day, and the instant at which the first gives way to the second. */
interface DayRule {
  start: bigint;
  end: bigint;
  before: bigint;
  after: bigint;
  change: bigint;
}

const nanoseconds = (seconds: number): bigint => BigInt(seconds) * NANOSECONDS.s;

export class TimeZone {
  private readonly format: Intl.DateTimeFormat;
  private readonly rules = new Map<number, DayRule>();

  constructor(readonly name: string) {
    this.format = new Intl.DateTimeFormat("en-US", { timeZone: name, timeZoneName: "longOffset" });
  }

  /**
   * Converts one symbol's times in place, and counts those in an hour that the clocks repeat.
   * They belong to its first pass until the clock steps back by `leastStep` or more.
   */
  toUtc(time: BigInt64Array, leastStep: bigint, fileName: string): number {
    if (this.name === "UTC") return 0;
    let rule: DayRule | undefined;
    let [previous, repeatedAt]: (bigint | undefined)[] = [];
    let repeated = 0;
    for (let i = 0; i < time.length; i++) {
      const local = time[i] ?? 0n;
      if (!rule || local < rule.start || local >= rule.end) rule = this.ruleFor(local);
      const { before, after, change } = rule;
      const fitsBefore = before === after || local - before < change;
      const fitsAfter = before !== after && local - after >= change;
      if (fitsBefore && fitsAfter) {
        repeated++;
        if (previous !== undefined && previous - after >= change && previous - local >= leastStep)
          repeatedAt = change;
      } else if (!fitsBefore && !fitsAfter && local !== rule.start) {
        // A bare date is let through: some zones skip midnight itself.
        throw new InputError(
          `${fileName} has the time ${formatIso(local).slice(0, 19)}, which the clocks of ${this.name} skipped. Check data.time_zone.`,
          "data.time_zone",
        );
      }
      time[i] = local - (fitsAfter && (!fitsBefore || repeatedAt === change) ? after : before);
      previous = local;
    }
    return repeated;
  }

  /** The offset from UTC as the day `first` begins, and each change of it up to the day `last`. */
  changes(first: number, last: number): { from: BigInt64Array; offset: BigInt64Array } {
    const [from, offset] = [[first * DAY_SECONDS], [this.offsetAt(first * DAY_SECONDS)]];
    for (let start = first * DAY_SECONDS; start <= last * DAY_SECONDS; start += DAY_SECONDS) {
      const differs = (step: number): boolean => this.offsetAt(start + step) !== offset.at(-1);
      if (!differs(DAY_SECONDS)) continue;
      const change = start + firstIndexWhere(DAY_SECONDS, differs);
      from.push(change);
      offset.push(this.offsetAt(change));
    }
    return { from: BigInt64Array.from(from, nanoseconds), offset: BigInt64Array.from(offset, nanoseconds) };
  }

  private offsetAt(seconds: number): number {
    const text = this.format.format(seconds * 1000);
    const [, sign, hours = 0, minutes = 0, rest = 0] = /GMT([-+−])(\d+):(\d+)(?::(\d+))?/.exec(text) ?? [];
    return (sign === "+" ? 1 : -1) * (Number(hours) * 3600 + Number(minutes) * 60 + Number(rest));
  }

  private ruleFor(local: bigint): DayRule {
    const start = Math.floor(toMilliseconds(local) / DAY_MILLISECONDS) * DAY_SECONDS;
    let rule = this.rules.get(start);
    if (!rule) {
      const from = start - DAY_SECONDS;
      const [before, after] = [this.offsetAt(from), this.offsetAt(from + 3 * DAY_SECONDS)];
      const wait =
        before === after
          ? 0
          : firstIndexWhere(3 * DAY_SECONDS, (step) => this.offsetAt(from + step) !== before);
      rule = {
        start: nanoseconds(start),
        end: nanoseconds(start + DAY_SECONDS),
        before: nanoseconds(before),
        after: nanoseconds(after),
        change: nanoseconds(from + wait),
      };
      this.rules.set(start, rule);
    }
    return rule;
  }
}

/** Asking is slow, and a recipe is read at every step of a drag. */
const knownZones = new Set(["UTC"]);

export function isTimeZone(timeZone: string): boolean {
  try {
    if (!knownZones.has(timeZone)) new Intl.DateTimeFormat("en-US", { timeZone });
    knownZones.add(timeZone);
    return true;
  } catch {
    return false;
  }
}
