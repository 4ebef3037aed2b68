import { at } from "../core/columns.ts";
import { InputError } from "../core/errors.ts";
import { quoted } from "../core/text.ts";
import { AUTOMATIC_SAMPLER, samplers } from "../methods/bars/index.ts";
import { sizers } from "../methods/bets/index.ts";
import { eventFilters } from "../methods/events/index.ts";
import type { FeatureChoice } from "../methods/features/choice.ts";
import { labelers } from "../methods/labels/index.ts";
import { type Choice, type MethodInfo, methodById } from "../methods/method.ts";
import type { MetricChoice } from "../methods/metrics/index.ts";
import { models } from "../methods/models/index.ts";
import { integer } from "../methods/params.ts";
import { splitters } from "../methods/validation/index.ts";
import { weightings } from "../methods/weights/index.ts";
import { readMapping, readMethod, readName, readParam, readParams, rejectUnknownKeys } from "./checks.ts";
import { type DataOptions, readDataOptions } from "./data-options.ts";
import { readFeatures } from "./features.ts";
import { type ImportanceOptions, readImportance } from "./importance.ts";
import { readMetrics } from "./metrics.ts";
import { type Preprocessing, readPreprocessing } from "./preprocessing.ts";
import { type SearchOptions, readSearch } from "./search.ts";

const RECIPE_VERSION = 1;

/** The sections in which one method is chosen. The first method of each is its default. */
export const SECTIONS = {
  bars: samplers,
  events: eventFilters,
  labels: labelers,
  weights: weightings,
  validation: splitters,
  model: models,
  bets: sizers,
} satisfies Record<string, readonly MethodInfo[]>;

export type Section = keyof typeof SECTIONS;

/** Every choice that affects a result, checked, with defaults filled in and keys in a fixed order. */
export interface Recipe extends Readonly<Record<Section, Choice>> {
  readonly version: typeof RECIPE_VERSION;
  readonly data: DataOptions;
  readonly metrics: readonly MetricChoice[];
  /** Empty, a run ends after the weights. */
  readonly features: readonly FeatureChoice[];
  readonly preprocessing: Preprocessing;
  readonly importance: ImportanceOptions;
  readonly search: SearchOptions;
  readonly seed: number;
}

export const SEED = integer({
  title: "Seed",
  help: "Fixes every random draw, so that a run can be repeated bit for bit.",
  range: [0, 2 ** 32 - 1],
  slider: [1, 100],
  unit: "",
  default: 1,
});

export function methodOf(section: Section, id: string): MethodInfo {
  return methodById<MethodInfo>(SECTIONS[section], id);
}

function readChoice(section: Section, value: unknown): Choice {
  const methods: readonly MethodInfo[] = SECTIONS[section];
  const mapping = readMapping(value, section);
  const leftToData = (mapping.method ?? AUTOMATIC_SAMPLER) === AUTOMATIC_SAMPLER;
  if (section === "bars" && leftToData && Object.keys(mapping).every((key) => key === "method")) {
    return { method: AUTOMATIC_SAMPLER };
  }
  const { id, params, presets } = readMethod(
    mapping.method ?? at(methods, 0).id,
    methods,
    `${section}.method`,
  );
  const others = presets ? ["method", "preset"] : ["method"];
  const preset =
    mapping.preset === undefined
      ? undefined
      : presets?.[readName(mapping.preset, Object.keys(presets), `${section}.preset`)];
  return { method: id, ...readParams(params, { ...preset?.values, ...mapping }, section, others) };
}

function checkVersion(version: unknown): void {
  if (version === RECIPE_VERSION) return;
  const newer = typeof version === "number" && version > RECIPE_VERSION;
  const advice = newer ? " It was made by a newer Tickbench: update to open it." : "";
  throw new InputError(`version must be ${RECIPE_VERSION}, not ${quoted(version)}.${advice}`, "version");
}

/** The one way in for a recipe, whether it comes from a file, a link or a control. */
export function readRecipe(value: unknown): Recipe {
  const given = readMapping(value, "");
  checkVersion(given.version ?? RECIPE_VERSION);
  rejectUnknownKeys(
    given,
    [
      "version",
      "data",
      ...Object.keys(SECTIONS),
      "metrics",
      "features",
      "preprocessing",
      "importance",
      "search",
      "seed",
    ],
    "",
  );
  const features = readFeatures(given.features);
  const model = readChoice("model", given.model);
  return {
    version: RECIPE_VERSION,
    data: readDataOptions(given.data),
    bars: readChoice("bars", given.bars),
    metrics: readMetrics(given.metrics),
    events: readChoice("events", given.events),
    labels: readChoice("labels", given.labels),
    weights: readChoice("weights", given.weights),
    features,
    preprocessing: readPreprocessing(given.preprocessing, features),
    validation: readChoice("validation", given.validation),
    model,
    search: readSearch(given.search, model),
    bets: readChoice("bets", given.bets),
    importance: readImportance(given.importance),
    seed: Number(readParam(SEED, given.seed ?? SEED.default, "seed")),
  };
}
