import { isSame } from "../../core/same.ts";
import { at } from "../../core/columns.ts";
import { messageOf } from "../../core/errors.ts";
import type { DataFacts } from "../../core/market-data.ts";
import { listed } from "../../core/text.ts";
import { SAMPLES, type SampleId } from "../../engine/samples/catalogue.ts";
import { needsMet } from "../../methods/needs.ts";
import { starterFeatures } from "../../recipe/feature-sets.ts";
import type { Link } from "../../recipe/link.ts";
import { type Recipe, readRecipe } from "../../recipe/recipe.ts";
import { withoutUnmetNeeds } from "../../recipe/unmet-needs.ts";
import { engine } from "../../workers/engine-client.ts";
import { importInWorker } from "../../workers/import-client.ts";
import { editRecipe } from "./edit-recipe.ts";
import { type OpenedData, type Toast, VIEW_TITLES, type ViewId, getState, setState, warn } from "./store.ts";
import { runTask } from "./tasks.ts";
import { verifyLink } from "./verify-link.ts";

let openedCount = 0;

function startingRecipe(
  { facts, source }: Pick<OpenedData, "facts" | "source">,
  data: Recipe["data"] = {},
): Recipe {
  const own = "sample" in source ? SAMPLES[source.sample as SampleId].recipe : undefined;
  return readRecipe({ data, features: starterFeatures(needsMet(facts)), ...own });
}

function show(data: Omit<OpenedData, "id">, recipe: Recipe, link?: Link): void {
  const { symbols } = data.facts;
  const { symbol, tabs, view: shown } = getState();
  const wantedSymbol = link?.symbol ?? symbol;
  const view = link && Object.hasOwn(VIEW_TITLES, link.view) ? (link.view as ViewId) : shown;
  setState({
    data: { ...data, id: ++openedCount },
    recipe,
    symbol: (symbols.find(({ name }) => name === wantedSymbol) ?? at(symbols, 0)).name,
    view,
    tabs: link ? { ...tabs, [view]: link.tab } : tabs,
    zoom: link?.zoom,
    trained: undefined,
    expected: undefined,
    lesson: undefined,
    selectedBar: undefined,
    search: undefined,
    adopted: undefined,
    awaited: undefined,
    unaccepted: undefined,
    failedImport: undefined,
  });
  if (link) void verifyLink(link);
}

/** Drops what the data cannot run, and says so. */
export function suitedTo(facts: DataFacts, wanted: Recipe): Recipe {
  const { recipe, dropped } = withoutUnmetNeeds(wanted, needsMet(facts));
  if (dropped.length > 0)
    warn(`This data cannot run these, so they were left out: ${listed(dropped, "and")}.`);
  return recipe;
}

/** The recipe, unless the user has left it as the data chose it. */
function editedRecipe(): Recipe | undefined {
  const { data, recipe } = getState();
  return data && !isSame(recipe, startingRecipe(data, recipe.data)) ? recipe : undefined;
}

/** New data starts from automatic settings, since a bar size rarely carries over. Edited ones are offered back. */
function offerEarlierSettings(): Toast | undefined {
  const recipe = editedRecipe();
  if (!recipe) return undefined;
  const run = (): void => {
    const { data, recipe: now } = getState();
    if (data) editRecipe(suitedTo(data.facts, { ...recipe, data: now.data }));
  };
  return {
    level: "info",
    message: "Settings were chosen to suit this data.",
    action: { title: "Use my earlier ones", run },
  };
}

export async function openSample(id: SampleId, link?: Link): Promise<void> {
  getState().task?.cancel();
  try {
    const facts = await engine.open(id);
    if (!link && getState().data) setState({ toast: offerEarlierSettings() });
    const opened = { title: SAMPLES[id].title, source: { sample: id }, facts };
    show(opened, link?.recipe ?? startingRecipe(opened), link);
  } catch (error) {
    warn(messageOf(error));
  }
}

/** Reads files with `options`, then applies `recipe` or else automatic settings. A failure changes nothing. */
export async function importFiles(
  files: File[],
  options: Recipe["data"],
  recipe?: Recipe,
  url?: string,
): Promise<void> {
  const names = files.map(({ name }) => name);
  const title = names.length === 1 ? at(names, 0) : `${names.length} files`;
  setState({ failedImport: undefined });
  try {
    await runTask(`Opening ${title}`, async ({ signal, report }) => {
      const imported = await importInWorker(files, options, { signal, onProgress: report });
      const facts = await engine.open(imported);
      const { awaited, data } = getState();
      const kept = recipe ?? (data?.facts.fingerprint === facts.fingerprint ? editedRecipe() : undefined);
      setState({
        toast: kept ? undefined : offerEarlierSettings(),
      });
      const source = { files: names, fingerprint: facts.fingerprint, url };
      show(
        { title, source, facts, imported: { files, report: imported.report } },
        kept ? suitedTo(facts, { ...kept, data: options }) : startingRecipe({ facts, source }, options),
        awaited,
      );
    });
  } catch (error) {
    setState({
      failedImport: {
        files,
        options,
        recipe,
        url,
        error: error instanceof Error ? error : new Error(String(error)),
      },
    });
  }
}

/** Reads the open files again in another way. */
export function reimport(options: Recipe["data"], recipe = editedRecipe()): void {
  const { imported, source } = getState().data ?? {};
  void importFiles(
    imported?.files ?? [],
    options,
    recipe,
    source && "url" in source ? source.url : undefined,
  );
}
