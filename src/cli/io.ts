// What the commands share in reading recipes and printing results.
import { readFile } from "node:fs/promises";
import { InputError, type Notice, messageOf } from "../core/errors.ts";
import { NO_TIME, formatIso } from "../core/time.ts";
import { type Recipe, readRecipe } from "../recipe/recipe.ts";
import { readStateFile } from "../recipe/state-file.ts";
import { recipeFromYaml } from "../recipe/yaml.ts";
import { clearProgress } from "./progress.ts";

function readText(path: string, what: string): Promise<string> {
  return readFile(path, "utf8").catch((error: unknown) => {
    throw new InputError(`Cannot read ${what} ${path}: ${messageOf(error)}`);
  });
}

/** Without a path, the default recipe. With the fitted state at `statePath`, if there is one. */
export async function loadRecipe(path?: string, statePath?: string): Promise<Recipe> {
  if (path === undefined) return readRecipe({});
  const { recipe, notices } = recipeFromYaml(await readText(path, "the recipe"));
  announce(notices);
  if (statePath === undefined) return recipe;
  const text = await readText(statePath, "the fitted state");
  return { ...recipe, preprocessing: readStateFile(statePath, text, recipe) };
}

export async function loadKernels(): Promise<WebAssembly.Module> {
  return WebAssembly.compile(await readFile(new URL(/* @vite-ignore */ "kernels.wasm", import.meta.url)));
}

/** Every bigint is a time. An unknown time or number is null. */
export function toJson(value: unknown): string {
  const plain = (_key: string, inner: unknown): unknown => {
    if (typeof inner !== "bigint") return inner;
    return inner === NO_TIME ? null : formatIso(inner);
  };
  return `${JSON.stringify(value, plain, 2)}\n`;
}

/** Prints the notices to standard error, and returns their texts for the JSON. */
export function announce(notices: readonly Notice[]): string[] {
  clearProgress();
  for (const { level, message } of notices) console.error(`${level}: ${message}`);
  return notices.map(({ message }) => message);
}
