// Each moving average against a plain statement of its published formula.
import { expect, test } from "vitest";
import { peerBars } from "../../bench/peers/bars.ts";
import { AVERAGES } from "../../src/methods/averages/index.ts";
import { mean, sum } from "../support/reference/statistics.ts";
import { MARKET, compute, firstBars } from "./market.ts";

const market = firstBars(130);
const [x, volume] = [[...market.close], [...market.volume]];
const { PI, SQRT2, abs, cos, exp, floor, log, max, min, sqrt } = Math;

const deviation = (values) => sqrt(mean(values.map((value) => (value - mean(values)) ** 2)));
const range = (values) => max(...values) - min(...values);
const sorted = (values) => values.toSorted((a, b) => a - b);
const moves = (values) => values.slice(1).map((value, i) => value - values[i]);
const over = (values, n, of) =>
  values.map((_, i) => (i < n - 1 ? NaN : of(values.slice(i - n + 1, i + 1), i)));
const weighted = (values, n, weightAt) =>
  over(
    values,
    n,
    (window, i) =>
      sum(window.map((value, k) => value * weightAt(k, i - n + 1 + k))) /
      sum(window.map((_, k) => weightAt(k, i - n + 1 + k))),
  );
const mix = (p, a, q, b) => a.map((value, i) => p * value + q * b[i]);
const sma = (values, n) => over(values, n, mean);
const wma = (values, n) => weighted(values, n, (k) => k + 1);

/** `next` is given the source and the output so many bars back; before the start, both are the first value. */
function recur(next, source = x) {
  const y = [];
  source.forEach((_, i) =>
    y.push(
      next(
        (back) => source[max(0, i - back)],
        (back) => y[i - back] ?? source[0],
        i,
      ),
    ),
  );
  return y;
}
const expo = (values, a) => recur((p, y) => a * p(0) + (1 - a) * y(1), values);
function ema(values, n, a = 2 / (n + 1)) {
  let y = NaN;
  return sma(values, n).map((start, i) => (y = Number.isNaN(y) ? start : a * values[i] + (1 - a) * y));
}
function stepping(steps) {
  let y = NaN;
  return steps.map(
    (step, i) => (y = min(1, step) * x[i] + (1 - min(1, step)) * (Number.isNaN(y) ? x[i - 1] : y)),
  );
}
const gd = (values, n) => mix(1.7, ema(values, n), -0.7, ema(ema(values, n), n));
const hull = (average, n) => average(mix(2, average(x, floor(n / 2)), -1, average(x, n)), floor(sqrt(n)));
const slope = (w) =>
  sum(w.map((value, k) => value * (k - (w.length - 1) / 2))) /
  sum(w.map((_, k) => (k - (w.length - 1) / 2) ** 2));
function twoPole(n, input, source = x) {
  const a = exp((-SQRT2 * PI) / n);
  const b = 2 * a * cos((SQRT2 * PI) / n);
  return recur((p, y) => (1 - b + a * a) * input(p) + b * y(1) - a * a * y(2), source);
}
function tillson(smooth, d) {
  const e = [x];
  for (let k = 0; k < 6; k++) e.push(smooth(e[k]));
  return x.map(
    (_, i) =>
      -(d ** 3) * e[6][i] +
      3 * (d * d + d ** 3) * e[5][i] -
      3 * (2 * d * d + d + d ** 3) * e[4][i] +
      (1 + d) ** 3 * e[3][i],
  );
}
function laguerre(alphaAt) {
  let l = [x[0], x[0], x[0], x[0]];
  return recur((p, y, i) => {
    const g = 1 - alphaAt(abs(p(0) - y(1)), i);
    const next = [(1 - g) * p(0) + g * l[0]];
    for (const k of [1, 2, 3]) next.push(-g * next[k - 1] + l[k - 1] + g * l[k]);
    l = next;
    return (l[0] + 2 * l[1] + 2 * l[2] + l[3]) / 6;
  });
}

