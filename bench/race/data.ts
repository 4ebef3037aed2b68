import { peerBars } from "../peers/bars.ts";
import { seededDraws } from "../peers/draws.ts";
import { SETTINGS } from "./settings.ts";

export const raceBars = () => peerBars(SETTINGS.barCount, 10_000);

/** Twice the rows that are trained on. Five features carry a noisy signal. */
export function raceDataset() {
  const { bell } = seededDraws(20_240_101);
  const length = 2 * SETTINGS.forest.rows;
  const features = Array.from({ length: SETTINGS.forest.features }, () =>
    Float64Array.from({ length }, bell),
  );
  const label = Float64Array.from({ length }, (_, row) => {
    const [a, b, c, d, e] = features.map((values) => values[row]!);
    return Number(a! + 0.7 * b! * c! - 0.5 * Math.abs(d!) + 0.4 * e! + bell() > -0.4);
  });
  return { features, label };
}
