import { columnParams, methodById } from "../method.ts";
import { symbolColumnName } from "../tape.ts";
import { type FeatureChoice, featureColumns } from "./choice.ts";
import { features } from "./index.ts";

const PRICES = ["open", "high", "low", "close", "vwap"];

/**
 * The column whose level the feature follows, through any chain of the `chosen` features: an average of
 * an average of the close follows the close.
 */
function levelOf(choice: FeatureChoice, chosen: readonly FeatureChoice[]): string | undefined {
  const feature = methodById(features, choice.name);
  if (feature.scale !== "level") return undefined;
  const [[, source] = []] = columnParams(feature, choice.params);
  if (source === undefined) return feature.inputs.find((input) => PRICES.includes(input));
  const from = chosen.find((other) => featureColumns(other).includes(source));
  // Leaving out each feature that has been passed ends a cycle.
  return from ? levelOf(from, chosen.toSpliced(chosen.indexOf(from), 1)) : source;
}

/** Whether it can be drawn over the candles. */
export function followsOwnPrice(choice: FeatureChoice, chosen: readonly FeatureChoice[]): boolean {
  return PRICES.includes(levelOf(choice, chosen) ?? "");
}

/** Whether it is a level of this symbol's price or of another's. */
export function isPriceLevel(choice: FeatureChoice, chosen: readonly FeatureChoice[]): boolean {
  return followsOwnPrice(choice, chosen) || (levelOf(choice, chosen) ?? "").startsWith(symbolColumnName(""));
}
