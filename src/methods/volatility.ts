import { integer } from "./params.ts";
import type { Sampled } from "./tape.ts";

/** Fewer returns than this say too little about their spread. */
export function volatilityWarmUp(span: number): number {
  return Math.min(span, 10);
}

/** The exponentially weighted deviation of close-to-close returns, up to and including each bar. */
export function barVolatility({ tape: { kernels }, bars }: Sampled, span: number): Float64Array {
  return kernels.ewmVolatility(kernels.returns(bars.close, 1), span, volatilityWarmUp(span));
}

export const USUAL_SPAN = 100;

/** For a method whose `unit` can be the volatility. */
export const volatilitySpan = integer({
  title: "Volatility span",
  help: "The span of the exponential weights in the deviation of bar returns.",
  range: [2, 100_000],
  slider: [5, 500],
  default: USUAL_SPAN,
  unit: "bars",
  appliesWhen: ({ unit }) => unit === "volatility",
});
