// Imbalance and run bars, each by ticks, volume or dollars.
import { Adaptation, Measure } from "#kernel-exports";
import type { Notice } from "../../core/errors.ts";
import { wholePercent } from "../../core/text.ts";
import type { Method } from "../method.ts";
import type { Need } from "../needs.ts";
import { type Param, type ParamValues, type Params, choice, flag, integer, number } from "../params.ts";
import type { Tape } from "../tape.ts";
import { type Sampling, sampler } from "./sampler.ts";
import { SIZE_RANGE } from "./sizing.ts";
import { totalDollars } from "./standard.ts";

const ADAPTATIONS = { fixed: Adaptation.Fixed, ewma: Adaptation.Ewma, window: Adaptation.Window };
const MOST_TICKS = 1_000_000_000;
/** Automatic bounds lie this factor to either side of the expected length. */
const BOUND = 5;

const MEASURES: Record<
  string,
  { code: number; title: string; what: string; unit: string; needs: Need[]; total: (tape: Tape) => number }
> = {
  tick: {
    code: Measure.Ticks,
    title: "Tick",
    what: "trades",
    unit: "ticks",
    needs: ["ticks"],
    total: ({ facts }) => facts.rows,
  },
  volume: {
    code: Measure.Volume,
    title: "Volume",
    what: "volume",
    unit: "size",
    needs: ["ticks", "volume"],
    total: ({ facts }) => facts.totalVolume ?? 0,
  },
  dollar: {
    code: Measure.Dollars,
    title: "Dollar",
    what: "value",
    unit: "value",
    needs: ["ticks", "volume", "positive_prices"],
    total: totalDollars,
  },
};

const when = (...modes: string[]): Pick<Param, "appliesWhen"> => ({
  appliesWhen: ({ adapt }: ParamValues) => modes.includes(String(adapt)),
});
const ticks = { range: [1, MOST_TICKS], unit: "ticks", ...when("ewma", "window") } as const;

const ADAPTIVE_PARAMS = {
  expected_ticks: integer({
    title: "Expected length",
    help: "The first guess at a bar's length, which later bars revise.",
    ...ticks,
  }),
  min_ticks: integer({
    title: "Shortest bar",
    help: "No bar closes sooner, so a collapsed threshold cannot flood the data with bars.",
    ...ticks,
  }),
  max_ticks: integer({
    title: "Longest bar",
    help: "A bar closes here at the latest, so a runaway threshold cannot swallow the data.",
    ...ticks,
  }),
  alpha: number({
    title: "Learning rate",
    help: "The weight of the newest bar in each expectation.",
    unit: "a bar",
    range: [1e-6, 1],
    slider: [0.005, 0.505],
    default: 0.1,
    ...when("ewma"),
  }),
  warmup_bars: integer({
    title: "Warm-up",
    help: "Bars that close before the expectations start to move.",
    range: [0, 100_000],
    slider: [0, 100],
    default: 10,
    unit: "bars",
    ...when("ewma"),
  }),
  adapt_length: flag({
    title: "Revise the expected length",
    help: "Without this only the flow's expectations move, which is far more stable.",
    default: true,
    ...when("ewma"),
  }),
};

const BUY_SHARE = number({
  title: "First buy share",
  help: "The first guess at the share of buys. Left empty, the first bar has the expected length and measures it.",
  unit: "× trades",
  range: [0, 1],
  slider: [0, 1],
  isOptional: true,
  ...when("ewma"),
});

const WINDOW_PARAMS = {
  tick_window: integer({
    title: "Flow window",
    help: "The latest trades, whose mean signed flow sets the threshold.",
    range: [1, 10_000_000],
    slider: [10, 5000],
    default: 1000,
    unit: "ticks",
    ...when("window"),
  }),
  bar_window: integer({
    title: "Length window",
    help: "The latest bars, whose mean length is the expected one.",
    range: [1, 100_000],
    slider: [1, 100],
    default: 10,
    unit: "bars",
    ...when("window"),
  }),
};

/** Above this share of bars at a bound, or far from the expected length, the threshold no longer decides. */
const UNSTABLE_SHARE = 0.25;

