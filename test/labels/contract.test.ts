// What every declared labeler must hold to. A new labeler is checked here without a line being added.
import fc from "fast-check";
import { describe, expect, onTestFinished, test } from "vitest";
import { InputError } from "../../src/core/errors.ts";
import { barsStage } from "../../src/engine/bars/bars-stage.ts";
import { labelsStage } from "../../src/engine/labels/labels-stage.ts";
import { fixedHorizon } from "../../src/methods/labels/forward.ts";
import { labelers } from "../../src/methods/labels/index.ts";
import { type Labeler, UNLABELLED } from "../../src/methods/labels/labeler.ts";
import type { Param } from "../../src/methods/params.ts";
import { readRecipe } from "../../src/recipe/recipe.ts";
import { SECOND, type Trade, openCandles, openTrades, runOf } from "../support/market.ts";
import { labelRows } from "../support/rows.ts";
import { seeded } from "../support/tapes.ts";

/** From a Tuesday afternoon in New York, with tied times and a night. */
let [cents, second] = [10_000, 1_704_225_000];
const TRADES: Trade[] = Array.from({ length: 421 }, (_, i) => ({
  time: BigInt((second += i === 250 ? 63_000 : [0, 5, 20, 1, 30][i % 5])) * SECOND,
  price: (cents += Math.round(9 * Math.sin(i * i))) / 100,
  size: 1 + (i % 7),
}));
const SAMPLERS = [
  { method: "tick", threshold: 3 },
  { method: "time", interval: "30s" },
];

/** A column with both signs, which changes with its row's price. */
const open = (trades: Trade[]) =>
  openTrades(trades, { wave: trades.map(({ price }) => 1 + 3 * Math.sin(999 * price)) });

const pick = fc.constantFrom;
const DURATIONS = ["1ns", "20s", "3m", "1d", "3650d"];

function candidates(param: Param): unknown[] {
  if (param.kind === "choice") return Object.keys(param.options).slice(0, 6);
  if (param.kind === "flag") return [true, false];
  if (param.kind === "column") return ["wave", "ticks"];
  if (param.kind === "duration") return DURATIONS;
  if (param.kind === "horizon") return [1, 2, 5, 30, 1_000_000, ...DURATIONS];
  if (param.kind === "text")
    return [param.default, "2, 25", "1m 7", "15:30-15:40", ...(param.suggestions ?? [])];
  const [from, to] = param.slider ?? [0, 5];
  const inside = [0.001, 0.01, 0.03, 0.1, 0.4, 0.8].map((share) => from + share * (to - from));
  return [...param.range, ...(param.kind === "integer" ? [...inside.map(Math.round), 3, 40] : inside)];
}

/** The defaults, the presets, and draws that set about a third of the parameters. */
function settingsOf({ id, params, presets = {} }: Labeler, draws: number) {
  const values = Object.entries(params).map(([name, param]) => {
    const legal = [...candidates(param), "off"].filter((value) => param.schema.safeParse(value).success);
    const isRequired = param.kind === "column" && !param.isOptional;
    const isLeftOut = fc.constant(undefined);
    return [
      name,
      isRequired
        ? pick(...legal)
        : fc.oneof(legal.length > 0 ? pick(...legal) : isLeftOut, isLeftOut, isLeftOut),
    ];
  });
  const drawn = fc.sample(fc.record(Object.fromEntries(values)), seeded(draws));
  return [{}, ...Object.keys(presets).map((preset) => ({ preset })), ...drawn].map((each) => ({
    ...each,
    method: id,
  }));
}

/** A refusal must name a key of the labels. Any other failure is a fault. */
function refusal(error: unknown) {
  if (error instanceof InputError && error.key?.startsWith("labels.")) return undefined;
  throw error;
}

type Row = Record<string, unknown>;

const SHARED = ["weight", "uniqueness"];
const isFurtherLabel = (name: string) => /^label_(long|short)_/.test(name);

/** Weights rightly depend on later events. A further label has its own horizon, so it may be empty as yet. */
function stands(row: Row, later: Row, withFurther = true) {
  const isOwn = (name: string) =>
    !SHARED.includes(name) && !(isFurtherLabel(name) && (!withFurther || row[name] === null));
  return Object.keys(row).every((name) => !isOwn(name) || row[name] === later[name]);
}

function isWellFormed(row: Row, bar: number, rows: Row[]) {
  if (row.bar !== bar || Object.values(row).some((cell) => cell === Infinity || cell === -Infinity))
    return false;
  if (UNLABELLED.includes(row.barrier_hit))
    return [row.label, row.weight, row.label_time, row.last_bar].every((cell) => cell === null);
  const exit = bar + Number(row.label_bars);
  const isOrdered =
    bar <= exit && exit <= row.last_bar && row.last_bar < rows.length && row.label_time >= row.event_time;
  return isOrdered && [row.label, row.weight, row.label_price].every(Number.isFinite);
}

