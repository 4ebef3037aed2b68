// Seeded draws and walks.
import { seededDraws } from "../../bench/peers/draws.ts";
import { SECOND } from "./market.ts";

export function uniforms(seed: number) {
  return seededDraws(seed * 1_000_003).uniform;
}

/** Standard normal draws, by Box and Muller. */
export function normals(seed: number) {
  const random = uniforms(seed);
  return () => Math.sqrt(-2 * Math.log(random())) * Math.cos(2 * Math.PI * random());
}

/** A driftless walk, far enough above zero to stay there. */
export function priceWalk(seed: number, count: number, deviation = 1) {
  const normal = normals(seed);
  let price = 10_000;
  return Array.from({ length: count }, () => (price += deviation * normal()));
}

/** Trades from 1970 whose price starts at 100 times the seed. */
export function tradeWalk(seed: number, count: number, gap = SECOND) {
  const random = uniforms(seed);
  let price = 100 * seed;
  return Array.from({ length: count }, (_, i) => ({
    time: BigInt(i) * gap,
    price: (price += random() - 0.5),
    size: 1 + Math.floor(9 * random()),
    side: random() < 0.5 ? 1 : -1,
  }));
}
