// The labelers that read closes, against their definitions in exact whole numbers.
import fc from "fast-check";
import { expect, test } from "vitest";
import { nanoseconds } from "../support/reference/bars.ts";
import { expectValues } from "../support/rows.ts";
import { seeded } from "../support/tapes.ts";
import { type CentTape, centTapes, column, labelEachTick, whole } from "./support.ts";

const pick = fc.constantFrom;
const length = (most: number) =>
  fc.oneof(
    whole(1, most),
    whole(1, most).map((count) => `${count}s`),
  );

/** Each row's forward return as the fraction rise / base, or why it has none. */
function forward(rows: CentTape, { horizon, tolerance }: { horizon: number | string; tolerance?: string }) {
  return rows.map(({ cents, time }, bar) => {
    const due = typeof horizon === "string" ? time + nanoseconds(horizon) : undefined;
    const end = rows.findIndex((row, i) =>
      due === undefined ? i === bar + Number(horizon) : row.time >= due,
    );
    if (end < 0 || (due !== undefined && tolerance && rows[end].time > due + nanoseconds(tolerance)))
      return undefined;
    return { end, rise: rows[end].cents - cents, base: cents, value: (rows[end].cents - cents) / cents };
  });
}

const horizons = { horizon: length(6), tolerance: pick(undefined, "1s", "4s") };

test("fixed-horizon labels and the sign of the return follow their definitions", async () => {
  const property = fc.asyncProperty(
    centTapes,
    fc.record(horizons),
    pick(0, 1, 1000, 2500),
    async (rows, rule, points) => {
      const moves = forward(rows, rule);
      const check = async (labels: object, of) =>
        expectValues(
          column(await labelEachTick(rows, { ...rule, ...labels }), "label"),
          moves.map((move) => (move ? of(move) : NaN)),
        );
      const method = "fixed_horizon";
      await check({ method, threshold: points / 10_000 }, ({ rise, base }) =>
        Math.abs(rise) * 10_000 > points * base ? Math.sign(rise) : 0,
      );
      await check({ method, target: "returns" }, ({ value }) => value);
      await check(
        { method, target: "log_returns" },
        ({ rise, base }) => Math.log(base + rise) - Math.log(base),
      );
      await check({ method: "return_sign" }, ({ rise }) => Number(rise > 0));
    },
  );
  await fc.assert(property, seeded(60));
});

test("quantile labels are cut at the quantiles of the returns that end in the training bars", async () => {
  const rules = fc.record({
    ...horizons,
    training_bars: whole(1, 60),
    lower_quantile: pick(0, 0.25, 0.375),
    upper_quantile: pick(0.5, 0.75, 1),
  });
  const property = fc.asyncProperty(centTapes, rules, async (rows, rule) => {
    const moves = forward(rows, rule);
    const known = moves.filter(
      (move) => move && move.end < rule.training_bars && rule.training_bars <= rows.length,
    );
    const sorted = known.map((move) => move!.value).sort((a, b) => a - b);
    const [lower, upper] = [rule.lower_quantile, rule.upper_quantile].map((share) => {
      const rank = share * (sorted.length - 1);
      const [below, above] = [sorted[Math.floor(rank)], sorted[Math.ceil(rank)]];
      return below + (rank % 1) * (above - below);
    });
    const labelled = moves.map((move) => (sorted.length > 0 ? move : undefined));
    const actual = await labelEachTick(rows, { method: "quantile", ...rule });
    // Returns are told apart to 15 decimals.
    const classOf = (value: number) => Number(value - upper > 1e-15) - Number(lower - value > 1e-15);
    expectValues(
      column(actual, "label"),
      labelled.map((move) => (move ? classOf(move.value) : NaN)),
    );
    expectValues(
      column(actual, "last_bar"),
      labelled.map((move) => (move ? Math.max(move.end, rule.training_bars - 1) : NaN)),
    );
  });
  await fc.assert(property, seeded(100));
});

