const [SECOND, MINUTE, HOUR, DAY] = [1000, 60_000, 3_600_000, 86_400_000];
const MONTH = 30.44 * DAY;
const MONTHS = ["Jan", "Feb", "Mar", "Apr", "May", "Jun", "Jul", "Aug", "Sep", "Oct", "Nov", "Dec"];

const STEPS = [
  ...[1, 5, 10, 50, 100, 500],
  ...[1, 2, 5, 15, 30].map((n) => n * SECOND),
  ...[1, 2, 5, 10, 15, 30].map((n) => n * MINUTE),
  ...[1, 2, 3, 6, 12].map((n) => n * HOUR),
  ...[1, 2, 7, 14].map((n) => n * DAY),
  ...[1, 2, 3, 6, 12, 24, 60, 120, 240].map((n) => n * MONTH),
];

function periodOf(time: number, step: number): number {
  if (step < MONTH) return Math.floor(time / step);
  const date = new Date(time);
  const month = date.getUTCFullYear() * 12 + date.getUTCMonth();
  return Math.floor(month / Math.round(step / MONTH));
}

/** Names the largest unit that changed since `previous`. */
function labelOf(time: number, previous: number, step: number): string {
  const [date, before] = [new Date(time), new Date(previous)];
  const month = MONTHS[date.getUTCMonth()] ?? "";
  if (date.getUTCFullYear() !== before.getUTCFullYear()) return String(date.getUTCFullYear());
  if (step >= MONTH) return month;
  if (periodOf(time, DAY) !== periodOf(previous, DAY)) return `${date.getUTCDate()} ${month}`;
  // A point that spans the start of a period is labelled with that round time; one after a gap, with its own.
  const start = periodOf(time, step) * step;
  return new Date(start - previous <= step ? start : time)
    .toISOString()
    .slice(11, step < SECOND ? 23 : step < MINUTE ? 19 : 16);
}

/**
 * Labels for an axis whose points are evenly spaced but whose times, in ms, are not: at most `most`,
 * by index, each on the first point of a round period of the clock.
 */
export function timeLabels(times: readonly number[], most: number): Map<number, string> {
  const startsFor = (step: number): number[] =>
    times.flatMap((time, i) => (periodOf(time, step) === periodOf(times[i - 1] ?? time, step) ? [] : [i]));
  const shortest = ((times.at(-1) ?? 0) - (times[0] ?? 0)) / (most * 50);
  const step =
    STEPS.find((candidate) => candidate >= shortest && startsFor(candidate).length <= most) ?? Infinity;
  return new Map(startsFor(step).map((i) => [i, labelOf(times[i] ?? 0, times[i - 1] ?? 0, step)]));
}
