import type { FeatureChoice } from "../methods/features/choice.ts";
import type { Category, Feature } from "../methods/features/feature.ts";
import { features } from "../methods/features/index.ts";
import { columnParams, defaultsOf, methodById } from "../methods/method.ts";
import { type Need, unmetNeed } from "../methods/needs.ts";
import { BAR_COLUMNS } from "./column-names.ts";
import { readFeatures } from "./features.ts";

const COMPACT = [
  ..."returns rsi ppo z_score volatility parkinson_volatility natr order_flow_imbalance".split(" "),
  ..."bar_duration vwap_distance relative_volume".split(" "),
];

/** The features that mean something at their defaults, with no column to choose or to bring. */
function readyMade(keeps: (feature: Feature) => boolean): string[] {
  const isReady = (feature: Feature): boolean =>
    feature.category !== "own" &&
    columnParams(feature, defaultsOf(feature.params)).every(([, column = ""]) =>
      BAR_COLUMNS.includes(column),
    );
  return features.filter((feature) => isReady(feature) && keeps(feature)).map(({ id }) => id);
}

const scaleFree = (wanted: Category): string[] =>
  readyMade(({ category, scale }) => category === wanted && scale === "free");

export const FEATURE_SETS = {
  default: { title: "Compact default", entries: COMPACT },
  momentum: { title: "Momentum", entries: scaleFree("momentum") },
  volatility: { title: "Volatility", entries: scaleFree("volatility") },
  microstructure: { title: "Microstructure", entries: scaleFree("microstructure") },
  all: { title: "All", entries: readyMade(() => true) },
};

export type FeatureSetId = keyof typeof FEATURE_SETS;

/** A warm-up longer than this share of the bars costs every other feature too many rows. */
export const LONG_WARM_UP = 0.2;

/** A set, as far as data that meets these needs and has this many bars supports it. */
export function starterFeatures(
  met: readonly Need[],
  set: FeatureSetId = "default",
  bars = Infinity,
): FeatureChoice[] {
  return readFeatures(FEATURE_SETS[set].entries).filter(({ name, params }) => {
    const { needsUnder, warmUp } = methodById(features, name);
    return !unmetNeed(needsUnder(params), met) && warmUp(params) <= LONG_WARM_UP * bars;
  });
}