test("a rolling percentile ranks the returns that had ended by the event", async () => {
  const rules = fc.record({
    ...horizons,
    lookback: length(25),
    percentile: pick(0, 12.5, 25, 50, 75, 100),
    side: pick("long", "short"),
    min_samples: whole(1, 5),
  });
  const property = fc.asyncProperty(centTapes, rules, async (rows, rule) => {
    const moves = forward(rows, rule);
    const { lookback } = rule;
    const thresholds = rows.map(({ time }, bar) => {
      const isRecent = (end: number) =>
        typeof lookback === "number" ? end > bar - lookback : rows[end].time > time - nanoseconds(lookback);
      const known = moves
        .filter((move) => move && move.end <= bar && isRecent(move.end))
        .sort((a, b) => a!.value - b!.value);
      return known.length < rule.min_samples
        ? undefined
        : known[Math.round((rule.percentile / 100) * (known.length - 1))];
    });
    const side = rule.side === "long" ? 1 : -1;
    const expected = moves.map((move, bar) => {
      const bound = thresholds[bar];
      return move && bound ? Number(side * (move.value - bound.value) >= -1e-15) : NaN;
    });
    const actual = await labelEachTick(rows, { method: "rolling_percentile", ...rule });
    expectValues(
      column(actual, "threshold"),
      thresholds.map((bound) => bound?.value ?? NaN),
    );
    expectValues(column(actual, "label"), expected);
  });
  await fc.assert(property, seeded(150));
});

/** t² as the fraction over / under, which is 1 / 0 for a perfect fit and 0 / 1 for a level one. */
function exactFit(window: CentTape) {
  const n = BigInt(window.length);
  const total = (term: (x: bigint, y: bigint) => bigint) =>
    window.reduce((all, { cents }, x) => all + term(BigInt(x), BigInt(cents)), 0n);
  const [sx, sy] = [total((x) => x), total((_, y) => y)];
  const [xx, xy, yy] = [
    n * total((x) => x * x) - sx * sx,
    n * total((x, y) => x * y) - sx * sy,
    n * total((_, y) => y * y) - sy * sy,
  ];
  const [over, under] = xy === 0n ? [0n, 1n] : [(n - 2n) * xy * xy, xx * yy - xy * xy];
  const sign = Math.sign(Number(xy));
  return {
    window: window.length,
    over,
    under,
    sign,
    t: sign * Math.min(1e6, Math.sqrt(Number(over) / Number(under))),
  };
}

test("trend scanning equals exact arithmetic, also on cents at 100,000", async () => {
  const rules = fc.record({
    min_window: whole(3, 6),
    more: pick(0, 1, 2, 5, 14),
    step: pick(1, 1, 2, 3),
    t_threshold: pick(0, 0, 1, 2, 3),
  });
  const seen = new Set();
  const property = fc.asyncProperty(centTapes, rules, async (rows, { more, ...rule }) => {
    const lengths = Array.from(
      { length: Math.floor(more / rule.step) + 1 },
      (_, i) => rule.min_window + i * rule.step,
    );
    const actual = await labelEachTick(rows, {
      method: "trend_scanning",
      ...rule,
      max_window: rule.min_window + more,
    });
    actual.forEach((row, bar) => {
      const last_bar = bar + lengths.at(-1)! - 1;
      if (last_bar >= rows.length) return expect(row).toMatchObject({ label: null, t_value: null });
      const fits = lengths.map((count) => exactFit(rows.slice(bar, bar + count)));
      const best = fits.reduce((kept, fit) => (fit.over * kept.under > kept.over * fit.under ? fit : kept));
      const passes = best.over >= BigInt(rule.t_threshold ** 2) * best.under;
      expectValues([row.label, row.window, row.last_bar], [passes ? best.sign : 0, best.window, last_bar]);
      // A double holds a cent on 100,000 to nine digits, and small residuals lose two more.
      const tolerance = rows[0].price > 1000 ? 1e-7 : 1e-10;
      if (!(Math.abs(row.t_value - best.t) <= tolerance * Math.abs(best.t))) expect(row.t_value).toBe(best.t);
      seen.add(best.under === 0n ? "perfect" : best.over === 0n ? "level" : "sloped");
    });
  });
  await fc.assert(property, seeded(300));
  expect(seen.size).toBe(3);
});
