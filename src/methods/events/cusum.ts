import { roundToDigits } from "../../core/rounding.ts";
import { choice, number } from "../params.ts";
import { USUAL_SPAN, barVolatility, volatilitySpan } from "../volatility.ts";
import { eventFilter } from "./filter.ts";

/** A random walk passes this many deviations about once in five bars. */
const USUAL_MULTIPLE = 2;
/** An automatic fixed threshold looks no further into the data. */
const OPENING_BARS = 200;

export const cusum = eventFilter({
  id: "cusum",
  title: "CUSUM filter",
  help: "A trade is entered once the close has risen from its low, or fallen from its high, by more than a threshold.",
  needs: ["positive_prices"],
  params: {
    unit: choice({
      title: "Threshold unit",
      help: "A multiple of one bar's volatility as known at each close, or a fixed log return.",
      options: { volatility: "Volatility", log_return: "Log return" },
    }),
    threshold: number({
      title: "Threshold",
      help: "The move that makes an event. A higher one gives fewer events, which overlap less.",
      range: [1e-12, 1e6],
      unit: ({ unit }) => (unit === "volatility" ? "× σ" : "log"),
      measuredIn: "unit",
    }),
    volatility_span: { ...volatilitySpan, title: "Filter's volatility span" },
  },
  suggest(input, given) {
    const unit = given.unit ?? (given.threshold === undefined ? "volatility" : "log_return");
    if (unit === "volatility") return { unit, threshold: USUAL_MULTIPLE };
    const opening = barVolatility(input, USUAL_SPAN).subarray(0, OPENING_BARS).at(-1) ?? NaN;
    return { unit, threshold: opening > 1e-12 ? roundToDigits(USUAL_MULTIPLE * opening, 2) : 0.01 };
  },
  run(input, { unit, threshold, volatility_span }) {
    const { close } = input.bars;
    const thresholds =
      unit === "volatility"
        ? barVolatility(input, volatility_span).map((deviation) => threshold * deviation)
        : close.map(() => threshold);
    return input.tape.kernels.cusumEvents(close, thresholds);
  },
});
