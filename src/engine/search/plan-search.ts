import { InputError } from "../../core/errors.ts";
import { listed } from "../../core/text.ts";
import { type Choice, applyChoice, methodById } from "../../methods/method.ts";
import { models } from "../../methods/models/index.ts";
import { needsMet } from "../../methods/needs.ts";
import { OFF, type ParamValues } from "../../methods/params.ts";
import { searches } from "../../methods/search/index.ts";
import type { Space } from "../../methods/search/space.ts";
import { type SearchOptions, readSearch, searchChoice } from "../../recipe/search.ts";
import type { Run } from "../graph/stage.ts";
import { setupOf } from "../model/cross-validate.ts";
import { type ScoreName, scoreNames } from "../model/scores.ts";
import { earlierRowsStage } from "./earlier-rows.ts";

/** What a search's automatic values come to. */
export interface SearchDefaults {
  /** Those that these labels have. The first is the default. */
  scores: readonly [ScoreName, ...ScoreName[]];
  space: Space;
  model: Choice;
}

export interface PlannedTrial {
  values: ParamValues;
  /** With its automatic values filled in. */
  model: Choice;
}

export interface SearchPlan {
  score: ScoreName;
  trials: PlannedTrial[];
}

export async function searchDefaults(run: Run): Promise<SearchDefaults> {
  const { method, holdout } = run.recipe.search;
  if (method === OFF) throw new InputError("Set search.method to grid or random.", "search.method");
  const { problem } = await setupOf(run);
  const { rowCount } = await earlierRowsStage(run, Number(holdout));
  const size = { rows: rowCount, features: problem.features.length };
  const { resolved } = applyChoice(
    "model",
    models,
    run.recipe.model,
    size,
    needsMet(run.data.facts),
  ).resolution;
  return {
    scores: scoreNames(problem.kind),
    space: methodById(models, resolved.method).searchSpace(size),
    model: resolved,
  };
}

export async function planSearch(run: Run): Promise<SearchPlan> {
  const { search, seed } = run.recipe;
  const { scores, space, model } = await searchDefaults(run);
  const choice = searchChoice(search);
  const score = scores.find((name) => name === (choice.score ?? scores[0]));
  if (!score)
    throw new InputError(`search.score must be ${listed(scores, "or")} for these labels.`, "search.score");
  const { params } = methodById(models, model.method);
  const searched = { kernels: await run.data.kernels(), space: search.space ?? space, params, seed };
  const trials = methodById(searches, choice.method).run(searched, choice);
  return { score, trials: trials.map((values) => ({ values, model: { ...model, ...values } })) };
}

/** The search with its automatic values written out, so that it repeats once the model's are too. */
export async function resolvedSearch(run: Run): Promise<SearchOptions> {
  const { search, model } = run.recipe;
  const defaults = await searchDefaults(run);
  const automatic = Object.entries(defaults.model).filter(([name]) => model[name] === undefined);
  const pinned = Object.fromEntries(automatic.map(([name, value]) => [name, [value]]));
  const space = { ...pinned, ...(search.space ?? defaults.space) };
  return readSearch({ score: defaults.scores[0], ...search, space }, model);
}
