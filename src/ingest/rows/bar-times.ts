// A file gives one stamp for each bar. Its other end is inferred, and where in doubt the close is late.
import { at, lastOf } from "../../core/columns.ts";
import { counted } from "../../core/text.ts";
import { NANOSECONDS, formatDuration, stepsBetween, toMilliseconds } from "../../core/time.ts";

const MEAN_MONTH = 2_629_746n * NANOSECONDS.s;

interface Spacing {
  /** For uneven bars, the longest gap. */
  interval: bigint;
  /** Set when bars follow the calendar. */
  months?: number;
  /** Completes "Each bar lasts …". */
  description: string;
}

function spacingOf(stamps: BigInt64Array): Spacing {
  const all = stepsBetween(stamps);
  const gaps = all.filter((gap) => gap > 0n).sort();
  if (gaps.length === 0) return { interval: NANOSECONDS.d, description: "1d, for want of a second stamp" };
  // A gap that makes up most of the gaps is also their median.
  const median = at(gaps, (gaps.length - 1) >> 1);
  const months = Number((median + MEAN_MONTH / 2n) / MEAN_MONTH);
  const miss = median - BigInt(months) * MEAN_MONTH;
  if (months > 0 && miss > -3n * NANOSECONDS.d && miss < 3n * NANOSECONDS.d) {
    return { interval: BigInt(months) * MEAN_MONTH, months, description: counted(months, "calendar month") };
  }
  const typical = gaps.lastIndexOf(median) - gaps.indexOf(median) + 1;
  const isEven = 2 * typical > gaps.length && all.length - gaps.length <= all.length / 100;
  return isEven
    ? { interval: median, description: formatDuration(median) }
    : { interval: lastOf(gaps), description: "from one stamp to the next, as they are uneven" };
}

function shifted(stamp: bigint, { interval, months }: Spacing, direction: 1 | -1): bigint {
  if (months === undefined) return stamp + BigInt(direction) * interval;
  // Counting from four days on keeps a stamp at a month's end (local midnight, east of UTC) at a month's end.
  const from = toMilliseconds(stamp + 4n * NANOSECONDS.d);
  const date = new Date(from);
  return stamp + BigInt(date.setUTCMonth(date.getUTCMonth() + direction * months) - from) * NANOSECONDS.ms;
}

/** A bar reaches the neighbouring stamp, unless a pause lies between. The margin covers a 25-hour day. */
function otherEnds(stamps: BigInt64Array, spacing: Spacing, direction: 1 | -1): BigInt64Array {
  const ends = new BigInt64Array(stamps.length);
  const reach = (3n * spacing.interval) / 2n;
  let neighbour: bigint | undefined;
  for (let i = direction > 0 ? stamps.length - 1 : 0; i >= 0 && i < stamps.length; i -= direction) {
    const stamp = at(stamps, i);
    if (stamps[i + direction] !== stamp) neighbour = stamps[i + direction];
    const isNear =
      neighbour !== undefined && (direction > 0 ? neighbour - stamp : stamp - neighbour) <= reach;
    ends[i] = isNear && neighbour !== undefined ? neighbour : shifted(stamp, spacing, direction);
  }
  return ends;
}

export interface BarStamps {
  at: "open" | "close";
  /** A bar that closes on a date closes at the end of that day. */
  isDateOnly: boolean;
}

export function barTimes(
  stamps: BigInt64Array,
  stamped: BarStamps,
): { openTime: BigInt64Array; closeTime: BigInt64Array; lasts: string } {
  const spacing = spacingOf(stamps);
  const lasts = spacing.description;
  if (stamped.at === "open") return { openTime: stamps, closeTime: otherEnds(stamps, spacing, 1), lasts };
  const closeTime = stamped.isDateOnly ? stamps.map((stamp) => stamp + NANOSECONDS.d) : stamps;
  return { openTime: otherEnds(closeTime, spacing, -1), closeTime, lasts };
}
