// Random tapes. Prices and sizes are whole tenths, so the reference can count in exact integers while
// the kernels meet decimals that binary cannot hold, and ties with thresholds and barriers are common.
import fc from "fast-check";
import { SECOND, type Trade } from "./market.ts";
import type { BarRule } from "./reference/bars.ts";
import type { LabelRule } from "./reference/labels.ts";

const tenths = (min: number, max: number) => fc.integer({ min, max }).map((count) => count / 10);

const step = fc.record({
  wait: fc.constantFrom(0n, 0n, 0n, 1n, SECOND - 1n, SECOND, SECOND, SECOND, 2n * SECOND, 60n * SECOND),
  move: fc.constantFrom(0, 0, 1, -1, 1, -1, 2, -2, 5, -5),
  size: tenths(0, 12),
  side: fc.constantFrom(1, -1, 0),
});

const length = (minLength: number, maxLength: number) =>
  fc.array(step, { minLength, maxLength, size: "max" });

/** Tied times, gaps, flat prices, times before 1970, no sizes, no sides, and zero to two ticks. */
const tapes: fc.Arbitrary<Trade[]> = fc
  .record({
    steps: fc.oneof({ weight: 1, arbitrary: length(0, 2) }, { weight: 9, arbitrary: length(20, 120) }),
    start: fc.constantFrom(0n, -30n * SECOND, -1_000_000_007n * SECOND - 3n, 1_735_689_600n * SECOND),
    level: fc.constantFrom(11, 100, 1000, 654_321),
    moving: fc.constantFrom(1, 1, 1, 1, 1, 1, 1, 0),
    sized: fc.constantFrom(true, true, true, false),
    sided: fc.boolean(),
  })
  .map(({ steps, start, level, moving, sized, sided }) => {
    let [time, price] = [start, level];
    return steps.map(({ wait, move, size, side }) => {
      time += wait;
      price = Math.max(1, price + move * moving);
      return { time, price: price / 10, size: sized ? size : undefined, side: sided ? side : undefined };
    });
  });

const seconds = (max: number) => fc.integer({ min: 1, max }).map((count) => `${count}s`);

function barRules(trades: Trade[]): fc.Arbitrary<BarRule> {
  const rules: fc.Arbitrary<BarRule>[] = [
    fc.record({ method: fc.constant("tick"), threshold: fc.integer({ min: 1, max: 7 }) }),
    fc.record({ method: fc.constant("time"), interval: seconds(7) }),
    fc.constant({ method: "as_is" }),
  ];
  if (trades.some(({ size = 0 }) => size > 0)) {
    const price = Math.round(trades[0].price * 10);
    const value = fc.integer({ min: 1, max: 30 }).map((size) => (size * price) / 100);
    rules.push(fc.record({ method: fc.constant("volume"), threshold: tenths(1, 30) }));
    rules.push(fc.record({ method: fc.constant("dollar"), threshold: value }));
  }
  return fc.oneof(...rules);
}

export const sampledTapes = tapes.chain((trades) =>
  fc.record({ trades: fc.constant(trades), bars: barRules(trades) }),
);

const WIDTHS = {
  price: tenths(1, 12),
  fraction: fc.constantFrom(0.000_005, 0.001, 0.002, 0.005, 0.01, 0.02, 0.1),
  volatility: fc.constantFrom(0.37, 0.93, 1.71, 2.9),
  atr: fc.constantFrom(0.5, 1, 1.5, 2),
};

export function labelRules(...paths: LabelRule["path"][]): fc.Arbitrary<LabelRule> {
  return fc.constantFrom("price", "fraction", "volatility", "atr").chain((unit) =>
    fc.record({
      unit: fc.constant(unit),
      take_profit: WIDTHS[unit],
      stop_loss: WIDTHS[unit],
      horizon: fc.oneof(fc.integer({ min: 1, max: 8 }), seconds(12), fc.constant("70s")),
      side: fc.constantFrom("long", "short"),
      path: fc.constantFrom(...paths),
      volatility_span: fc.constantFrom(2, 3, 5, 20),
      atr_period: fc.constantFrom(1, 2, 4),
    }),
  );
}

const pick = fc.constantFrom;
const oftenOff = <T>(value: fc.Arbitrary<T>) => fc.oneof(value, value, pick("off"));
const rarely = (name: string) => pick(name, undefined, undefined, undefined, undefined);

/** Every option of the triple barrier. The columns are those of `barrierColumns`. */
export function barrierRules(...paths: LabelRule["path"][]): fc.Arbitrary<LabelRule> {
  const options = (plain: LabelRule) =>
    fc.record({
      take_profit: oftenOff(WIDTHS[plain.unit]),
      stop_loss: oftenOff(WIDTHS[plain.unit]),
      trailing_stop: fc.oneof(WIDTHS[plain.unit], pick("off")),
      trail_in_proportion: fc.boolean(),
      horizon: oftenOff(pick(plain.horizon)),
      side: pick("long", "short", "none", "column"),
      side_column: pick("lean"),
      take_profit_column: rarely("gain"),
      stop_loss_column: rarely("loss"),
      trailing_stop_column: rarely("loss"),
      horizon_column: rarely("hold"),
      min_width: pick(0, 0, 0.0031, 0.021),
      when_narrower: pick("widen", "widen", "skip"),
      entry: pick("close", "next_open"),
      fill: pick("observed", "barrier"),
      both_touched: pick("order", "stop_loss", "take_profit"),
      use_opens: fc.boolean(),
      touch_time: pick("close", "extreme"),
      late_bar: fc.boolean(),
      timeout: pick("zero", "sign"),
      target: pick("class", "hours"),
      fee: pick(0, 7.5),
      slippage: pick(0, 2),
    });
  return labelRules(...paths)
    .chain((plain) => options(plain).map((more) => ({ ...plain, ...more }) as LabelRule))
    .filter(({ take_profit, horizon }) => take_profit !== "off" || horizon !== "off");
}

/** A bar's value in each column that a rule can name. Some are unknown, zero or below zero. */
export const barrierColumns = (bar: number) => ({
  gain: [0.1, 0.3, 0.02, 1, NaN, 0.2, 0][bar % 7],
  loss: [0.2, 0.01, 0.5, 0.1, 0.3, 0.4, 0.1, 0.02, 2, 0.2, -1][bar % 11],
  hold: [1, 4, 2.7, 9, 3, 0.5, 6, 2, NaN][bar % 9],
  lean: [1, -1, 0.3, -2, 0, 1, -1, NaN][bar % 8],
});

/** The same draws on every run, from the whole of each range. */
export const seeded = (numRuns: number) => ({ seed: 20_240_101, numRuns, unbiased: true });
