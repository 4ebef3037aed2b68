// Our side of each case. It is bundled as the site is, and runs in a worker on the site's own kernels.
import { describeBars } from "../../src/core/describe-series.ts";
import { indices, rowsBetween } from "../../src/core/columns.ts";
import { createKernels } from "../../src/core/kernels/kernels.ts";
import type { DataFacts } from "../../src/core/market-data.ts";
import { once } from "../../src/core/once.ts";
import { OpenData } from "../../src/engine/graph/open-data.ts";
import { labelWith } from "../../src/engine/labels/labels-stage.ts";
import { localScanner } from "../../src/ingest/fast-lane/scanner.ts";
import { importFiles } from "../../src/ingest/import-files.ts";
import { samplers } from "../../src/methods/bars/index.ts";
import { computeFeature } from "../../src/methods/features/compute.ts";
import { inputsOf } from "../../src/methods/features/feature.ts";
import { features } from "../../src/methods/features/index.ts";
import { applyChoice, methodById } from "../../src/methods/method.ts";
import { randomForest } from "../../src/methods/models/random-forest.ts";
import type { Sampled } from "../../src/methods/tape.ts";
import { readFeatures } from "../../src/recipe/features.ts";
import { readRecipe } from "../../src/recipe/recipe.ts";
import { compileKernels } from "../../src/workers/kernel-module.ts";
import { raceBars, raceDataset } from "./data.ts";
import { type OurTimed, median, sample } from "./results.ts";
import { SETTINGS } from "./settings.ts";

const RUNS = 5;
const module = once(compileKernels);
const kernels = once(async () => createKernels(await module()));
const market = once(async () => raceBars());
let file: File;

const unneeded = () => Promise.reject(new Error("No case should need DuckDB or an extra column."));

const trades = once(async () => {
  const imported = await importFiles(
    [file],
    {},
    { database: unneeded, scanner: localScanner(await kernels()) },
  );
  return new OpenData(await module(), imported);
});

const givenBars = once(async () => {
  const bars = await market();
  const facts: DataFacts = {
    fingerprint: "",
    kind: "bars",
    hasRange: true,
    hasBarFlow: false,
    extraColumns: [],
    symbols: [describeBars("", bars.openTime, bars)],
  };
  return new OpenData(await module(), { facts, series: async () => ({ bars }), column: unneeded });
});

async function timed<T>(work: () => T | Promise<T>) {
  // The first runs are for the browser's optimising compiler, as the peers' first is for theirs.
  const times = [];
  let result = await work();
  for (let run = 0; run <= RUNS; run++) {
    const start = performance.now();
    result = await work();
    times.push(performance.now() - start);
  }
  return { ms: median(times.slice(1)), result };
}

const copyMsPerByte = once(async () => {
  const bytes = new Uint8Array(2 ** 29).fill(1);
  return (await timed(() => bytes.copyWithin(2 ** 28, 0))).ms / 2 ** 28;
});

interface Case<Result> {
  inputBytes: number;
  work: () => Result | Promise<Result>;
  /** The values that are held against the peers'. */
  check: (result: Result) => (number | null)[];
}

type Measured = Omit<OurTimed, "case">;

/** A case that is over in less is repeated, since the browser's clock is coarse. */
const SHORTEST_MS = 1;
const REPEATS = 100;

async function measure<Result>({ inputBytes, work, check }: Case<Result>): Promise<Measured> {
  let { ms, result } = await timed(work);
  if (ms < SHORTEST_MS)
    ms = (await timed(() => Promise.all(Array.from({ length: REPEATS }, work)))).ms / REPEATS;
  return { ms, values: check(result), copyMs: inputBytes * (await copyMsPerByte()) };
}

