// The bars on which every feature is tried, and a way to run one on them.
import { computeFeature } from "../../src/methods/features/compute.ts";
import { features } from "../../src/methods/features/index.ts";
import { methodById } from "../../src/methods/method.ts";
import { readFeatures } from "../../src/recipe/features.ts";
import { peerBars } from "../../bench/peers/bars.ts";
import { kernels } from "../support/kernels.ts";

/** The seeded bars that the peers read too, column by column. */
export const MARKET = peerBars();

export type Market = typeof MARKET;

export const mapMarket = (market: Market, change: (values, name: string) => unknown) =>
  Object.fromEntries(Object.entries(market).map(([name, values]) => [name, change(values, name)])) as Market;

export const firstBars = (count: number, market = MARKET) =>
  mapMarket(market, (values) => values.slice(0, count));

export function computeOn(market: Market, feature, values) {
  const column = (name) => market[name.replace(/_(.)/g, (_, letter) => letter.toUpperCase())];
  return computeFeature(feature, { tape: { kernels }, bars: market, column }, values);
}

/** A feature's outputs, with its defaults filled in as a recipe fills them. */
export function compute(name: string, params = {}, market = MARKET) {
  const [choice] = readFeatures([{ name, params }]);
  return computeOn(market, methodById(features, choice.name), choice.params);
}
