import { at } from "../../core/columns.ts";
import { InputError } from "../../core/errors.ts";
import type { Kernels } from "../../core/kernels/kernels.ts";
import { clamp, roundToDigits } from "../../core/rounding.ts";
import { counted } from "../../core/text.ts";
import { methodsOf } from "../method.ts";
import { SCORE_TITLES } from "../models/score-titles.ts";
import { OFF, type ParamValue, type ParamValues, type Params, choice, integer, number } from "../params.ts";
import { type Bounds, type Space, isList, rangeOf } from "./space.ts";

export const MOST_TRIALS = 500;

interface Searched {
  kernels: Kernels;
  space: Space;
  /** The model's. */
  params: Params;
  seed: number;
}

/** A search lists the values of its trials. It sees no row. */
const search = methodsOf<Searched, ParamValues[]>();

const judging = {
  score: choice({
    title: "Score",
    help: "The mean over folds that the search maximises. Left to itself it is AUC, or for a continuous target the rank correlation.",
    options: SCORE_TITLES,
  }),
  holdout: number({
    title: "Hold-out",
    help: "The share of the rows, the latest, that no trial sees. Only the winner is scored on them.",
    range: [0.05, 0.5],
    slider: [0.05, 0.5],
    default: 0.2,
    unit: "× rows",
  }),
};

/** Short enough to read in a recipe, and never pushed out of its range by that. */
function tidy(value: number, bounds: Bounds): number {
  return clamp(roundToDigits(value, 10), ...bounds);
}

function gridValues({ kernels, space, params }: Searched, name: string, steps: number): ParamValue[] {
  const dimension = space[name] ?? [];
  if (isList(dimension)) return [...dimension];
  const { kind, bounds } = rangeOf(dimension);
  const values = Array.from({ length: steps }, (_, step) =>
    tidy(kernels.valueAlong(step / (steps - 1), ...bounds, kind === "log_uniform"), bounds),
  );
  return [...new Set(params[name]?.kind === "integer" ? values.map(Math.round) : values)];
}

const grid = search({
  id: "grid",
  title: "Grid",
  help: "Tries every combination of the values.",
  needs: [],
  params: {
    steps: integer({
      title: "Steps",
      help: "How many evenly spaced values the grid takes from each range, both ends included.",
      range: [2, MOST_TRIALS],
      slider: [2, 12],
      default: 4,
      unit: "per range",
    }),
    ...judging,
  },
  run(searched, { steps }) {
    const axes = Object.keys(searched.space).map(
      (name) => [name, gridValues(searched, name, steps)] as const,
    );
    const count = axes.reduce((product, [, values]) => product * values.length, 1);
    if (count > MOST_TRIALS) {
      throw new InputError(
        `The grid has ${counted(count, "trial")}, and the limit is ${MOST_TRIALS}. Lower search.steps, list fewer values in search.space, or search at random.`,
        "search.space",
      );
    }
    return axes.reduce<ParamValues[]>(
      (trials, [name, values]) =>
        trials.flatMap((trial) => values.map((value) => ({ ...trial, [name]: value }))),
      [{}],
    );
  },
});

function drawnValue({ kernels, space, params }: Searched, name: string, share: number): ParamValue {
  const dimension = space[name] ?? [];
  if (isList(dimension)) return at(dimension, Math.floor(share * dimension.length));
  const { kind, bounds } = rangeOf(dimension);
  const isWhole = params[name]?.kind === "integer";
  // A whole number stands for all values up to the next, so that both ends get their full chance.
  const value = kernels.valueAlong(share, bounds[0], bounds[1] + Number(isWhole), kind === "log_uniform");
  return tidy(isWhole ? Math.floor(value) : value, bounds);
}

/** Ends the draws from a space that holds fewer different trials than were asked for. */
const MOST_DRAWS = 20 * MOST_TRIALS;

const random = search({
  id: "random",
  title: "Random",
  help: "Draws each trial's values at random, and never the same trial twice.",
  needs: [],
  params: {
    trials: integer({
      title: "Trials",
      help: `How many settings to try, ${MOST_TRIALS} at most. The more there are, the more of the best score is luck.`,
      range: [1, MOST_TRIALS],
      slider: [2, 100],
      default: 20,
      unit: "trials",
    }),
    ...judging,
  },
  run(searched, { trials }) {
    const { kernels, space, params, seed } = searched;
    const draws = Object.keys(space).map(
      (name) => [name, kernels.searchDraws(MOST_DRAWS, seed, Object.keys(params).indexOf(name))] as const,
    );
    const distinct = new Map<string, ParamValues>();
    for (let draw = 0; draw < MOST_DRAWS && distinct.size < trials; draw++) {
      const values = draws.map(
        ([name, shares]) => [name, drawnValue(searched, name, at(shares, draw))] as const,
      );
      distinct.set(JSON.stringify(values), Object.fromEntries(values));
    }
    return [...distinct.values()];
  },
});

const off = search({
  id: OFF,
  title: "Off",
  help: "The model keeps the values that you gave it.",
  needs: [],
  params: {},
  run: () => [],
});

export const searches = [off, grid, random];