async function measureFeature(name: string, count: number) {
  const bars = rowsBetween(await market(), 0, count);
  const params =
    name === "order_flow_imbalance"
      ? { use_tick_rule: true }
      : /entropy_/.test(name)
        ? { source: "dollar_value" }
        : {};
  const choice = readFeatures([{ name, params }])[0]!;
  const feature = methodById(features, choice.name);
  const column = (called: string) =>
    bars[called.replace(/_(.)/g, (_, letter: string) => letter.toUpperCase()) as keyof typeof bars];
  // These features read nothing else of a tape or its bars.
  const input = { tape: { kernels: await kernels() }, bars, column } as unknown as Sampled;
  return measure({
    inputBytes: 8 * count * Math.max(1, inputsOf(feature, choice.params).length),
    work: () => computeFeature(feature, input, choice.params),
    check: (outputs) => outputs.flatMap((values) => sample(values)),
  });
}

const CASES: Record<string, (name: string) => Promise<Measured>> = {
  async bars(name) {
    const tape = await (await trades()).tape("");
    const { bars: choice } = readRecipe({ bars: SETTINGS.bars[name as keyof typeof SETTINGS.bars] });
    return measure({
      inputBytes: 17 * tape.facts.rows,
      work: () => applyChoice("bars", samplers, choice, tape, tape.met).output.bars,
      check: (bars) =>
        [bars.open, bars.high, bars.low, bars.close, bars.volume].flatMap((values) => sample(values)),
    });
  },

  async labels(name) {
    const onTicks = name === "ticks";
    const onBars =
      name === "trend"
        ? { method: "trend_scanning" }
        : { ...SETTINGS.barLabels, path: name, both_touched: "stop_loss", use_opens: false };
    const recipe = readRecipe(
      onTicks ? { bars: SETTINGS.bars.tick, labels: SETTINGS.tickLabels } : { labels: onBars },
    );
    const run = { data: await (onTicks ? trades() : givenBars()), recipe };
    return measure({
      inputBytes: 8 * (onTicks ? SETTINGS.tradeCount : SETTINGS.barCount * (name === "high_low" ? 3 : 1)),
      work: () => labelWith(run, "", recipe.labels),
      check: ({ labels }) => sample(labels.label, onTicks ? SETTINGS.comparedEvents : SETTINGS.comparedBars),
    });
  },

  async weights(name) {
    const { uniqueness, sequentialBootstrap, nextDrawProbabilities } = await kernels();
    const first = indices(SETTINGS.spans);
    const last = first.map((bar) => bar + 1 + ((bar * bar) % 40));
    const bars = Math.max(...last) + 1;
    const inputBytes = 8 * SETTINGS.spans;
    if (name === "uniqueness")
      return measure({ inputBytes, work: () => uniqueness(first, last, bars).uniqueness, check: sample });
    return measure({
      inputBytes,
      work: () => sequentialBootstrap(first, last, SETTINGS.draws, 1, 0),
      check: () => sample(nextDrawProbabilities(first, last, Int32Array.from(SETTINGS.scriptedDraws))),
    });
  },

  talib: (name) => measureFeature(name, SETTINGS.barCount),
  features: (name) => measureFeature(name, SETTINGS.featureBars),

  async forest() {
    const { rows, settings } = SETTINGS.forest;
    const { features: columns, label } = raceDataset();
    const training = {
      features: columns.map((values) => values.subarray(0, rows)),
      label: label.subarray(0, rows),
      classes: Uint8Array.from(label.subarray(0, rows)),
      classCount: 2,
      weight: new Float64Array(rows).fill(1),
      firstBar: indices(rows),
      lastBar: indices(rows),
    };
    const fit = randomForest.run({ rows, features: columns.length }, settings);
    return measure({
      inputBytes: 8 * rows * columns.length,
      work: async () =>
        fit(training, { kernels: await createKernels(await module()), seed: 1, onProgress() {} }),
      check(fitted) {
        const votes = fitted.predictorFor(columns.map((values) => values.subarray(rows)))();
        const right = label
          .subarray(rows)
          .filter((truth, row) => truth === Number(votes[2 * row + 1]! > 0.5));
        return [right.length / rows];
      },
    });
  },
};

async function race(title: string): Promise<OurTimed> {
  const [group, name] = title.split(" ");
  return { case: title, ...(await CASES[group!]!(name!)) };
}

onmessage = async ({ data }: MessageEvent<{ title: string; file: File }>) => {
  file = data.file;
  postMessage(await race(data.title).catch((error: Error) => ({ error: error.stack })));
};
