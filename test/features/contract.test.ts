// What every declared feature must hold to. A new feature is checked here without a line being added.
import { expect, test } from "vitest";
import { InputError } from "../../src/core/errors.ts";
import type { Feature } from "../../src/methods/features/feature.ts";
import { features } from "../../src/methods/features/index.ts";
import { defaultsOf } from "../../src/methods/method.ts";
import { MARKET, type Market, computeOn, firstBars, mapMarket } from "./market.ts";

const PRICES = /^(open|high|low|close|bid|ask|benchmark|dollarValue)$/;
const SIZES = /olume$|Size$|dollarValue/;
const changed = (names: RegExp, change: (value: number, bar: number) => number, market = MARKET) =>
  mapMarket(market, (values, name) => (names.test(name) ? values.map(change) : values));

const isConstant = (values: Float64Array) => new Set(values.filter(Number.isFinite)).size < 2;

const HOSTILE = [
  changed(PRICES, () => 100_000.1),
  changed(SIZES, (size, bar) => (bar < 30 ? size : 0)),
  changed(PRICES, (price, bar) => (bar % 9 === 0 ? 0 : price - 100)),
  changed(/^(high|close|volume)$/, (value, bar) => (bar % 17 === 5 ? NaN : value)),
  changed(/^(?!.*Time)/, () => NaN),
].map((market) => firstBars(320, market));
/** Powers of two change no rounding. */
const RESCALED = changed(
  SIZES,
  (size) => 4 * size,
  changed(PRICES, (price) => 8 * price),
);

/** The defaults, then each option of a choice, each flag turned, and each whole number at its least and at 7. */
function settingsOf({ params }: Feature) {
  const columns = Object.entries(params).filter(
    ([, { kind, isOptional }]) => kind === "column" && !isOptional,
  );
  const defaults = {
    ...Object.fromEntries(columns.map(([name]) => [name, "benchmark"])),
    ...defaultsOf(params),
  };
  const varied = Object.entries(params).flatMap(([name, param]) => {
    const values = {
      choice: () => Object.keys(param.options),
      flag: () => [!param.default],
      integer: () =>
        [param.range[0], 7].filter((value) => value >= param.range[0] && value <= param.range[1]),
    }[param.kind]?.();
    return (values ?? [])
      .filter((value) => value !== defaults[name])
      .map((value) => ({ ...defaults, [name]: value }));
  });
  return [defaults, ...varied];
}

const same = (start: Float64Array, whole: Float64Array) =>
  start.every((value, bar) => Object.is(value, whole[bar]));
const near = (a: Float64Array, b: Float64Array) =>
  a.every(
    (value, bar) => Object.is(value, b[bar]) || Math.abs(value - b[bar]) <= 1e-9 * (1 + Math.abs(value)),
  );

function breachesAt(feature: Feature, params, isDefault: boolean) {
  const run = (market: Market) => computeOn(market, feature, params);
  const outputs = run(MARKET);
  const warmUp = feature.warmUp(params);
  const counts = [0, 1, 2, warmUp, warmUp + 1, warmUp + 2, warmUp + 13, ...(isDefault ? [333] : [])];
  const starts = counts.map((count) => run(firstBars(count)));
  const firstKnown = outputs.map((values) => values.findIndex(Number.isFinite));
  const hostile = HOSTILE.map(run).flat();
  const holds = {
    outputs: outputs.length === (feature.outputs?.(params)?.length ?? 1),
    aligned:
      starts.every((start, i) => start.every(({ length }) => length === counts[i])) &&
      hostile.every(({ length }) => length === 320),
    causal: starts.every((start) => start.every((values, i) => same(values, outputs[i]))),
    // With the least periods, tied prices can leave a ratio unknown for a bar or two more.
    warmUp: isDefault
      ? Math.max(...firstKnown) === warmUp && !firstKnown.includes(-1)
      : firstKnown.some((bar) => bar >= warmUp || bar < 0) && Math.max(...firstKnown) <= warmUp + 3,
    finite: hostile.every((values) => !values.map(Math.abs).includes(Infinity)),
    repeatable: !isDefault || run(MARKET).every((values, i) => same(values, outputs[i])),
    scale:
      !isDefault ||
      outputs.every(isConstant) ||
      run(RESCALED).every((values, i) => near(values, outputs[i])) === (feature.scale === "free"),
  };
  return Object.entries(holds).flatMap(([clause, held]) =>
    held ? [] : [isDefault ? clause : `${clause} at ${JSON.stringify(params)}`],
  );
}

function breaches(feature: Feature) {
  return settingsOf(feature).flatMap((params, i) => {
    try {
      return breachesAt(feature, params, i === 0);
    } catch (error) {
      // Values that are each in range may still not fit together.
      if (i > 0 && error instanceof InputError) return [];
      throw error;
    }
  });
}

// Those that read ticks or SQL need real data: see look-ahead.test.ts.
test.each(features.filter(({ reads }) => !reads))(
  "$id is aligned, causal, repeatable, finite, and true to its warm-up and scale",
  (feature) => {
    expect(breaches(feature)).toEqual([]);
  },
);

let calls = 0;
const FAULTS: [fault: string, clause: string, run: Feature["run"]][] = [
  ["peeks at the next bar", "causal", ({ close }) => close.map((now, i) => close[i + 1] ?? now)],
  ["scales by the whole file", "causal", ({ close }) => close.map((now) => (now * now) / Math.max(...close))],
  ["adds a row", "aligned", ({ close }) => Float64Array.of(...close, NaN)],
  ["starts late", "warmUp", ({ close }) => close.map((now, i) => (i > 0 ? now : NaN))],
  ["remembers its last call", "repeatable", ({ close }) => close.with(0, ++calls)],
  ["is scale-free unawares", "scale", ({ close }) => close.map((now) => now / close[0])],
];

test.each(FAULTS)("the contract catches a feature that %s", (_fault, clause, run) => {
  const guarded = (input) => (input.close.length > 0 ? run(input, {}) : input.close);
  expect(
    breaches({ params: {}, inputs: ["close"], scale: "units", warmUp: () => 0, run: guarded }),
  ).toContain(clause);
});

test("no two features share a name or an alias", () => {
  const names = features.flatMap(({ id, aliases = [] }) => [id, ...aliases]);
  expect([...new Set(names)]).toEqual(names);
});
