import { describe, expect, test } from "vitest";
import { inProcessJob } from "../../src/engine/jobs/in-process.ts";
import { labelsStage } from "../../src/engine/labels/labels-stage.ts";
import { trainModel } from "../../src/engine/model/train-model.ts";
import { needsMet } from "../../src/methods/needs.ts";
import { starterFeatures } from "../../src/recipe/feature-sets.ts";
import { job, reversingExecutor } from "../support/jobs.ts";
import { wasm } from "../support/kernels.ts";
import { openSample, openTrades, runOf } from "../support/market.ts";
import { refusal } from "../support/messages.ts";
import { tradeWalk } from "../support/random.ts";

describe("the samples, with default settings", async () => {
  const [signal, noise] = [await openSample("signal"), await openSample("noise")];
  const starter = (data, seed) => runOf(data, { seed, features: starterFeatures(needsMet(data.facts)) });

  test.each([1, 2, 3])("the planted feature ranks first by MDA with seed %i", async (seed) => {
    const { features, scores, baseline } = await trainModel(starter(signal, seed), job);
    const [first, second] = features.toSorted((a, b) => b.mda.mean - a.mda.mean);
    expect(first.name).toMatch(/^order_flow_imbalance/);
    expect(first.mda.mean - first.mda.spread).toBeGreaterThan(3 * second.mda.mean);
    expect(scores.auc).toBeGreaterThan(0.6);
    expect(scores.neg_log_loss).toBeGreaterThan(baseline.neg_log_loss);
  });

  test("noise has an out-of-fold AUC near a half", async () => {
    const { scores, baseline } = await trainModel(starter(noise, 1), job);
    expect(Math.abs(scores.auc - 0.5)).toBeLessThan(0.04);
    expect(baseline.auc).toBe(0.5);
  });

  test("both have all three outcomes", async () => {
    for (const data of [signal, noise]) {
      const { counts } = await labelsStage(starter(data, 1), "");
      expect(Math.min(counts.gain, counts.loss, counts.neutral)).toBeGreaterThan(counts.events / 5);
    }
  });
});

const small = (changes = {}) =>
  runOf(openTrades(tradeWalk(1, 2000)), {
    bars: { method: "tick", threshold: 5 },
    features: ["returns", "rsi"],
    model: { trees: 10 },
    ...changes,
  });

test("the result depends on the seed, and not on where or in which order tasks run", async () => {
  const executor = reversingExecutor(100, 20);
  const result = await trainModel(small(), job);
  expect(await trainModel(small(), { ...job, executor })).toEqual(structuredClone(result));
  expect((await trainModel(small({ seed: 2 }), job)).hash).not.toBe(result.hash);
  for (const { train, test: tested, purged, embargoed } of result.folds) {
    expect(train + tested + purged + embargoed).toBe(result.rows.kept);
  }
});

test("a cancelled run leaves nothing behind, and a finished one is cached", async () => {
  const run = small();
  const cancel = new AbortController();
  const onProgress = (fraction) => fraction > 0.3 && cancel.abort();
  await expect(trainModel(run, { ...job, signal: cancel.signal, onProgress })).rejects.toMatchObject({
    name: "AbortError",
  });
  const seen = [];
  const result = await trainModel(run, { ...job, onProgress: (fraction) => seen.push(fraction) });
  expect(seen).toEqual(seen.toSorted((a, b) => a - b));
  expect(seen.at(-1)).toBe(1);
  expect(await trainModel(run, inProcessJob(wasm))).toBe(result);
});

test("labels of one class give messages and no scores", async () => {
  const result = await trainModel(small({ labels: { unit: "price", take_profit: 90, stop_loss: 90 } }), job);
  expect(result.folds.map(({ scores }) => scores)).toEqual(Array(5).fill(undefined));
  expect(result.notices.filter(({ message }) => message.includes("same label"))).toHaveLength(5);
  expect(result.scores.accuracy).toBeNaN();
});

test.each([
  [{ features: [] }, /needs features/],
  [{ bars: { method: "tick", threshold: 5000 } }, /0 rows.*Make more bars/],
  [{ features: [{ name: "rsi", params: { period: 900 } }] }, /rsi_900/],
])("%j is refused with advice", async (changes, message) => {
  await expect(trainModel(small(changes), job)).rejects.toMatchObject(refusal(message));
});

test("few independent events get a warning, and many do not", async () => {
  const warnings = async (horizon) =>
    (
      await trainModel(small({ bars: { method: "tick", threshold: 2 }, labels: { horizon } }), job)
    ).notices.filter(({ message }) => message.includes("independent event"));
  expect([(await warnings(20)).length, (await warnings(1)).length]).toEqual([1, 0]);
});
