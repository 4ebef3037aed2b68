import { at, numbers } from "../../core/columns.ts";
import { activeDays } from "../../methods/bars/sizing.ts";
import { barsStage, sampled } from "../bars/bars-stage.ts";
import { stage } from "../graph/stage.ts";
import { histogram } from "../../core/histogram.ts";

const OVERVIEW_POINTS = 600;

/** The fewest decimals that show every price, up to seven significant digits. */
function priceDecimals(prices: number[]): number {
  const largest = Math.max(0, ...prices.map(Math.abs));
  const exponent = Number(largest.toExponential().split("e")[1]);
  const most = Math.min(12, Math.max(2, 6 - exponent));
  let decimals = 0;
  while (decimals < most && prices.some((price) => Number(price.toFixed(decimals)) !== price)) decimals++;
  return decimals;
}

/** What every view with a price chart needs to know of the bars. */
export const barsSummary = stage("bars summary", ["bars"], async (run, symbol: string) => {
  const { bars, resolution, notices, diagnostics } = await barsStage(run, symbol);
  const count = bars.close.length;
  const points = Math.min(count, OVERVIEW_POINTS);
  const overview = Array.from({ length: points }, (_, i) => at(bars.close, Math.floor((i * count) / points)));
  const perDay = count / activeDays(await run.data.tape(symbol));
  return {
    count,
    perDay,
    diagnostics: Object.keys(diagnostics),
    resolution,
    notices,
    overview,
    decimals: priceDecimals(overview),
  };
});

export type BarsSummary = Awaited<ReturnType<typeof barsSummary>>;

export const barDistributions = stage("bar distributions", ["bars"], async (run, symbol: string) => {
  const { tape, bars } = await sampled(run, symbol);
  const positive = tape.met.includes("positive_prices");
  const seconds = numbers(
    bars.close.length,
    (i) => Number(at(bars.closeTime, i) - at(bars.openTime, i)) / 1e9,
  );
  return {
    returns: histogram(positive ? tape.kernels.returns(bars.close, 1) : new Float64Array()),
    seconds: histogram(seconds),
    volume: histogram(bars.volume),
  };
});
