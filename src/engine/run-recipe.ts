// A whole recipe over every symbol: its tables, and a summary of them.
import { at } from "../core/columns.ts";
import type { Notice } from "../core/errors.ts";
import { sumOf } from "../core/statistics.ts";
import type { Table } from "../core/table.ts";
import { OFF } from "../methods/params.ts";
import type { Recipe } from "../recipe/recipe.ts";
import { barsStage } from "./bars/bars-stage.ts";
import type { RowCounts } from "./dataset/dataset-stage.ts";
import type { Run } from "./graph/stage.ts";
import { requestedTables, unmeasuredNotices } from "./importance/requested-tables.ts";
import type { Job } from "./jobs/job.ts";
import { type Judgement, judgement } from "./judging/judgement.ts";
import { labelNotices } from "./judging/warnings.ts";
import { labelsStage } from "./labels/labels-stage.ts";
import type { LabelCounts } from "./labels/tally.ts";
import type { ModelResult } from "./model/model-result.ts";
import { trainModel } from "./model/train-model.ts";
import { type Choices, choicesOf, sharedChoices } from "./pinned-recipe.ts";
import { resolvedSearch } from "./search/plan-search.ts";
import type { SearchResult } from "./search/search-result.ts";
import { search } from "./search/search.ts";
import { trialsTable } from "./search/trials-table.ts";
import { OUTPUT_TABLES } from "./tables/export.ts";
import { labelsHash } from "./tables/labels-hash.ts";

type SymbolCounts = LabelCounts & { rows: number; bars: number };

interface SymbolRun {
  symbol: string;
  choices: Choices;
  counts: SymbolCounts;
  judgement: Judgement;
  notices: Notice[];
}

export interface RunSummary extends Partial<Pick<ModelResult, "scores" | "baseline" | "folds">> {
  /** With each automatic value on which all symbols agree. Running it gives the same hash. */
  recipe: Recipe;
  /** With several symbols: the values that each one was run with. */
  resolvedBySymbol?: ({ symbol: string } & Choices)[];
  /** The model's hash, or without features `labelsHash`. */
  hash: string;
  labelsHash: string;
  counts: SymbolCounts & { symbols: number; dataset?: RowCounts };
  /** Symbols move together, so their figures are not pooled: with several, each has its own. */
  judgement: Judgement | { bySymbol: ({ symbol: string } & Judgement)[] };
  search?: Omit<SearchResult, "trials"> & { trials: number };
  notices: Notice[];
}

async function runSymbol(run: Run, symbol: string, rows: number): Promise<SymbolRun> {
  const bars = await barsStage(run, symbol);

  const labels = await labelsStage(run, symbol);

  const prefix = run.data.symbols.length > 1 ? `${symbol}: ` : "";
  return {
    symbol,
    choices: await choicesOf(run, symbol),
    counts: { rows, bars: bars.bars.ends.length, ...labels.counts },
    judgement: await judgement(run, symbol),
    notices: (await labelNotices(run, symbol)).map((each) => ({
      ...each,
      message: prefix + each.message,
    })),
  };
}

function totalCounts(runs: readonly SymbolRun[]): SymbolCounts {
  const totals = { ...at(runs, 0).counts };
  for (const name of Object.keys(totals) as (keyof SymbolCounts)[]) {
    totals[name] = sumOf(runs, ({ counts }) => counts[name]);
  }
  return totals;
}

async function summariseLabels(run: Run): Promise<RunSummary> {
  const runs: SymbolRun[] = [];
  for (const { name, rows } of run.data.facts.symbols) runs.push(await runSymbol(run, name, rows));
  const hash = await labelsHash(run);
  return {
    recipe: { ...run.recipe, ...sharedChoices(runs.map(({ choices }) => choices)) },
    resolvedBySymbol:
      runs.length > 1 ? runs.map(({ symbol, choices }) => ({ symbol, ...choices })) : undefined,
    hash,
    labelsHash: hash,
    counts: { symbols: runs.length, ...totalCounts(runs) },
    judgement:
      runs.length > 1
        ? { bySymbol: runs.map((each) => ({ symbol: each.symbol, ...each.judgement })) }
        : at(runs, 0).judgement,
    notices: runs.flatMap(({ notices }) => notices),
  };
}

function withModel(summary: RunSummary, model: ModelResult): RunSummary {
  const { hash, scores, baseline, folds, resolutions } = model;
  return {
    ...summary,
    recipe: {
      ...summary.recipe,
      validation: resolutions.validation.resolved,
      model: resolutions.model.resolved,
    },
    hash,
    counts: { ...summary.counts, dataset: model.rows },
    notices: [...summary.notices, ...model.notices],
    scores,
    baseline,
    folds,
  };
}

interface RunOutputs {
  tables: Record<string, Table>;
  summary: RunSummary;
}

async function runWithoutSearch(run: Run, job: Job): Promise<RunOutputs> {
  const summary = await summariseLabels(run);
  const tables = { bars: await OUTPUT_TABLES.bars(run), labels: await OUTPUT_TABLES.labels(run) };
  if (run.recipe.features.length === 0)
    return { tables, summary: { ...summary, notices: [...summary.notices, ...unmeasuredNotices(run)] } };
  return {
    summary: withModel(summary, await trainModel(run, job)),
    tables: {
      ...tables,
      dataset: await OUTPUT_TABLES.dataset(run),
      folds: await OUTPUT_TABLES.folds(run),
      importance: await OUTPUT_TABLES.importance(run, job),
      ...(await requestedTables(run, job)),
    },
  };
}

export async function runRecipe(run: Run, job: Job): Promise<RunOutputs> {
  if (run.recipe.search.method === OFF) return runWithoutSearch(run, job);
  const found = await search(run, job);
  const { tables, summary } = await runWithoutSearch(run, job);
  return {
    tables: { ...tables, trials: trialsTable(found.trials) },
    summary: {
      ...summary,
      recipe: { ...summary.recipe, search: await resolvedSearch(run) },
      search: { ...found, trials: found.trials.length },
    },
  };
}
