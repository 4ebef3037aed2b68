import type { Notice } from "../../core/errors.ts";
import { counted, listed } from "../../core/text.ts";
import type { FeatureChoice } from "../../methods/features/choice.ts";
import { isPriceLevel } from "../../methods/features/price-level.ts";
import { DIFFERENCE } from "../../methods/preprocessing/transforms.ts";
import { LONG_WARM_UP } from "../../recipe/feature-sets.ts";
import type { BarSections } from "../bars/bars-table.ts";
import type { Run } from "../graph/stage.ts";
import { featureStage } from "./feature-stage.ts";

export type WarningRun = Run<BarSections | "features" | "preprocessing">;

export const WARNINGS = {
  price_level: {
    title: "Price level",
    advice:
      "A model learns from it when a row happened, which does not carry over to other prices. Take its returns, z-score or difference.",
  },
  constant: { title: "Constant", advice: "It has one value throughout, so it tells a model nothing." },
  mostly_missing: {
    title: "Mostly missing",
    advice:
      "Over half of the bars have no value, and a row that lacks any feature is left out of the dataset.",
  },
  long_warm_up: {
    title: "Long warm-up",
    advice: `Over ${100 * LONG_WARM_UP}% of the bars come before its first value, and the dataset loses them all. Shorten its period.`,
  },
};

export type Warning = keyof typeof WARNINGS;

export interface WarnedColumn {
  name: string;
  warnings: Warning[];
}

interface Coverage {
  bars: number;
  missing: number;
  /** The bars before the first value. */
  leading: number;
  low: number;
  high: number;
}

const NOTHING: Coverage = { bars: 0, missing: 0, leading: 0, low: Infinity, high: -Infinity };

function including(before: Coverage, values: Float64Array): Coverage {
  let { missing, low, high } = before;
  for (const value of values) {
    if (Number.isNaN(value)) missing++;
    if (value < low) low = value;
    if (value > high) high = value;
  }
  const first = values.findIndex((value) => !Number.isNaN(value));
  const leading = before.leading + (first < 0 ? values.length : first);
  return { bars: before.bars + values.length, missing, leading, low, high };
}

/** What is amiss with each column of a feature, over the bars of these symbols together. */
export async function featureWarnings(
  run: WarningRun,
  symbols: readonly string[],
  choice: FeatureChoice,
): Promise<WarnedColumn[]> {
  const coverage = new Map<string, Coverage>();
  for (const symbol of symbols) {
    for (const [name, values] of await featureStage(run, symbol, choice))
      coverage.set(name, including(coverage.get(name) ?? NOTHING, values));
  }
  const isLevel = isPriceLevel(choice, run.recipe.features);
  return [...coverage].map(([name, { bars, missing, leading, low, high }]) => {
    const applies: Record<Warning, boolean> = {
      price_level: isLevel && run.recipe.preprocessing.transforms[name]?.method !== DIFFERENCE,
      constant: low === high && bars - missing > 1,
      mostly_missing: missing > bars / 2,
      long_warm_up: leading > LONG_WARM_UP * bars && leading < bars,
    };
    return { name, warnings: (Object.keys(WARNINGS) as Warning[]).filter((warning) => applies[warning]) };
  });
}

const MOST_NAMED = 12;

/** One notice for each kind of warning, however many columns have it. */
export function warningNotices(columns: readonly WarnedColumn[]): Notice[] {
  return Object.entries(WARNINGS).flatMap(([warning, { title, advice }]): Notice[] => {
    const names = columns
      .filter(({ warnings }) => warnings.includes(warning as Warning))
      .map(({ name }) => name);
    if (names.length === 0) return [];
    const rest = names.splice(MOST_NAMED);
    if (rest.length > 0) names.push(counted(rest.length, "other"));
    return [{ level: "warning", message: `${title}: ${listed(names, "and")}. ${advice}` }];
  });
}

export async function featureNotices(run: WarningRun): Promise<Notice[]> {
  const columns: WarnedColumn[] = [];
  for (const choice of run.recipe.features)
    columns.push(...(await featureWarnings(run, run.data.symbols, choice)));
  return warningNotices(columns);
}