function instability({ facts }: Tape, values: ParamValues, { bars, finished }: Sampling): Notice[] {
  if (values.adapt === "fixed") return [];
  const [expected, shortest, longest] = [values.expected_ticks, values.min_ticks, values.max_ticks].map(
    Number,
  ) as [number, number, number];
  const lengths = bars.ticks.subarray(0, finished);
  const tail = facts.rows - (bars.ends[finished - 1] ?? 0);
  const isLong = (length: number): boolean => length >= Math.min(longest, 10 * expected);
  const short = lengths.filter((length) => length <= Math.max(shortest, expected / 10)).length / finished;
  const long =
    lengths.filter(isLong).reduce((total, length) => total + length, isLong(tail) ? tail : 0) / facts.rows;

  const fix = { title: "Use a fixed threshold", section: "bars", values: { adapt: "fixed" } };
  const stuck =
    finished > 20 &&
    lengths.every((length, bar) => bar < 2 || Math.abs(length - (lengths[bar - 1] ?? 0)) <= 2);
  const causes = [
    short > UNSTABLE_SHARE && `collapsed: ${wholePercent(short)} of the bars are at or near their shortest`,
    long > UNSTABLE_SHARE &&
      `ran away: ${wholePercent(long)} of the trades are in bars at or near their longest`,
  ].filter((cause) => cause !== false);
  if (causes.length === 0 && stuck)
    causes.push("has nothing to adapt to: the flow is so regular that bars hardly differ in length");
  return causes.length === 0
    ? []
    : [{ level: "warning", message: `The adaptive threshold ${causes.join(", and ")}.`, fix }];
}

function flowSampler(
  measure: string,
  { code, title, what, unit, needs, total }: (typeof MEASURES)[string],
  runs: boolean,
): Method<Tape, Sampling> {
  const options: Record<string, string> = {
    fixed: "Fixed",
    ewma: "EWMA",
    ...(!runs && { window: "Window" }),
  };
  return sampler<Params>({
    id: `${measure}_${runs ? "run" : "imbalance"}`,
    title: `${title} ${runs ? "run" : "imbalance"}`,
    help: runs
      ? `A bar closes once either side's ${what} reach${measure === "tick" ? "" : "es"} a threshold.`
      : `A bar closes once buying and selling differ by a threshold, in ${what}.`,
    needs,
    params: {
      adapt: choice({
        title: "Threshold rule",
        help: "A fixed threshold is stable. Adaptive ones follow recent bars and flow, and can run away.",
        options,
        default: "fixed",
      }),
      threshold: number({
        title: "Threshold",
        help: "The trade that reaches it closes the bar.",
        range: SIZE_RANGE,
        unit,
        ...when("fixed"),
      }),
      ...ADAPTIVE_PARAMS,
      ...(measure === "tick" && { buy_share: BUY_SHARE }),
      ...(!runs && WINDOW_PARAMS),
    },
    size: {
      guess: (tape, count, { adapt }) => {
        const length = tape.facts.rows / count;
        return adapt === "fixed"
          ? (total(tape) / tape.facts.rows) * (runs ? length / 2 : Math.sqrt(length))
          : length;
      },
      values: (size, { adapt }) => {
        const whole = Math.min(MOST_TICKS, Math.max(1, Math.round(size)));
        return adapt === "fixed"
          ? { threshold: measure === "tick" ? whole : size }
          : { expected_ticks: whole };
      },
      bounds: ({ adapt, expected_ticks: expected }) =>
        adapt === "fixed"
          ? {}
          : {
              min_ticks: Math.ceil(Number(expected) / BOUND),
              max_ticks: Math.min(MOST_TICKS, Number(expected) * BOUND),
            },
    },
    cut: (tape, values: ParamValues) => {
      const given = (name: string, otherwise: number): number => Number(values[name] ?? otherwise);
      const { ends, ...found } = tape.kernels.cutByFlow(tape.ticks, {
        measure: code,
        runs,
        adaptation: ADAPTATIONS[values.adapt as keyof typeof ADAPTATIONS],
        threshold: given("threshold", NaN),
        expectedTicks: given("expected_ticks", NaN),
        minTicks: given("min_ticks", 1),
        maxTicks: given("max_ticks", MOST_TICKS),
        alpha: given("alpha", NaN),
        warmUpBars: given("warmup_bars", 0),
        adaptsLength: values.adapt_length === true,
        buyShare: values.adapt === "ewma" ? given("buy_share", NaN) : NaN,
        tickWindow: given("tick_window", 1),
        barWindow: given("bar_window", 1),
      });
      const expectations = values.adapt !== "fixed" && {
        expected_ticks: found.expectedTicks,
        buy_probability: found.buyProbability,
      };
      return { ends, diagnostics: { ...expectations, threshold: found.threshold, theta: found.theta } };
    },
    review: instability,
  });
}

export const flowSamplers = [false, true].flatMap((runs) =>
  Object.entries(MEASURES).map(([name, measure]) => flowSampler(name, measure, runs)),
);
