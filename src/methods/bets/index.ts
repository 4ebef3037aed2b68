import type { Kernels } from "../../core/kernels/kernels.ts";
import { methodsOf } from "../method.ts";
import { number } from "../params.ts";

interface Odds {
  kernels: Kernels;
  /** For each bet, that it is right. */
  probability: Float64Array;
}

/** A sizer gives each bet a size of at most 1. A size of zero or less is no bet. */
const sizer = methodsOf<Odds, Float64Array>();

const step = number({
  title: "Step",
  help: "Sizes are rounded to multiples of this, so that the weakest bets are not placed. 0 leaves them as they are.",
  range: [0, 1],
  slider: [0, 0.5],
  default: 0,
  unit: "× full bet",
});

const linear = sizer({
  id: "linear",
  title: "Linear",
  help: "The size is 2p − 1: nothing at an even chance, and a full bet at certainty.",
  needs: [],
  params: { step },
  run: ({ kernels, probability }, values) =>
    kernels.roundSizes(kernels.affine(probability, 2, -1), values.step),
});

const sigmoid = sizer({
  id: "sigmoid",
  title: "Sigmoid",
  help: "The size follows an S-curve that starts from nothing at an even chance.",
  needs: [],
  params: {
    scale: number({
      title: "Steepness",
      help: "The higher it is, the sooner a small edge becomes a full bet.",
      range: [0.01, 1000],
      slider: [1, 50],
      default: 5,
      unit: "× (p − ½)",
    }),
    step,
  },
  run: ({ kernels, probability }, values) =>
    kernels.roundSizes(kernels.sigmoidSizes(probability, values.scale), values.step),
});

const discrete = sizer({
  id: "discrete",
  title: "All or nothing",
  help: "A full bet when the probability is above a threshold, and none otherwise.",
  needs: [],
  params: {
    threshold: number({
      title: "Threshold",
      help: "A bet is placed when its probability of being right is above this.",
      range: [0, 1],
      slider: [0, 1],
      default: 0.5,
      unit: "probability",
    }),
  },
  run: ({ kernels, probability }, { threshold }) => kernels.discreteSizes(probability, threshold),
});

const afml = sizer({
  id: "afml",
  title: "AFML",
  help: "The size is 2Φ(z) − 1, where z = (p − ½) / √(p (1 − p)) tests the probability against an even chance.",
  needs: [],
  params: { step },
  run: ({ kernels, probability }, values) => kernels.roundSizes(kernels.afmlSizes(probability), values.step),
});

export const sizers = [linear, sigmoid, discrete, afml];
