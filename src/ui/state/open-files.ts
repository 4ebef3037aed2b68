// What a drop or the file picker does.
import { isSame } from "../../core/same.ts";
import { InputError, messageOf } from "../../core/errors.ts";
import { expectImport } from "../../workers/import-client.ts";
import { unacceptedSql } from "./accepted-sql.ts";
import { openLink } from "./links.ts";
import { editRecipe } from "./edit-recipe.ts";
import { importFiles, suitedTo } from "./open-data.ts";
import { getState, setState, warn } from "./store.ts";

const LARGEST_RECIPE = 2_000_000;

const isRecipeFile = ({ name }: File): boolean => /\.ya?ml$/i.test(name);

/** Applies a recipe, or a file of ml4t-engineer's, to the open data. A failure changes nothing. */
async function applyRecipeFile(file: File): Promise<void> {
  try {
    if (file.size > LARGEST_RECIPE) throw new InputError("A recipe can be at most 2 MB.");
    const [{ recipeFromYaml }, text] = await Promise.all([import("../../recipe/yaml.ts"), file.text()]);
    const { data, recipe: before, view } = getState();
    if (!data) throw new InputError("Open some data first.");
    const { recipe: read, notices } = recipeFromYaml(text, before);
    const readsAnew = data.imported && Object.keys(read.data).length > 0 && !isSame(read.data, before.data);
    const undo = { title: "Undo", run: () => editRecipe(before) };
    setState({ toast: undefined });
    const recipe = suitedTo(data.facts, readsAnew ? read : { ...read, data: before.data });
    const warnings = [...notices, getState().toast].flatMap((notice) => notice?.message ?? []);
    if (readsAnew || unacceptedSql(recipe).length > 0) return openLink({ source: data.source, recipe, view });
    editRecipe(recipe);
    const message = [`${file.name} was applied.`, ...warnings].join(" ");
    setState({ toast: { level: warnings.length > 0 ? "warning" : "info", message, action: undo } });
  } catch (error) {
    warn(`${file.name} was not applied. ${messageOf(error)}`);
  }
}

async function openInTurn(files: File[]): Promise<void> {
  const dataFiles = files.filter((file) => !isRecipeFile(file));
  const recipe = getState().awaited?.recipe;
  const opened = getState().data?.id;
  if (dataFiles.length > 0) await importFiles(dataFiles, recipe?.data ?? {}, recipe);
  if (dataFiles.length > 0 && getState().data?.id === opened) return;
  for (const file of files.filter(isRecipeFile)) await applyRecipeFile(file);
}

export function openFiles(files: File[]): void {
  void openInTurn(files);
}

export function pickFiles(): void {
  const input = Object.assign(document.createElement("input"), { type: "file", multiple: true });
  input.addEventListener("change", () => openFiles([...(input.files ?? [])]));
  expectImport();
  input.click();
}
