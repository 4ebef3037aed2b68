// Events that the user brings: a list of times, or a column of marks or times.
import type { Bars } from "#kernel-exports";
import { at, firstIndexWhere, indices, lastOf } from "../../core/columns.ts";
import { InputError, type Notice } from "../../core/errors.ts";
import { counted, quoted, withCommas } from "../../core/text.ts";
import { NANOSECONDS } from "../../core/time.ts";
import { choice, column, times } from "../params.ts";
import { type EventInput, eventFilter } from "./filter.ts";
import { readTimeList } from "./time-list.ts";

interface Wanted {
  time: bigint;
  /** The first bar at whose close the time is known. */
  knownAt: number;
}

interface Placed {
  events: Int32Array;
  notices: Notice[];
}

function isWithin({ openTime, closeTime }: Bars, time: bigint): boolean {
  return closeTime.length > 0 && time >= at(openTime, 0) && time <= lastOf(closeTime);
}

/** Each time goes to the first bar that closes at or after it. */
function place(bars: Bars, wanted: readonly Wanted[]): Placed {
  const { closeTime } = bars;
  const inside = wanted.filter(({ time, knownAt }) => isWithin(bars, time) && knownAt < closeTime.length);
  let postponed = 0;
  const chosen = inside.map(({ time, knownAt }) => {
    const bar = firstIndexWhere(closeTime.length, (i) => at(closeTime, i) >= time);
    postponed += Number(time < at(bars.openTime, knownAt));
    return Math.max(bar, knownAt);
  });
  const events = Int32Array.from(new Set(chosen)).sort();
  const remarks: [count: number, level: Notice["level"], text: string][] = [
    [wanted.length - inside.length, "warning", "fell outside the data's bars, and made no event."],
    [inside.length - events.length, "info", "shared a bar with another, and made no event of their own."],
    [postponed, "warning", "stood in a row of a later bar, and moved to that bar, when they became known."],
  ];
  const notices = remarks
    .filter(([count]) => count > 0)
    .map(([count, level, text]) => ({
      level,
      message: `Of ${counted(wanted.length, "event time")}, ${withCommas(count)} ${text}`,
    }));
  return { events, notices };
}

/** Files of bars are mostly stamped at the open, and a list copied from such stamps would enter a bar early. */
function stampNotices(bars: Bars, wanted: readonly Wanted[]): Notice[] {
  const opens = new Set(bars.openTime);
  if (!wanted.every(({ time }) => opens.has(time) || !isWithin(bars, time))) return [];
  const message =
    "Every event time in the data is a bar's open, so trades enter before that bar. If the times come from those bars' own values, that looks ahead: give their close times.";
  return [{ level: "warning", message }];
}

function placeList({ tape, bars }: EventInput, list: string): Placed {
  const wanted = Array.from(readTimeList(list) ?? [], (time) => ({ time, knownAt: 0 }));
  if (wanted.length === 0) {
    throw new InputError(
      "events.times is empty: choose a file of times, or give --events FILE.",
      "events.times",
    );
  }
  const { events, notices } = place(bars, wanted);
  if (tape.givenBars && events.length > 0) notices.push(...stampNotices(bars, wanted));
  return { events, notices };
}

export const fromTimes = eventFilter({
  id: "times",
  title: "Times from a file",
  help: "A trade is entered at the first close at or after each time.",
  needs: [],
  params: {
    times: times({
      title: "Times",
      help: "One time a line, or a table with a column of times. They are kept in the recipe, and so in the link.",
      default: "",
    }),
  },
  run: (input, values) => placeList(input, values.times).events,
  review: (input, values) => placeList(input, values.times).notices,
});

/** From 1973 on, an epoch's size tells whether it counts seconds, ms, µs or ns. */
function epochTime(value: number): bigint | undefined {
  const perSecond = [1, 1e3, 1e6, 1e9].find((scale) => value >= 1e8 * scale && value < 9e9 * scale);
  return perSecond === undefined ? undefined : BigInt(Math.round(value * (1e6 / perSecond))) * NANOSECONDS.us;
}

const isMark = (value: number): boolean => value !== 0 && !Number.isNaN(value);

function holdsTimes({ bars, cells }: EventInput): boolean {
  let within = 0;
  let marks = 0;
  for (const value of cells.values) {
    if (!isMark(value)) continue;
    const time = epochTime(value);
    if (time === undefined) return false;
    marks++;
    within += Number(isWithin(bars, time));
  }
  return 2 * within > marks;
}

function placeColumn({ bars, cells: { values, ends } }: EventInput, name: string): Placed {
  const rows = indices(values.length).filter((row) => isMark(at(values, row)));
  const wanted = Array.from(rows, (row) => {
    const time = epochTime(at(values, row));
    if (time !== undefined)
      return { time, knownAt: firstIndexWhere(ends.length, (bar) => at(ends, bar) > row) };
    throw new InputError(
      `events.holds is times, but column ${quoted(name)} holds ${values[row]}, which is no time from 1973 on.`,
      "events.holds",
    );
  });
  return place(bars, wanted);
}

function markedBars({ cells: { values, ends } }: EventInput): Int32Array {
  return indices(ends.length).filter((bar) => values.subarray(ends[bar - 1] ?? 0, ends[bar]).some(isMark));
}

export const fromColumn = eventFilter({
  id: "column",
  title: "From a column",
  help: "A trade is entered wherever a column is known and not zero, or at the times that it holds.",
  needs: [],
  params: {
    column: column({ title: "Event column", help: "A column of your file, or a bar metric." }),
    holds: choice({
      title: "It holds",
      help: "A mark makes an event of its own bar. A time makes one of the first bar that closes at or after it, but not before its own row.",
      options: { marks: "Marks", times: "Times" },
    }),
  },
  suggest: (input) => ({ holds: holdsTimes(input) ? ("times" as const) : ("marks" as const) }),
  run: (input, { column, holds }) =>
    holds === "times" ? placeColumn(input, column).events : markedBars(input),
  review: (input, { column, holds }) => (holds === "times" ? placeColumn(input, column).notices : []),
});
