import { inputFault } from "../../core/errors.ts";
import { sumOf } from "../../core/statistics.ts";
import { readRecipe } from "../../recipe/recipe.ts";
import { barsStage } from "../bars/bars-stage.ts";
import type { Run } from "../graph/stage.ts";
import { type Figure, figure } from "../judging/figure.ts";
import { NO_LABELS, countBySign, expectancy, hitRate, timeoutShare } from "../judging/rates.ts";
import { labelWith } from "../labels/labels-stage.ts";
import { independentEvents } from "../weights/weights-stage.ts";

export type Measure = "balance" | "timeoutShare" | "uniqueness" | "hitRate" | "netReturn";

/** Every measure of one recipe, so that showing another computes nothing; or why the recipe cannot run. */
export type Cell = { labels: number; figures: Record<Measure, Figure> } | { invalid: string };

async function measure(run: Run, symbol: string): Promise<Cell> {
  const set = await labelWith(run, symbol, run.recipe.labels);
  const { labels, counts } = set;
  const { kernels } = await run.data.tape(symbol);
  const barCount = (await barsStage(run, symbol)).bars.close.length;
  const independent = independentEvents(kernels.uniqueness(labels.eventBar, labels.exitBar, barCount));
  const squares = sumOf(countBySign(labels), (count) => count * count);
  return {
    labels: counts.labelled,
    figures: {
      balance: figure((counts.labelled * counts.labelled) / squares, NO_LABELS),
      timeoutShare: timeoutShare(set),
      uniqueness: figure(independent / counts.labelled, NO_LABELS),
      hitRate: hitRate(set),
      netReturn: expectancy(set),
    },
  };
}

/** The run's recipe holds a cell's values, which are yet to be checked. */
export async function sweepCell({ data, recipe }: Run, symbol: string): Promise<Cell> {
  try {
    return await measure({ data, recipe: readRecipe(recipe) }, symbol);
  } catch (error) {
    return { invalid: inputFault(error).message };
  }
}
