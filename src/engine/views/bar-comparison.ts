// Samplers side by side, each sized to give as many bars as the recipe's own.
import { at, firstIndexWhere, numbers } from "../../core/columns.ts";
import { InputError } from "../../core/errors.ts";
import { roundToDigits } from "../../core/rounding.ts";
import { sortedKnown } from "../../core/statistics.ts";
import { NANOSECONDS } from "../../core/time.ts";
import { cutByClock } from "../../methods/bars/clock.ts";
import { activeDays } from "../../methods/bars/sizing.ts";
import type { Sampled } from "../../methods/tape.ts";
import { readRecipe } from "../../recipe/recipe.ts";
import { barsStage, sampled } from "../bars/bars-stage.ts";
import { type Run, stage } from "../graph/stage.ts";

const VARIANCE_BLOCKS = 20;
const TAIL_SHARE = 0.05;
/** With fewer days than this, steadiness is judged over equal parts of the data's span. */
const FEWEST_DAYS = 5;
const PARTS = 20;

/** Standardised returns are counted in bins of this width, to this many deviations each way. */
export const Z_BINS = { width: 0.25, reach: 5 };

/** How much the number of bars varies from one period with data to the next, as a share of its mean. */
function countVariation({ tape, bars }: Sampled): number {
  const part = (tape.facts.lastTime - tape.facts.firstTime) / BigInt(PARTS) + 1n;
  const { ends } = cutByClock(tape, activeDays(tape) >= FEWEST_DAYS ? NANOSECONDS.d : part, tape.timeZone);
  const barsBy = (row: number): number =>
    firstIndexWhere(bars.ends.length, (bar) => at(bars.ends, bar) > row);
  return Math.sqrt(
    tape.kernels.relativeVariance(
      numbers(ends.length, (i) => barsBy(at(ends, i)) - barsBy(ends[i - 1] ?? 0)),
    ),
  );
}

function densityOf(standardised: Float64Array): number[] {
  const { width, reach } = Z_BINS;
  const density = Array.from({ length: (2 * reach) / width + 1 }, () => 0);
  for (const z of standardised) {
    const bin = Math.round((z + reach) / width);
    if (bin >= 0 && bin < density.length) density[bin] = at(density, bin) + 1 / (standardised.length * width);
  }
  return density;
}

const samplerStatistics = stage("sampler statistics", ["bars"], async (run, symbol: string) => {
  const input = await sampled(run, symbol);
  const { tape, bars } = input;
  if (!tape.met.includes("positive_prices"))
    throw new InputError("Samplers are compared by their returns, which need prices above zero.");
  const { standardised, ...moments } = tape.kernels.returnStatistics(bars.close, VARIANCE_BLOCKS);
  const magnitudes = sortedKnown(standardised.map(Math.abs));
  return {
    choice: (await barsStage(run, symbol)).resolution.resolved,
    count: bars.close.length,
    perDay: bars.close.length / activeDays(tape),
    countVariation: countVariation(input),
    ...moments,
    tailIndex: tape.kernels.hillIndex(magnitudes, Math.floor(TAIL_SHARE * magnitudes.length)),
    density: densityOf(standardised),
  };
});

export type SamplerStatistics = Awaited<ReturnType<typeof samplerStatistics>>;

/** The recipe's own sampler comes first. */
export async function barComparison(
  run: Run<"bars">,
  symbol: string,
  methods: string[],
): Promise<SamplerStatistics[]> {
  const own = await samplerStatistics(run, symbol);
  const rows = [own];
  for (const method of methods.filter((id) => id !== own.choice.method)) {
    const { bars } = readRecipe({
      bars: { method, bars_per_day: Math.max(0.001, roundToDigits(own.perDay, 3)) },
    });
    rows.push(await samplerStatistics({ ...run, recipe: { bars } }, symbol));
  }
  return rows;
}
