import type { Kernels } from "../../core/kernels/kernels.ts";
import { choice, column } from "../params.ts";
import { feature } from "./feature.ts";
import { featureOfReturns } from "./over-returns.ts";
import { amount, minor, period } from "./params.ts";
import { relativeVolume } from "./rolling.ts";

function book(title: string, name: string): ReturnType<typeof column> {
  return column({
    title,
    help: "A column of your file. For quotes, each bar takes its last one.",
    default: name,
  });
}

const [bidSize, askSize] = [book("Bid size", "bid_size"), book("Ask size", "ask_size")];

const bidShare = (kernels: Kernels, bid: Float64Array, ask: Float64Array): Float64Array =>
  kernels.ratioOr(bid, kernels.combined(1, bid, 1, ask), 1, 0.5);

/** The mean product of each one's distance from its own rolling mean. */
const looseCovariance = (kernels: Kernels, a: Float64Array, b: Float64Array, n: number): Float64Array =>
  kernels.rollingMean(kernels.product(kernels.rollingSpread(a, n).lead, kernels.rollingSpread(b, n).lead), n);

export const liquidityFeatures = [
  featureOfReturns({
    id: "amihud_illiquidity",
    title: "Amihud illiquidity",
    help: "How far the price moves for each million traded.",
    category: "microstructure",
    tags: ["liquidity", "volume"],
    formula: "10⁶ × the mean of |r| / (close × volume), over the bars with volume",
    reference: "Amihud, as in ml4t-engineer",
    scale: "units",
    inputs: ["close", "volume"],
    params: { period: period(20) },
    warmUp: ({ period: n }) => n - 1,
    run: ({ kernels, close, volume, r }, { period: n }) =>
      kernels.scaled(
        kernels.meanOfFinite(kernels.ratio(kernels.magnitudes(r), kernels.product(close, volume)), n),
        1e6,
      ),
  }),
  feature({
    id: "kyle_lambda",
    title: "Kyle's lambda",
    help: "How far the price moves for a usual volume.",
    category: "microstructure",
    tags: ["liquidity", "volume"],
    formula: "The mean of |r| / (volume / mean volume)",
    reference: "Kyle, as in ml4t-engineer",
    scale: "free",
    inputs: ["close", "volume"],
    needs: ["positive_prices"],
    params: {
      period: period(20, { least: 2 }),
      method: minor(
        choice({
          title: "Method",
          help: "The ratio is the only estimate.",
          options: { ratio: "Ratio" },
          default: "ratio",
        }),
      ),
    },
    warmUp: ({ period: n }) => 2 * (n - 1),
    run: ({ kernels, close, volume }, { period: n }) =>
      kernels.rollingMean(
        kernels.ratio(kernels.magnitudes(kernels.returns(close, 1)), relativeVolume(kernels, volume, n)),
        n,
      ),
  }),
  featureOfReturns({
    id: "price_impact_ratio",
    title: "Price impact ratio",
    help: "Bars that moved far for their volume, against those that did not.",
    category: "microstructure",
    tags: ["liquidity", "volume"],
    formula:
      "The count of |r| / (volume + 1) > threshold, over the count of the rest; 1 without any of those",
    reference: "ml4t-engineer",
    scale: "units",
    inputs: ["volume"],
    params: {
      period: period(20),
      impact_threshold: amount(
        "Threshold",
        "The return for each unit of volume that counts as high.",
        "per size",
        0.001,
        [0, 1],
        [0, 0.002],
      ),
    },
    warmUp: ({ period: n }) => n - 1,
    run: ({ kernels, volume, r }, { period: n, impact_threshold: threshold }) => {
      const impact = kernels.ratio(kernels.magnitudes(r), kernels.affine(volume, 1, 1));
      const high = kernels.rollingSum(kernels.above(impact, threshold), n);
      return kernels.ratioOr(high, kernels.affine(high, -1, n), 1, 1);
    },
  }),
  feature({
    id: "realized_spread",
    title: "Realised spread",
    help: "How far closes lie from the middle of their bars.",
    category: "microstructure",
    tags: ["liquidity", "range"],
    formula: "The mean of 2 |close − m| / m, where m = (high + low) / 2",
    reference: "ml4t-engineer",
    scale: "free",
    inputs: ["high", "low", "close"],
    needs: ["positive_prices"],
    params: { period: period(20) },
    warmUp: ({ period: n }) => n - 1,
    run: ({ kernels, high, low, close }, { period: n }) => {
      const middle = kernels.midway(high, low);
      return kernels.rollingMean(
        kernels.ratioOr(kernels.magnitudes(kernels.difference(close, middle)), middle, 2, NaN),
        n,
      );
    },
  }),
  feature({
    id: "roll_spread_estimator",
    title: "Roll's spread",
    help: "The spread that the bounce between closes implies, in price.",
    category: "microstructure",
    tags: ["liquidity", "memory"],
    formula:
      "2 √max(0, −c), where c is the mean product of Δclose and the one before, each less its own rolling mean",
    reference: "Roll, as in ml4t-engineer",
    scale: "units",
    inputs: ["close"],
    params: { period: period(20, { least: 2 }) },
    warmUp: ({ period: n }) => 2 * n,
    run: ({ kernels, close }, { period: n }) => {
      const moves = kernels.changes(close, 1);
      return kernels.scaled(
        kernels.squareRoots(
          kernels.oneSided(looseCovariance(kernels, moves, kernels.lagged(moves, 1), n), -1),
        ),
        2,
      );
    },
  }),
  feature({
    id: "volume_synchronicity",
    title: "Volume synchronicity",
    help: "Positive when volume grows as the price rises.",
    category: "microstructure",
    tags: ["volume", "returns"],
    formula:
      "The mean product of r and volume's relative change, each less its own rolling mean, over their sample deviations",
    reference: "ml4t-engineer",
    scale: "free",
    inputs: ["close", "volume"],
    needs: ["positive_prices"],
    params: { period: period(20, { least: 2 }) },
    warmUp: ({ period: n }) => 2 * n - 1,
    run: ({ kernels, close, volume }, { period: n }) => {
      const [r, growth] = [kernels.returns(close, 1), kernels.returns(volume, 1)];
      return kernels.ratio(
        looseCovariance(kernels, growth, r, n),
        kernels.product(kernels.rollingDeviation(growth, n, 1), kernels.rollingDeviation(r, n, 1)),
      );
    },
  }),
  feature({
    id: "bid_ask_imbalance",
    title: "Bid–ask imbalance",
    help: "From −1 with only offers in the book to 1 with only bids.",
    category: "microstructure",
    tags: ["liquidity", "order flow"],
    formula: "The mean of (bid size − ask size) / (bid size + ask size); 0 without either",
    reference: "ml4t-engineer",
    scale: "free",
    inputs: [],
    params: { period: period(1), bid_size: bidSize, ask_size: askSize },
    warmUp: ({ period: n }) => n - 1,
    run: ({ kernels, bid_size, ask_size }, { period: n }) =>
      kernels.rollingMean(kernels.affine(bidShare(kernels, bid_size, ask_size), 2, -1), n),
  }),
  feature({
    id: "book_depth_ratio",
    title: "Book depth ratio",
    help: "The bids' share of the book.",
    category: "microstructure",
    tags: ["liquidity", "order flow"],
    formula: "bid size / (bid size + ask size); ½ without either",
    reference: "ml4t-engineer",
    scale: "free",
    inputs: [],
    params: { bid_depth: bidSize, ask_depth: askSize },
    warmUp: () => 0,
    run: ({ kernels, bid_depth, ask_depth }) => bidShare(kernels, bid_depth, ask_depth),
  }),
  feature({
    id: "weighted_mid_price",
    aliases: ["microprice"],
    title: "Weighted mid price",
    help: "The mid, pulled towards the thinner side of the book.",
    category: "microstructure",
    tags: ["liquidity", "level"],
    formula: "(bid × ask size + ask × bid size) / (bid size + ask size)",
    reference: "ml4t-engineer",
    scale: "level",
    inputs: [],
    params: {
      bid_price: book("Bid", "bid"),
      ask_price: book("Ask", "ask"),
      bid_size: bidSize,
      ask_size: askSize,
    },
    warmUp: () => 0,
    run: ({ kernels, bid_price, ask_price, bid_size, ask_size }) =>
      kernels.weightedMid(bid_price, ask_price, bid_size, ask_size),
  }),
];
