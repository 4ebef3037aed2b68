import { describe, expect, test } from "vitest";
import { featureColumns } from "../../src/methods/features/choice.ts";
import { features } from "../../src/methods/features/index.ts";
import { readFeatures } from "../../src/recipe/features.ts";
import { MARKET, compute, firstBars } from "../features/market.ts";
import { kernels } from "../support/kernels.ts";
import { expectValues } from "../support/rows.ts";
import { expectDigest, recorded } from "./support.ts";

function casesOf(fixture: string) {
  return Object.entries(recorded(fixture)).map(([title, outputs]) => {
    const [name, params] = title.split(/ (.*)/);
    return { title, name, params: JSON.parse(params), outputs };
  });
}

function expectEach(ours: Float64Array[], outputs, tolerance?: number) {
  expect(ours).toHaveLength(Object.keys(outputs).length);
  Object.values(outputs).forEach((digest, i) => expectDigest(ours[i], digest, tolerance));
}

describe("TA-Lib", () => {
  const cases = casesOf("talib-features");
  test.each(cases)("$title", ({ name, params, outputs }) => expectEach(compute(name, params), outputs));

  test("every feature that claims to match it is compared, at two settings if it has any", () => {
    for (const { id, params } of features.filter(({ talib }) => talib))
      expect(cases.filter(({ name }) => name === id).length, id).toBeGreaterThan(
        Math.min(1, Object.keys(params).length),
      );
  });

  test("on flat prices the RSI is 50, where TA-Lib's is 0", () => {
    expect(compute("rsi", {}, { ...MARKET, close: new Float64Array(20).fill(5) })[0][19]).toBe(50);
  });
});

describe("ml4t-engineer", () => {
  /** It starts these on partial windows, or on a first bar that has no change. */
  const STARTS_EARLY =
    `amihud_illiquidity coefficient_of_variation choppiness_index conditional_volatility_ratio
    downside_deviation effective_tick_rule ffdiff garch_forecast maximum_drawdown order_flow_imbalance
    regime_conditional_features risk_adjusted_returns rolling_cv_zscore rolling_drift rolling_entropy
    rolling_entropy_lz rolling_entropy_plugin rolling_kl_divergence rolling_wasserstein tail_ratio
    trend_intensity_index ulcer_index variance_ratio`.split(/\s+/);
  /** It adds 1e-10 to a denominator of about 1e-3 in these. */
  const PADDED = [
    "risk_adjusted_returns",
    "tail_ratio",
    "volatility_adjusted_returns",
    "volume_synchronicity",
  ];

  test.each(casesOf("ml4t-features"))("$title", ({ name, params, outputs }) => {
    const given =
      name === "order_flow_imbalance"
        ? { use_tick_rule: true }
        : { ...params, ...(/entropy_/.test(name) && { source: "dollar_value" }) };
    let ours = compute(name, given);
    // It gives 0 for an unchanged price, where we carry the last sign.
    if (name === "effective_tick_rule")
      ours = [ours[0].map((sign, i) => (MARKET.close[i] === MARKET.close[i - 1] ? 0 : sign))];
    const theirs = Object.values(outputs);
    expectEach(
      ours.map((values) => values.slice(-150)),
      theirs.map((each) => each.slice(1)),
      PADDED.includes(name) ? 1e-6 : 1e-8,
    );
    const delays = ours.map((values, i) => values.findIndex(Number.isFinite) - theirs[i][0]);
    const isLater = STARTS_EARLY.includes(name) && !(name === "maximum_drawdown" && !params.window);
    expect(delays.map(Math.sign)).toEqual(delays.map(() => Number(isLater)));
    if (!("0" in outputs)) {
      const [choice] = readFeatures([{ name, params: given, output: "f" }]);
      expect(featureColumns(choice)).toEqual(Object.keys(outputs).map((key) => `f_${key}`));
    }
  });

  test("the tick rule carries its sign", () => {
    expectValues(compute("effective_tick_rule", {}, { close: Float64Array.of(1, 1, 2, 2, 1, 1) })[0], [
      NaN,
      0,
      1,
      1,
      -1,
      -1,
    ]);
  });

  test("directional_targets is refused as a label", () => {
    expect(() => compute("directional_targets")).toThrow("reads the future, so it is a label");
  });
});

describe.each(["wickra", "vector-ta"])("%s", (peer) => {
  test.each(casesOf(`${peer}-averages`))("$title", ({ name, params, outputs }) =>
    expectDigest(compute(name, params)[0].slice(-150), outputs[0]),
  );
});

describe("SciPy, statsmodels and AntroPy", () => {
  const market = firstBars(160);
  test.each(casesOf("statistics-features"))("$title", ({ name, params, outputs }) =>
    expectEach(compute(name, params, market), outputs),
  );

  test("the augmented Dickey–Fuller test", () => {
    const { lags, statistic, critical } = recorded("statsmodels-adf").adf;
    expectValues(
      lags.map((count) => kernels.adfStatistic(market.close, count)),
      statistic,
    );
    expectValues(
      lags.map((count) => kernels.adfCriticalValue(159 - count)),
      critical,
    );
  });
});
