import { seededDraws } from "./draws.ts";

export interface PeerDataset {
  features: number[][];
  label: number[];
  weight: number[];
}

const ROWS = 4000;

function dataset(seed: number, labelOf: (x: number[], noise: number) => number): PeerDataset {
  const { uniform, bell } = seededDraws(seed * 1_000_003);
  const rows = Array.from({ length: ROWS }, () => Array.from({ length: 9 }, bell));
  return {
    // Features of very different sizes, as a price and a return are.
    features: rows[0]!.map((_, j) => rows.map((x) => x[j]! * [1, 0.001, 500][j % 3]! + j)),
    label: rows.map((x) => labelOf(x, bell())),
    weight: rows.map(() => 0.2 + uniform()),
  };
}

/** The seeded datasets that the peers' models and the tests both read. */
export const peerDatasets: Record<string, PeerDataset> = {
  linear: dataset(1, ([a, b, c], noise) => (a! + 0.7 * b! - 0.5 * c! + noise > 0 ? 1 : -1)),
  interacting: dataset(2, ([a, b, c], noise) => (a! * b! + 0.4 * c! + 0.5 * noise > 0.3 ? 1 : -1)),
  three_classes: dataset(3, ([a, b], noise) =>
    Math.abs(b!) + 0.4 * noise < 0.5 ? 0 : a! + noise > 0 ? 1 : -1,
  ),
  steps: dataset(5, ([a, b, c], noise) =>
    Math.sign(a!) + Math.sign(b! - 0.5) + 0.3 * c! + noise > 0 ? 1 : -1,
  ),
  continuous: dataset(4, ([a, b, c], noise) => 0.001 * (a! + b! * c! + noise)),
};
