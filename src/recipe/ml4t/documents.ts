// Whole YAML documents of ml4t-engineer: a feature list, one of its two configs, or an experiment.
import { InputError } from "../../core/errors.ts";
import { isSame } from "../../core/same.ts";
import { quoted } from "../../core/text.ts";
import { featureColumns } from "../../methods/features/choice.ts";
import { labelers } from "../../methods/labels/index.ts";
import { methodById } from "../../methods/method.ts";
import { applies } from "../../methods/params.ts";
import { type Mapping, isMapping, readMapping } from "../checks.ts";
import { type Recipe, readRecipe } from "../recipe.ts";
import { exportFeatures, importFeatures } from "./features.ts";
import { LABELING_KEYS, exportLabeling, importLabeling } from "./labeling.ts";
import { PREPROCESSING_KEYS, exportPreprocessing, importPreprocessing } from "./preprocessing.ts";

const SCHEMA_VERSION = 1;

function succeeds(read: () => unknown): boolean {
  try {
    return Boolean(read());
  } catch {
    return false;
  }
}

/** A faulty recipe must not pass for such a list, and lose a feature on the way. */
function isWhollyTheirs(list: unknown): boolean {
  const omitted: string[] = [];
  return succeeds(() => readRecipe({ features: importFeatures(list, omitted) })) && omitted.length === 0;
}

/** The document as an ExperimentConfig, if it is ml4t-engineer's. Whatever is a valid recipe is ours. */
export function asExperiment(value: unknown): Mapping | undefined {
  if (Array.isArray(value)) return { features: value };
  if (!isMapping(value) || "version" in value || succeeds(() => readRecipe(value))) return undefined;

  const keys = Object.keys(value);
  const isMostlyOf = (known: string[], all = keys): boolean =>
    2 * all.filter((key) => known.includes(key)).length > all.length;
  if (isMostlyOf(LABELING_KEYS)) return { labeling: value };
  if (isMostlyOf(PREPROCESSING_KEYS)) return { preprocessing: value };
  const isMarked =
    "schema_version" in value || "labeling" in value || "scaler" in Object(value.preprocessing);
  return isMarked || (keys.length === 1 && "features" in value && isWhollyTheirs(value.features))
    ? value
    : undefined;
}

export interface Translation<T> {
  result: T;
  /** Whatever has no counterpart. */
  omitted: string[];
}

/** `base`, with the sections that the experiment has replaced by them. */
export function fromExperiment(experiment: Mapping, base: Recipe): Translation<Recipe> {
  const { schema_version = SCHEMA_VERSION, features: list, labeling, preprocessing, ...others } = experiment;
  if (schema_version !== SCHEMA_VERSION)
    throw new InputError(
      `schema_version must be ${SCHEMA_VERSION}, not ${quoted(schema_version)}.`,
      "schema_version",
    );
  const omitted = Object.keys(others).map((name) => `the section ${quoted(name)}`);
  const features = list === undefined ? base.features : importFeatures(list, omitted);
  const scaling = (given: Mapping): Mapping =>
    importPreprocessing(given, features.flatMap(featureColumns), omitted);
  const result = readRecipe({
    ...base,
    features,
    labels: labeling ? importLabeling(readMapping(labeling, "labeling"), omitted) : base.labels,
    // The base's settings name the base's features.
    ...(list !== undefined && { preprocessing: {}, importance: {} }),
    ...(Boolean(preprocessing) && { preprocessing: scaling(readMapping(preprocessing, "preprocessing")) }),
  });
  return { result, omitted };
}

/** The settings of a section that reading the export back does not restore. */
function lostIn(section: string, ours: Mapping, back: Mapping): string[] {
  return Object.entries(ours)
    .filter(([key, value]) => value !== undefined && !isSame(value, back[key]))
    .map(([key, value]) => `${section}.${key}${typeof value === "object" ? "" : `: ${quoted(value)}`}`);
}

/** The labels should have their automatic values filled in. */
export function toExperiment(recipe: Recipe): Translation<Mapping> {
  const omitted: string[] = [];
  const { labels } = recipe;
  const blank = readRecipe({});
  const features = exportFeatures(recipe.features, omitted);
  const columns = importFeatures(features, []).flatMap(featureColumns);
  const labeling = exportLabeling(labels);
  const result = {
    schema_version: SCHEMA_VERSION,
    features,
    labeling,
    preprocessing: exportPreprocessing(recipe.preprocessing, columns),
  };
  const back = fromExperiment(result, blank).result;

  const { params } = methodById(labelers, labels.method);
  const inEffect = Object.entries(labels).filter(([key]) => applies(params[key], labels));
  const limits = "barriers need a horizon, and widths given in fractions or ATRs";
  if (labeling) omitted.push(...lostIn("labels", Object.fromEntries(inEffect), back.labels));
  else omitted.push(`the labels (${labels.method === "triple_barrier" ? limits : labels.method})`);
  omitted.push(...lostIn("preprocessing", recipe.preprocessing, back.preprocessing));
  const carried = ["features", "labels", "preprocessing"];
  const changed = (Object.keys(recipe) as (keyof Recipe)[]).filter(
    (key) => !carried.includes(key) && !isSame(recipe[key], blank[key]),
  );
  return { result, omitted: [...omitted, ...changed.map((key) => `the ${key} section`)] };
}
