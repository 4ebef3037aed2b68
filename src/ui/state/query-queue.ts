// When the page's questions are asked. Of those that arrive while one is answered, only the newest waits.
import { startTransition } from "react";
import { unlessAborted } from "../../core/abort.ts";
import type { QueryName } from "../../engine/views/queries.ts";
import type { Recipe } from "../../recipe/recipe.ts";
import { asLead, dragRests } from "./drag-rest.ts";

export interface Question {
  name: QueryName;
  recipe: Recipe;
  /** Aborts when nobody waits for the answer, which then holds up no other. */
  unwanted: AbortSignal;
  /** Gives the way to show the answer. */
  ask: () => Promise<() => void>;
  fail: (error: Error) => void;
}

/** The main chart's questions, in the order in which they are asked. */
const LEADING: readonly QueryName[] = [
  "barsSummary",
  "labelsSummary",
  "featuresSummary",
  "viewport",
  "changedCandles",
];

/** Each asker's newest question. `serve` takes them off. */
type Waiting = Map<object, Question>;

function queue(serve: (waiting: Waiting) => Promise<void>): (asker: object, question: Question) => void {
  const waiting: Waiting = new Map();
  let isRunning = false;
  async function drain(): Promise<void> {
    isRunning = true;
    // Each pause lets all the questions of one render arrive.
    for (await Promise.resolve(); waiting.size > 0; await Promise.resolve()) await serve(waiting);
    isRunning = false;
  }
  return (asker, question) => {
    waiting.set(asker, question);
    if (!isRunning) void drain();
  };
}

/** Gives the way to show all the answers in one render. A recipe that failed or was stopped is not tried again. */
async function askInTurn(waiting: Waiting): Promise<() => void> {
  const questions = [...waiting.values()].sort((a, b) => LEADING.indexOf(a.name) - LEADING.indexOf(b.name));
  waiting.clear();
  const failures = new Map<Recipe, Error>();
  const shows: (() => void)[] = [];
  for (const { recipe, unwanted, ask, fail } of questions) {
    try {
      if (failures.has(recipe)) throw failures.get(recipe);
      if (!unwanted.aborted) shows.push(await unlessAborted(ask(), unwanted));
    } catch (error) {
      if (unwanted.aborted) continue;
      failures.set(recipe, error as Error);
      shows.push(() => fail(error as Error));
    }
  }
  return () => shows.forEach((show) => show());
}

const lead = queue((waiting) => asLead(askInTurn(waiting).then((show) => show())));

async function follow(waiting: Waiting): Promise<void> {
  await dragRests();
  startTransition(await askInTurn(waiting));
}

/** For one component's questions. Leading ones share a queue, so that a drag computes each step once. */
export function newAsker(): (question: Question) => void {
  const own = queue(follow);
  return (question) => (LEADING.includes(question.name) ? lead : own)(own, question);
}