const FORMULAS = {
  sma: (n) => sma(x, n),
  ema: (n) => ema(x, n),
  wma: (n) => wma(x, n),
  vwma: (n) => weighted(x, n, (_, bar) => volume[bar]),
  wilder: (n) => ema(x, n, 1 / n),
  swma: () => weighted(x, 4, (k) => [1, 2, 2, 1][k]),
  trima: (n) => weighted(x, n, (k) => min(k + 1, n - k)),
  dema: (n) => mix(2, ema(x, n), -1, ema(ema(x, n), n)),
  gdema: (n) => gd(x, n),
  tema: (n) => mix(3, mix(1, ema(x, n), -1, ema(ema(x, n), n)), 1, ema(ema(ema(x, n), n), n)),
  triple_ema: (n) => ema(ema(ema(x, n), n), n),
  t3: (n) => tillson((values) => ema(values, n), 0.7),
  hull: (n) => hull(wma, n),
  exponential_hull: (n) => hull(ema, n),
  zlema: (n) =>
    ema(
      x.map((value, i) => 2 * value - x[i - floor((n - 1) / 2)]),
      n,
    ),
  lsma: (n) => mix(3, wma(x, n), -2, sma(x, n)),
  ilrs: (n) => recur((_, y, i) => (i < n ? mean(x.slice(0, n)) : y(1) + slope(x.slice(i - n + 1, i + 1)))),
  // The end-point weights of a least-squares parabola.
  quadratic: (n) =>
    weighted(x, n, (k) => 3 * n * n - 3 * n + 2 - 6 * (2 * n - 1) * (n - 1 - k) + 10 * (n - 1 - k) ** 2),
  alma: (n) => weighted(x, n, (k) => exp(-((k - 0.85 * (n - 1)) ** 2) / (2 * (n / 6) ** 2))),
  sine: (n) => weighted(x, n, (k) => Math.sin((PI * (k + 1)) / (n + 1))),
  leo: (n) => mix(2, wma(x, n), -1, sma(x, n)),
  median: (n) => over(x, n, (w) => mean(sorted(w).slice((n - 1) >> 1, (n >> 1) + 1))),
  trimmed: (n) => over(x, n, (w) => mean(sorted(w).slice(floor(n / 10), n - floor(n / 10)))),
  geometric: (n) => over(x, n, (w) => w.reduce((a, b) => a * b) ** (1 / n)),
  harmonic: (n) => over(x, n, (w) => n / sum(w.map((value) => 1 / value))),
  cumulative: () => x.map((_, i) => mean(x.slice(0, i + 1))),
  kama: (n) =>
    stepping(
      over(x, n + 1, (w) => ((abs(w[n] - w[0]) / sum(moves(w).map(abs))) * (2 / 3 - 2 / 31) + 2 / 31) ** 2),
    ),
  frama(n) {
    const h = floor(n / 2);
    const dimension = (w) =>
      (log(range(w.slice(0, h)) / h + range(w.slice(h)) / h) - log(range(w) / (2 * h))) / log(2);
    return stepping(over(x, 2 * h, (w) => max(0.01, exp(-4.6 * (dimension(w) - 1)))));
  },
  vidya: (n, a) => stepping(over(x, n + 1, (w) => (a * abs(sum(moves(w)))) / sum(moves(w).map(abs)))),
  variable: (n, a) => stepping(over(x, 2 * n, (w) => (a * deviation(w.slice(n))) / deviation(w))),
  volume_adjusted: (n) =>
    x.map((_, i) => {
      const wanted = 0.67 * n * mean(volume.slice(0, i + 1));
      const parts = volume
        .slice(0, i + 1)
        .map((size, j) => max(0, min(size, wanted - sum(volume.slice(j + 1, i + 1)))));
      return sum(parts.map((part, j) => part * x[j])) / sum(parts);
    }),
  evwma: (n) => stepping(over(volume, n, (w) => w[n - 1] / sum(w))),
  super_smoother: (n) => twoPole(n, (p) => (p(0) + p(1)) / 2),
  butterworth_2: (n) => twoPole(n, (p) => (p(0) + 2 * p(1) + p(2)) / 4),
  butterworth_3(n) {
    const [b, c] = [2 * exp(-PI / n) * cos((1.738 * PI) / n), exp(-PI / n) ** 2];
    const gain = ((1 - b + c) * (1 - c)) / 8;
    return recur(
      (p, y) =>
        gain * (p(0) + 3 * p(1) + 3 * p(2) + p(3)) + (b + c) * y(1) - (c + b * c) * y(2) + c * c * y(3),
    );
  },
  instantaneous: (_n, a) =>
    recur(
      (p, y) =>
        (a - (a * a) / 4) * p(0) +
        0.5 * a * a * p(1) -
        (a - 0.75 * a * a) * p(2) +
        2 * (1 - a) * y(1) -
        (1 - a) ** 2 * y(2),
    ),
  dsma(n) {
    const swing = twoPole(
      n / 2,
      (p) => (p(0) + p(1)) / 2,
      x.map((value, i) => value - (x[i - 2] ?? value)),
    );
    return stepping(over(swing, n, (w) => ((5 / n) * abs(w[n - 1])) / sqrt(mean(w.map((f) => f * f)))));
  },
  laguerre: (_n, a) => laguerre(() => a),
  adaptive_laguerre(n, a) {
    const [errors, places] = [[], []];
    return laguerre((error, i) => {
      errors.push(error);
      places.push(i === 0 ? a : (error - min(...errors.slice(-n))) / range(errors.slice(-n)));
      return i < 4 ? a : sorted(places.slice(-5))[2];
    });
  },
  gaussian(n) {
    const beta = (1 - cos((2 * PI) / n)) / (SQRT2 ** 0.5 - 1);
    const k = 1 + beta - sqrt(beta * beta + 2 * beta);
    return recur(
      (p, y) => (1 - k) ** 4 * p(0) + 4 * k * y(1) - 6 * k ** 2 * y(2) + 4 * k ** 3 * y(3) - k ** 4 * y(4),
    );
  },
  natural: (n) =>
    stepping(
      over(
        x.map(log),
        n + 1,
        (w) =>
          abs(sum(moves(w).map((move, k) => move * (sqrt(n - k) - sqrt(n - k - 1))))) /
          sum(moves(w).map(abs)),
      ),
    ),
  mcginley: (n) => recur((p, y) => y(1) + (p(0) - y(1)) / (n * (p(0) / y(1)) ** 4)),
  coral: (n) => tillson((values) => expo(values, 2 / ((n - 1) / 2 + 2)), 0.4),
  jurik(n) {
    const b = (0.45 * (n - 1)) / (0.45 * (n - 1) + 2);
    const e = expo(x, 1 - b * b);
    const lag = expo(mix(1, x, -1, e), 1 - b);
    return recur(
      (_, y, i) => y(1) + (e[i] + 1.5 * lag[i] - y(1)) * (1 - b * b) ** 2 + b ** 4 * (y(1) - y(2)),
    );
  },
  holt_winters(_n, a) {
    let [f, v, g] = [x[0], 0, 0];
    return x.map((value) => {
      const level = (1 - a) * (f + v + g / 2) + a * value;
      const speed = (1 - a / 2) * (v + g) + (a / 2) * (level - f);
      [f, v, g] = [level, speed, (1 - a / 2) * g + (a / 2) * (speed - v)];
      return f + v + g / 2;
    });
  },
  regularised: (_n, a) => recur((p, y) => (y(1) + a * (p(0) - y(1)) + 0.5 * (2 * y(1) - y(2))) / 1.5),
  modular(_n, a) {
    const [upper, lower] = [max, min].map((pick) => recur((p, y) => pick(p(0), y(1) + a * (p(0) - y(1)))));
    let rising = true;
    return x.map((value, i) => {
      rising = value === upper[i] || (value !== lower[i] && rising);
      return rising ? 0.8 * upper[i] + 0.2 * lower[i] : 0.8 * lower[i] + 0.2 * upper[i];
    });
  },
  recursive_trendline(_n, a) {
    const b = expo(x, a).map((value) => value / a);
    return recur((p, y, i) => (1 - a) * y(1) + a * (p(0) + b[i] - b[max(0, i - 1)]));
  },
  ahrens: (n) => recur((p, y) => y(1) + (p(0) - (y(1) + y(n)) / 2) / n),
};

