import { at } from "../../core/columns.ts";
import { sumOf } from "../../core/statistics.ts";
import { ROUND_DURATIONS, durationOf, formatDuration, parseDuration } from "../../core/time.ts";
import { methodsOf } from "../method.ts";
import { type NumberParam, duration, integer, number, timeZone } from "../params.ts";
import type { Tape } from "../tape.ts";
import { cutByClock } from "./clock.ts";
import { type Sampling, barsOf, sampler } from "./sampler.ts";
import { SIZE_RANGE, roundedSize } from "./sizing.ts";

function totalPerBar(title: string, unit: string): NumberParam {
  return number({
    title,
    help: "The row that reaches this total closes the bar and belongs to it whole.",
    range: SIZE_RANGE,
    unit,
  });
}

export function totalDollars(tape: Tape): number {
  const { givenBars, facts } = tape;
  if (facts.rows === 0) return 0;
  if (givenBars) return sumOf(givenBars.close, (close, bar) => close * at(givenBars.volume, bar));
  return at(barsOf(tape, Int32Array.of(facts.rows)).dollarValue, 0);
}

export const dollarBars = sampler({
  id: "dollar",
  title: "Dollar",
  help: "A bar closes once a set value, price times size, has traded.",
  needs: ["volume", "positive_prices"],
  params: { threshold: totalPerBar("Value per bar", "value") },
  size: {
    guess: (tape, count) => roundedSize(totalDollars(tape) / count, 2),
    values: (threshold) => ({ threshold }),
    isClose: true,
  },
  cut: ({ kernels, ticks, givenBars }, { threshold }) => ({
    ends: kernels.cutByDollars(givenBars?.close ?? ticks.price, givenBars?.volume ?? ticks.size, threshold),
  }),
});

export const volumeBars = sampler({
  id: "volume",
  title: "Volume",
  help: "A bar closes once a set quantity has traded.",
  needs: ["volume"],
  params: { threshold: totalPerBar("Volume per bar", "size") },
  size: {
    guess: ({ facts }, count) => roundedSize((facts.totalVolume ?? 0) / count, 2),
    values: (threshold) => ({ threshold }),
    isClose: true,
  },
  cut: ({ kernels, ticks, givenBars }, { threshold }) => ({
    ends: kernels.cutByVolume(givenBars?.volume ?? ticks.size, threshold),
  }),
});

export const tickBars = sampler({
  id: "tick",
  title: "Tick",
  help: "A bar closes after a set number of trades.",
  needs: ["ticks"],
  params: {
    threshold: integer({
      title: "Ticks per bar",
      help: "How many trades each bar holds.",
      range: [1, 1_000_000_000],
      unit: "ticks",
    }),
  },
  size: {
    guess: ({ facts }, count) => roundedSize(facts.rows / count, 2),
    values: (size) => ({ threshold: Math.max(1, Math.round(size)) }),
    isClose: true,
  },
  cut: ({ kernels, facts }, { threshold }) => ({ ends: kernels.cutByTicks(facts.rows, threshold) }),
});

export const timeBars = sampler({
  id: "time",
  title: "Time",
  help: "A bar covers a fixed interval of the clock. Intervals without trades are left out.",
  needs: [],
  params: {
    interval: duration({
      title: "Interval",
      help: "A bar includes its start and excludes its end, and is known at its end.",
    }),
    time_zone: timeZone({
      title: "Days follow",
      help: "Bars of whole days or weeks start at midnight in this zone. It is the data's zone unless you set it.",
      appliesWhen: ({ interval }) => (parseDuration(String(interval)) ?? 1n) % durationOf("1d") === 0n,
    }),
  },
  suggest: (tape) => ({ time_zone: tape.timeZone }),
  size: {
    guess: ({ facts }, count) => {
      const wanted = Number(facts.lastTime - facts.firstTime) / count;
      return Number(durationOf(ROUND_DURATIONS.findLast((text) => durationOf(text) <= wanted) ?? "1ms"));
    },
    values: (nanoseconds) => {
      const round = ROUND_DURATIONS.find(
        (text) => Math.abs(Number(durationOf(text)) / nanoseconds - 1) < 0.03,
      );
      return { interval: round ?? formatDuration(BigInt(Math.ceil(Math.min(nanoseconds, 3e17)))) };
    },
    isClose: true,
  },
  cut: (tape, values) => cutByClock(tape, durationOf(values.interval), values.time_zone),
});

export const barsAsGiven = methodsOf<Tape, Sampling>()({
  id: "as_is",
  title: "As given",
  help: "Each row of the file is a bar.",
  needs: [],
  params: {},
  run: (tape) => ({
    bars: tape.givenBars ?? barsOf(tape, tape.kernels.cutByTicks(tape.facts.rows, 1)),
    finished: tape.facts.rows,
    diagnostics: {},
  }),
});
