// What all samplers share: a cut of the rows, a size that can be found from the data, and the last bar.
import type { Bars } from "#kernel-exports";
import { at, concatenate } from "../../core/columns.ts";
import type { Notice } from "../../core/errors.ts";
import type { Method, MethodInfo } from "../method.ts";
import { type Params, type ParamValue, type ParamValues, type ValuesOf, flag, number } from "../params.ts";
import type { Tape } from "../tape.ts";
import { findSize, targetBarCount } from "./sizing.ts";

/** Where bars end, each one past its last row. */
export interface Cut {
  ends: Int32Array;
  /** Where bars are stamped by the clock and not by their rows. These include the unfinished bar. */
  stamps?: Pick<Bars, "openTime" | "closeTime">;
  /** One value a finished bar, by column name. */
  diagnostics?: Record<string, Float64Array>;
}

export interface Sampling {
  bars: Bars;
  /** Fewer than all the bars when the unfinished one is kept. */
  finished: number;
  diagnostics: Record<string, Float64Array>;
}

interface SamplerDeclaration<P extends Params, Values> extends MethodInfo<P> {
  size: {
    /** A size for about `count` bars. */
    guess: (tape: Tape, count: number, given: Partial<Values>) => number;
    /** The automatic values for a size. */
    values: (size: number, given: Partial<Values>) => Partial<Record<keyof Values, ParamValue>>;
    /** Automatic values that follow the size, whether it was found or set. */
    bounds?: (values: Partial<Values>) => Partial<Values>;
    /** Whether the guess will do when no number of bars was asked for. */
    isClose?: boolean;
  };
  /** Automatic values that do not depend on the size. */
  suggest?: (tape: Tape) => Partial<Values>;
  cut: (tape: Tape, values: Values) => Cut;
  review?: (tape: Tape, values: Values, sampling: Sampling) => Notice[];
}

/** The names under which samplers take their size. */
const SIZES = ["threshold", "interval", "expected_ticks"];

const SHARED = {
  bars_per_day: number({
    title: "About this many per day",
    help: "Finds the size that gives this many bars for each date with data. A size that is set takes precedence.",
    range: [0.001, 1e9],
    unit: "bars",
    isOptional: true,
    replaces: SIZES,
  }),
  keep_unfinished: flag({
    title: "Keep the unfinished bar",
    help: "The rows after the last finished bar become one more bar. It changes as data is added, so no label ends in it.",
    default: false,
  }),
};

export function barsOf({ kernels, ticks, givenBars }: Tape, ends: Int32Array): Bars {
  return givenBars ? kernels.mergeBars(givenBars, ends) : kernels.summariseTicks(ticks, ends);
}

function assemble(
  tape: Tape,
  { ends: finished, stamps, diagnostics = {} }: Cut,
  keepsUnfinished: boolean,
): Sampling {
  const adds = keepsUnfinished && (finished.at(-1) ?? 0) < tape.facts.rows;
  const bars = barsOf(tape, adds ? concatenate([finished, Int32Array.of(tape.facts.rows)]) : finished);
  if (stamps) {
    bars.openTime = stamps.openTime.slice(0, bars.ends.length);
    // A given bar that reaches past the interval's end is not known until its own.
    bars.closeTime = bars.closeTime.map((time, bar) =>
      time > at(stamps.closeTime, bar) ? time : at(stamps.closeTime, bar),
    );
  }
  const padded = Object.entries(diagnostics).map(
    ([name, values]) => [name, adds ? concatenate([values, Float64Array.of(NaN)]) : values] as const,
  );
  return { bars, finished: finished.length, diagnostics: Object.fromEntries(padded) };
}

export function sampler<P extends Params>(
  declaration: SamplerDeclaration<P, ValuesOf<P>>,
): Method<Tape, Sampling> {
  // Values are checked against `params` when a recipe is read, so their type can be forgotten here.
  const { size, suggest, cut, ...info } = declaration as unknown as SamplerDeclaration<Params, ParamValues>;
  const found = new WeakMap<Tape, Map<string, ParamValues>>();

  function sizeValues(tape: Tape, given: ParamValues, searches: boolean): ParamValues {
    const perDay = given.bars_per_day as number | undefined;
    const count = targetBarCount(tape, perDay);
    const guess = size.guess(tape, count, given);
    if (!searches || (size.isClose && perDay === undefined)) return size.values(guess, given);
    const countAt = (candidate: number): number => {
      const sized = { ...size.values(candidate, given), ...given };
      return cut(tape, { ...size.bounds?.(sized), ...sized }).ends.length;
    };
    return size.values(findSize(countAt, guess, count), given);
  }

  return {
    ...info,
    params: { ...info.params, ...SHARED },
    suggest(tape, choice) {
      // The search ignores a size that is set, so dragging the size does not repeat it.
      const others = Object.fromEntries(
        Object.entries({ ...suggest?.(tape), ...choice }).filter(([name]) => !SIZES.includes(name)),
      );
      // Beside a size that is set, the automatic one only centres the slider, and a guess will do.
      const searches = Object.keys(size.values(1, others)).some((name) => choice[name] === undefined);
      // A size that was found stays the centre, or the slider would shift under the first drag.
      const keyOf = (searched: boolean): string => JSON.stringify([others, searched]);
      const known = found.get(tape) ?? new Map<string, ParamValues>();
      const values =
        known.get(keyOf(true)) ?? known.get(keyOf(searches)) ?? sizeValues(tape, others, searches);
      found.set(tape, known.set(keyOf(searches), values));
      return { ...suggest?.(tape), ...values, ...size.bounds?.({ ...values, ...choice }) };
    },
    run: (tape, values) => assemble(tape, cut(tape, values), values.keep_unfinished === true),
  };
}
