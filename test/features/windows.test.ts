// Statistics that are carried from bar to bar, against each window taken afresh.
import { describe, expect, test } from "vitest";
import { expectValues } from "../support/rows.ts";
import { MARKET, compute } from "./market.ts";

const walk = MARKET.close.slice(0, 300);
const SERIES = {
  "a random walk": walk,
  "many ties": walk.map(Math.round),
  "a fall, a flat stretch and a rise": walk.map((_, bar) => Math.max(60, Math.abs(bar - 150))),
  "both signs": walk.map((price) => Math.round(2 * (price - walk[40])) + 0.5),
};

function slowDrawdown(window: Float64Array, depth: number) {
  const peaks = window.map((_, i) => Math.max(...window.subarray(0, i + 1)));
  if (peaks.at(-1) <= 0) return [NaN, NaN, NaN, NaN, NaN];
  const falls = window.map((value, i) => (peaks[i] > 0 ? Math.max(0, value) / peaks[i] - 1 : 0));
  const runs = window.map((_, i) => i - window.lastIndexOf(peaks[i], i));
  const share = (factor) => window.filter((value, i) => value < factor * peaks[i]).length / window.length;
  return [Math.min(...falls), Math.max(...runs), falls.at(-1), share(1), share(1 - depth)];
}

describe.each(Object.entries(SERIES))("on %s", (_title, close) => {
  test.each([2, 3, 17, 120, undefined])("drawdowns over %s bars", (period) => {
    const expected = Array.from(close, (_, bar) =>
      bar + 1 < period ? [] : slowDrawdown(close.subarray(bar + 1 - (period ?? bar + 1), bar + 1), 0.01),
    );
    [
      ...compute("maximum_drawdown", { window: period }, { close }),
      ...(period ? compute("drawdown_share", { period, depth: 0.01 }, { close }) : []),
    ].forEach((ours, output) =>
      expectValues(
        ours,
        expected.map((values) => values[output] ?? NaN),
      ),
    );
  });

  test.each(["rolling_entropy", "rolling_kl_divergence"])("%s depends on its window alone", (name) => {
    const run = (values) => compute(name, { window: 21 }, { close: values })[0];
    const afresh = close.subarray(20).map((_, from) => run(close.slice(from, from + 21))[20]);
    expect(afresh.some(Number.isFinite)).toBe(true);
    expect(run(close).subarray(20)).toEqual(afresh);
  });
});
