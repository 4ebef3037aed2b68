// How much of a series' memory each order of differencing keeps, and whether what is left is stationary.
import { at, firstIndexWhere } from "../../core/columns.ts";
import type { FeatureChoice } from "../../methods/features/choice.ts";
import { fractionalWeights } from "../../methods/features/fractional.ts";
import { Role } from "../../methods/validation/purge.ts";
import { readRecipe } from "../../recipe/recipe.ts";
import { sampled } from "../bars/bars-stage.ts";
import { datasetStage } from "../dataset/dataset-stage.ts";
import type { Run } from "../graph/stage.ts";
import { foldsStage } from "../validation/folds-stage.ts";
import { featureStage } from "./feature-stage.ts";

const STEPS = 20;
const ADF_LAGS = 1;
const FEWEST_ROWS = 50;
/** Bounds the cost, since a small d has thousands of weights. */
const MOST_BARS = 30_000;

/** All but `d` are NaN where the warm-up leaves too few rows. */
export interface OrderTrial {
  d: number;
  statistic: number;
  /** At 5%. The series passes when its statistic lies below. */
  critical: number;
  /** The correlation with the source. */
  memory: number;
}

export interface Stationarity {
  trials: OrderTrial[];
  smallest?: number;
  bars: number;
  /** False where every row is tested in some fold, so that the first half stands in. */
  isHeldOut: boolean;
}

/** The time of the first tested event, unless no training row comes before it. */
async function firstTestTime(run: Run): Promise<bigint | undefined> {
  // Without features no warm-up drops rows, so the cut is at its earliest.
  const { features, preprocessing } = readRecipe({});
  const bare = { ...run, recipe: { ...run.recipe, features, preprocessing } };
  const firstRow = Math.min(
    ...(await foldsStage(bare)).folds.map((roles) => roles.indexOf(Role.Test)).filter((row) => row >= 0),
  );
  return firstRow > 0 ? (await datasetStage(bare)).dataset.eventTime[firstRow] : undefined;
}

export async function stationarity(run: Run, symbol: string, choice: FeatureChoice): Promise<Stationarity> {
  const [, source] = at(
    await featureStage(run, symbol, { name: "column", params: { name: choice.params.source } }),
    0,
  );
  const { tape, bars } = await sampled(run, symbol);
  const { kernels } = tape;
  const tested = await firstTestTime(run);
  const end =
    tested === undefined
      ? source.length >> 1
      : firstIndexWhere(source.length, (bar) => at(bars.closeTime, bar) >= tested);
  const training = source.subarray(0, end).filter(Number.isFinite).slice(-MOST_BARS);

  const trials = Array.from({ length: STEPS + 1 }, (_, step): OrderTrial => {
    const d = step / STEPS;
    const weights = fractionalWeights(d, Number(choice.params.threshold));
    const levels = training.subarray(weights.length - 1);
    if (levels.length < FEWEST_ROWS) return { d, statistic: NaN, critical: NaN, memory: NaN };
    const differenced = kernels.weightedWindow(training, weights).subarray(weights.length - 1);
    return {
      d,
      statistic: kernels.adfStatistic(differenced, ADF_LAGS),
      critical: kernels.adfCriticalValue(levels.length - ADF_LAGS - 1),
      memory: kernels.weightedCorrelation(
        levels,
        differenced,
        levels.map(() => 1),
      ),
    };
  });
  const smallest = trials.find(({ statistic, critical }) => statistic < critical)?.d;
  return { trials, smallest, bars: training.length, isHeldOut: tested !== undefined };
}