async function breaches(method: Labeler, draws: number) {
  const broken = new Map<string, object>();
  let labelled = 0;
  for (const [draw, setting] of settingsOf(method, draws).entries()) {
    const check = (rule: string, holds: boolean) => holds || broken.has(rule) || broken.set(rule, setting);
    const bars = { ...SAMPLERS[draw % 2], keep_unfinished: true };
    const run = runOf(open(TRADES), { bars, labels: setting });
    const set = await labelsStage(run, "").catch(refusal);
    if (!set) continue;
    const labels = set.resolution.resolved;
    const rowsOf = (trades: Trade[], changes = {}) =>
      labelRows(open(trades), { bars, labels: { ...labels, ...changes } });
    const rows = await labelRows(run.data, { bars, labels: setting });
    const resolved = rows.filter(({ label }) => label !== null);
    labelled += resolved.length;

    const { ends } = (await barsStage(run, "")).bars;
    const columns = [...Object.values(set.labels), ...(set.columns ?? []).map(({ values }) => values)];
    check("aligned", columns.every((column) => column.length === ends.length) && rows.every(isWellFormed));
    check(
      "repeatable",
      (await rowsOf(TRADES)).every((row, i) => stands(row, rows[i]) && stands(rows[i], row)),
    );

    const sparse = await labelRows(run.data, { bars, labels, events: { method: "every_nth", step: 3 } });
    const ofEvents = (row: Row) =>
      row.label_time === null || [row.label_time, null].includes(rows[row.bar].label_time);
    check(
      "aligned with events",
      sparse.length < rows.length / 2 &&
        sparse.every((row) => (set.quantiles ? ofEvents(row) : stands(row, rows[row.bar]))),
    );

    const hidden = Object.entries(method.params).filter(([, param]) => param.appliesWhen?.(labels) === false);
    const others = hidden.map(([name, param]) => [
      name,
      candidates(param).findLast((value) => value !== labels[name] && param.schema.safeParse(value).success),
    ]);
    const changes = Object.fromEntries(others);
    const stayHidden = hidden.every(([, param]) => !param.appliesWhen!({ ...labels, ...changes }));
    const unhidden = stayHidden && (await rowsOf(TRADES, changes).catch(refusal));
    if (unhidden)
      check(
        "hidden parameters idle",
        unhidden.every((row, i) => stands(row, rows[i])),
      );

    // These end inside a bar, at a price that the bar does not close at.
    for (const count of [97, 302]) {
      const early = await rowsOf(TRADES.slice(0, count));
      const lastBar = early.length - 1;
      check(
        "unfinished bar",
        early.every((row) => row.label === null || row.last_bar < lastBar),
      );
      check(
        "appending",
        early.every((row, i) => row.label === null || stands(row, rows[i])),
      );
    }

    for (const pivot of [resolved[resolved.length >> 2], resolved.at(-2)].filter(Boolean)) {
      const lastBar = Number(pivot!.last_bar);
      const changed = TRADES.map((trade, i) =>
        i < ends[lastBar]
          ? trade
          : { time: trade.time + 3600n * SECOND, price: trade.price * (i % 2 ? 3 : 0.3), size: 99 },
      );
      const after = await rowsOf(changed);
      check(
        "last bar",
        resolved.every((row) => row.last_bar > lastBar || stands(row, after[row.bar], false)),
      );
    }
  }
  if (labelled < 20 * draws) broken.set("labels something", { labelled });
  return Object.fromEntries(broken);
}

const priced = (price: (trade: Trade, i: number) => number) =>
  TRADES.slice(0, 90).map((trade, i) => ({ ...trade, price: price(trade, i) }));
const SIGNED = open(priced(({ price }) => Math.round(10 * (100 - price))));
const ODD_DATA = [
  ...[0, 1, 2, 3].map((count) => open(TRADES.slice(0, count))),
  open(priced(() => 0.1)),
  open(priced(({ price }, i) => price * (i % 20 < 10 ? 1e-6 : 1e9))),
  SIGNED,
  open(
    TRADES.slice(0, 90).map((trade, i) => ({ ...trade, time: BigInt(Math.floor(i / 30) - 1) * 10n ** 17n })),
  ),
  openCandles(
    priced(({ price }) => price).map(({ price }) => ({
      open: price,
      high: price + 1,
      low: price - 1,
      close: price,
    })),
  ),
];

describe.each(labelers)("$id", (method) => {
  const draws = 10 + Object.keys(method.params).length;

  test("is aligned and repeatable, and uses nothing after its last bar", async () => {
    expect(await breaches(method, draws)).toEqual({});
  });

  test("takes empty, tiny, flat, gapped and negative data", async () => {
    const accepted = new Set();
    for (const labels of settingsOf(method, draws)) {
      for (const data of ODD_DATA) {
        const rows = await labelRows(data, { bars: { method: "as_is" }, labels }).catch(refusal);
        expect(
          rows?.find((row, bar) => !isWellFormed(row, bar, rows)),
          JSON.stringify(labels),
        ).toBeUndefined();
        if (rows) accepted.add(data);
      }
    }
    // Only the prices below zero may be refused under every setting.
    expect(ODD_DATA.filter((data) => data !== SIGNED && !accepted.has(data)).length).toBe(0);
  });

  test("refuses each bad parameter by name", () => {
    for (const name of [...Object.keys(method.params), "preset", "no_such_key"]) {
      for (const bad of [-2, NaN, Infinity, [-2]]) {
        expect(() => readRecipe({ labels: { method: method.id, [name]: bad } })).toThrow(`labels.${name}`);
      }
    }
  });
});

test.each([
  ["one bar past its last", ({ close }, exit: number) => close[exit + 1]],
  ["the last price of the file", ({ close }) => close.at(-1)],
])("the contract catches a labeler that peeks at %s", async (_what, peek) => {
  const run: Labeler["run"] = (input, values) => {
    const set = fixedHorizon.run(input, values);
    const { label, exitBar, exitPrice } = set.labels;
    label.set(
      label.map((value, i) =>
        Number.isNaN(value) ? value : Number(peek(input.bars, exitBar[i]) > exitPrice[i]),
      ),
    );
    return set;
  };
  const peeking = { ...fixedHorizon, id: "peeking", run };
  (labelers as Labeler[]).push(peeking);
  onTestFinished(() => void (labelers as Labeler[]).pop());
  expect(Object.keys(await breaches(peeking, 4))).toContain("last bar");
});
