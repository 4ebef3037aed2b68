import { activityFeatures } from "./activity.ts";
import { arithmeticFeatures } from "./arithmetic.ts";
import { clockFeatures } from "./clock.ts";
import { columnFeature } from "./column.ts";
import { directionalFeatures } from "./directional.ts";
import { driftFeatures } from "./drift.ts";
import { entropyFeatures } from "./entropy.ts";
import type { Feature } from "./feature.ts";
import { fractionalFeatures } from "./fractional.ts";
import { insideFeatures } from "./inside.ts";
import { liquidityFeatures } from "./liquidity.ts";
import { momentumFeatures } from "./momentum.ts";
import { oscillatorFeatures } from "./oscillators.ts";
import { priceFeatures } from "./prices.ts";
import { rangeVolatilityFeatures } from "./range-volatility.ts";
import { regimeFeatures } from "./regime.ts";
import { regressionFeatures } from "./regression.ts";
import { relativeFeatures } from "./relative.ts";
import { riskFeatures } from "./risk.ts";
import { shapeFeatures } from "./shape.ts";
import { spreadFeatures } from "./spread.ts";
import { sqlFeature } from "./sql.ts";
import { structureFeatures } from "./structure.ts";
import { transformFeatures } from "./transforms.ts";
import { trendFeatures } from "./trend.ts";
import { volatilityFeatures } from "./volatility.ts";
import { volumeFeatures } from "./volume.ts";

export const features: readonly Feature[] = [
  ...momentumFeatures,
  ...oscillatorFeatures,
  ...directionalFeatures,
  ...trendFeatures,
  ...volatilityFeatures,
  ...priceFeatures,
  ...arithmeticFeatures,
  ...volumeFeatures,
  ...spreadFeatures,
  ...driftFeatures,
  ...regressionFeatures,
  ...shapeFeatures,
  ...entropyFeatures,
  ...activityFeatures,
  ...liquidityFeatures,
  ...riskFeatures,
  ...regimeFeatures,
  ...transformFeatures,
  ...fractionalFeatures,
  ...relativeFeatures,
  ...rangeVolatilityFeatures,
  ...structureFeatures,
  ...clockFeatures,
  ...insideFeatures,
  columnFeature,
  sqlFeature,
];
