import { at } from "../../core/columns.ts";
import { InputError } from "../../core/errors.ts";
import { roundToDigits } from "../../core/rounding.ts";
import { methodsOf } from "../method.ts";
import { type NumberParam, choice, integer, number } from "../params.ts";
import { type Spans, assignPastRoles, assignRoles, cutByTime, embargoRows, timeBlocks } from "./purge.ts";

/** A splitter gives, for each fold, the role of every row. */
const splitter = methodsOf<Spans, Uint8Array[]>();

const embargo = number({
  title: "Embargo",
  help: "The share of all rows also kept from training next to each purge, since features and markets have memory.",
  range: [0, 0.5],
  slider: [0, 0.1],
  default: 0.01,
  unit: "× rows",
});

function count(title: string, help: string, value: number, least: number): NumberParam {
  return integer({ title, help, range: [least, 100], slider: [least, 12], default: value, unit: "spans" });
}

const purgedKFold = splitter({
  id: "purged_kfold",
  title: "Purged K-fold",
  help: "Each stretch of time is tested in turn, by a model trained on the events that do not overlap it.",
  needs: [],
  params: {
    folds: count("Folds", "The number of consecutive stretches that the events are cut into.", 5, 2),
    embargo,
  },
  run: (spans, values) =>
    timeBlocks(spans, values.folds).map((test) =>
      assignRoles(spans, [test], embargoRows(spans.start.length, values.embargo)),
    ),
});

export const trainTest = splitter({
  id: "train_test",
  title: "Train, then test",
  help: "One model is trained on the earlier events and tested on the later ones.",
  needs: [],
  params: {
    train_share: number({
      title: "Training share",
      help: "The share of the rows that come before the cut.",
      range: [0.01, 0.99],
      slider: [0.4, 0.9],
      default: 0.8,
      unit: "× rows",
    }),
    embargo,
  },
  run(spans, values) {
    const rows = spans.start.length;
    const cut = cutByTime(spans, Math.floor(roundToDigits(rows * values.train_share, 14)));
    return [assignPastRoles(spans, 0, [cut, rows], embargoRows(rows, values.embargo))];
  },
});

const walkForward = splitter({
  id: "walk_forward",
  title: "Walk-forward",
  help: "Each stretch is tested by a model trained only on what came before it, as in live trading.",
  needs: [],
  params: {
    folds: count("Folds", "The number of stretches that are tested.", 5, 1),
    train_blocks: count(
      "First training span",
      "How many stretches of that size come before the first test.",
      2,
      1,
    ),
    window: choice({
      title: "Window",
      help: "An expanding window keeps all the past. A rolling one keeps the length of the first.",
      options: { expanding: "Expanding", rolling: "Rolling" },
      default: "expanding",
    }),
    embargo,
  },
  run(spans, { folds, train_blocks, window, embargo: share }) {
    const blocks = timeBlocks(spans, train_blocks + folds);
    return blocks.slice(train_blocks).map((test, fold) => {
      const oldest = window === "rolling" ? at(blocks, fold)[0] : 0;
      return assignPastRoles(spans, oldest, test, embargoRows(spans.start.length, share));
    });
  },
});

const MOST_SPLITS = 300;

/** Every way to choose `size` of the items, in lexicographic order. */
function* combinations<T>(items: readonly T[], size: number): Generator<T[]> {
  if (size === 0) yield [];
  for (let first = 0; size > 0 && first + size <= items.length; first++) {
    for (const rest of combinations(items.slice(first + 1), size - 1)) yield [at(items, first), ...rest];
  }
}

const combinatorial = splitter({
  id: "combinatorial",
  title: "Combinatorial purged",
  help: "Every choice of a few stretches is tested. The tests join into several whole histories, called paths.",
  needs: [],
  params: {
    groups: count("Groups", "The number of consecutive stretches that the events are cut into.", 6, 2),
    test_groups: count("Tested groups", "How many of them each split tests.", 2, 1),
    embargo,
  },
  run(spans, { groups, test_groups, embargo: share }) {
    const key = "validation.test_groups";
    if (test_groups >= groups)
      throw new InputError(`${key} must be below validation.groups, which is ${groups}.`, key);
    const folds: Uint8Array[] = [];
    for (const tests of combinations(timeBlocks(spans, groups), test_groups)) {
      if (folds.push(assignRoles(spans, tests, embargoRows(spans.start.length, share))) > MOST_SPLITS)
        throw new InputError(
          `${test_groups} of ${groups} groups give over ${MOST_SPLITS} splits. Lower ${key} or validation.groups.`,
          key,
        );
    }
    return folds;
  },
});

export const splitters = [purgedKFold, trainTest, walkForward, combinatorial];
