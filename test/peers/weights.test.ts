// Our events and weights against the peers' recorded ones. docs/peers.md explains each difference.
import { describe, expect, test } from "vitest";
import { sampled } from "../../src/engine/bars/bars-stage.ts";
import { eventsStage } from "../../src/engine/labels/events-stage.ts";
import { applyChoice } from "../../src/methods/method.ts";
import { weightings } from "../../src/methods/weights/index.ts";
import { openTrades, runOf } from "../support/market.ts";
import { expectValues } from "../support/rows.ts";
import { TAPE, expectAsRecorded, recorded } from "./support.ts";

const peers = Object.fromEntries(
  ["ml4t", "pymlfinance", "finmlkit", "mlfinpy"].map((name) => [name, recorded(`${name}-weights`)]),
);
const data = openTrades(TAPE);
const bars = { method: "tick", threshold: 40 };
const input = await sampled(runOf(data, { bars }), "");
const { kernels, met } = input.tape;

const { given } = peers.ml4t;
const [first, last] = [Int32Array.from(given.first), Int32Array.from(given.last)];
const label = Float64Array.from(given.label);
const labels = { eventBar: first, exitBar: last, exitReturn: Float64Array.from(given.returns), label };
const overlap = kernels.uniqueness(first, last, input.bars.close.length);
const weigh = (method, time_decay = 1) =>
  applyChoice("weights", weightings, { method, time_decay }, { ...input, labels, overlap }, met).output;
const classes = Int32Array.from(label, (value) => value + 1);

describe("CUSUM events", () => {
  const ours = async (events) => ({
    bar: (await eventsStage(runOf(data, { bars, events: { method: "cusum", ...events } }), "")).events,
  });

  test.each(["mlfinpy", "finmlkit", "pymlfinance"])("with a fixed threshold match %s", async (peer) => {
    expectAsRecorded(await ours({ threshold: 0.00123 }), peers[peer].cusum);
  });

  test.each(["mlfinpy", "finmlkit"])("scaled by volatility match %s", async (peer) => {
    const { bar } = await ours({ unit: "volatility", threshold: 2, volatility_span: 20 });
    expect([...bar]).toEqual(peers[peer].cusum_volatility.bar);
  });
});

test.each(Object.keys(peers))("uniqueness matches %s", (peer) => {
  expectAsRecorded(overlap, peers[peer].overlap);
});

test.each([
  ["uniqueness", "ml4t", "uniqueness_only"],
  ["absolute_return", "ml4t", "returns_only"],
  ["uniqueness_return", "ml4t", "returns_uniqueness"],
  ["equal", "ml4t", "equal"],
  ["uniqueness_return", "pymlfinance", "return_attribution"],
  ["return_attribution", "mlfinpy", "return_attribution"],
  ["return_attribution", "finmlkit", "return_attribution"],
])("%s weights match %s's %s", (method, peer, name) => {
  expectAsRecorded({ weight: weigh(method) }, peers[peer][name]);
});

test.each(["mlfinpy", "finmlkit"])("time decay matches %s, before it is scaled to a mean of 1", (peer) => {
  for (const oldest of [0.5, 0, -0.4]) {
    const weights = weigh("equal", oldest);
    const factor = weights.map((weight) => weight / weights.at(-1));
    expectAsRecorded({ factor }, peers[peer][`decay ${oldest}`]);
  }
});

test("pymlfinance decays by row number, whatever the overlap", () => {
  const { factor } = peers.pymlfinance["decay 0.5"];
  expectValues(
    factor,
    Array.from(first, (_, row) => 0.5 + (0.5 * row) / (first.length - 1)),
  );
  expect(kernels.timeDecay(overlap.uniqueness, 0.5)[3]).not.toBeCloseTo(factor[3], 2);
});

test("class balance matches finmlkit, and on equal weights pymlfinance", () => {
  const balanced = (method) => ({ weight: kernels.balanceClasses(weigh(method), classes, 3) });
  expectAsRecorded(balanced("return_attribution"), peers.finmlkit.balanced);
  expectAsRecorded(balanced("equal"), peers.pymlfinance.balanced);
});

test.each(["ml4t", "mlfinpy"])("the sequential bootstrap's probabilities match %s", (peer) => {
  const probability = kernels.nextDrawProbabilities(first, last, Int32Array.of(3, 17, 4, 3, 30, 18));
  expectAsRecorded({ probability }, peers[peer].next_draw);
});
