import { once } from "node:events";
import { OpenData } from "../engine/graph/open-data.ts";
import { wholeResult } from "../engine/sql/user-query.ts";
import { csvChunks } from "../engine/tables/csv.ts";
import { announce, loadKernels, loadRecipe } from "./io.ts";
import { openFiles } from "./open-files.ts";

export async function sql(text: string, paths: string[], options: { recipe?: string }): Promise<void> {
  const recipe = await loadRecipe(options.recipe);
  const module = await loadKernels();
  const source = await openFiles(module, paths, recipe.data);
  announce(source.report.notices);
  const table = await wholeResult({ data: new OpenData(module, source), recipe }, text);
  for (const chunk of csvChunks(table)) {
    if (process.stdout.write(chunk)) continue;
    // An error here means that the reader has stopped.
    if (!(await once(process.stdout, "drain").catch(() => undefined))) return;
  }
}