// MAMA and FAMA are compared with TA-Lib's.
test.each(Object.keys(AVERAGES).filter((type) => !/^[mf]ama$/.test(type)))("%s", (type) => {
  for (const period of [7, 20]) {
    const [ours] = compute("moving_average", { type, period }, market);
    const expected = FORMULAS[type](period, 2 / (period + 1));
    const start = ours.findIndex(Number.isFinite);
    expect(start).toBeGreaterThanOrEqual(0);
    // A recursive formula has values from the first bar, which ours withholds while they settle.
    expect(start).toBeLessThanOrEqual(Math.max(expected.findIndex(Number.isFinite), 2 * period));
    expect([...ours.slice(start)]).toEqual(expected.slice(start).map((value) => expect.closeTo(value, 8)));
  }
});

const LONG = peerBars(4000, 1000);

// Those that follow a trend overshoot, so the bounds lie outside the source's range.
test.each(Object.keys(AVERAGES))("%s does not diverge at any period", (type) => {
  const [low, high] = [min(...LONG.close), max(...LONG.close)];
  for (const period of [2, 3, 30, 600]) {
    const known = compute("moving_average", { type, period }, LONG)[0].filter(Number.isFinite);
    expect(known.length).toBeGreaterThan(0);
    expect(min(...known)).toBeGreaterThan(low - (high - low) / 2);
    expect(max(...known)).toBeLessThan(high + (high - low) / 2);
  }
});

test.each(["natural", "mcginley", "geometric", "harmonic"])(
  "%s has no value where its source is not above zero, and recovers",
  (type) => {
    const close = MARKET.close.with(0, 0).with(50, -100);
    const [[ours], [clean]] = [{ close }, MARKET].map((bars) =>
      compute("moving_average", { type, period: 5 }, bars),
    );
    expect([ours[50], ours[1000]]).toEqual([NaN, expect.closeTo(clean[1000], 10)]);
  },
);
