import { messageOf } from "../../core/errors.ts";
import { snippetName } from "../../engine/dataset/snippet-name.ts";
import type { ExportRequest } from "../../engine/tables/export.ts";
import type { TableFormat } from "../../engine/tables/table-file.ts";
import { STATE_FILE } from "../../recipe/state-file.ts";
import { engine } from "../../workers/engine-client.ts";
import { download } from "../download.ts";
import { getState, setState, warn } from "./store.ts";
import { type TaskControls, runTask } from "./tasks.ts";

export async function save(
  name: string,
  make: (controls: TaskControls) => Promise<Blob | string>,
): Promise<void> {
  try {
    await runTask(`Exporting ${name}`, async (controls) => {
      const contents = await make(controls);
      controls.signal.throwIfAborted();
      download(name, typeof contents === "string" ? new Blob([contents]) : contents);
    });
  } catch (error) {
    warn(`${name} was not exported. ${messageOf(error)}`);
  }
}

export function saveTable(request: ExportRequest): Promise<void> {
  const { recipe } = getState();
  return save(`${request.table}.${request.format}`, async ({ signal, report }) => {
    const onProgress = (fraction: number): void => report({ step: "Training", fraction });
    const file = await engine.job((api, id) => api.exportTable(id, recipe, request), { signal, onProgress });
    if (request.table === "importance") await (await import("./trials.ts")).countTrial(recipe);
    return file;
  });
}

export function saveSnippet(format: TableFormat): Promise<void> {
  const { recipe, symbol } = getState();
  return save(snippetName(format), () => engine.ask("snippet", recipe, symbol, format));
}

export function saveFittedState(): Promise<void> {
  const { recipe, symbol } = getState();
  return save(STATE_FILE, () => engine.ask("stateFile", recipe, symbol, undefined));
}

export async function saveRecipe(): Promise<void> {
  const { recipeToYaml } = await import("../../recipe/yaml.ts");
  download("recipe.yaml", new Blob([recipeToYaml(getState().recipe)], { type: "application/yaml" }));
}

export function saveMl4tYaml(): Promise<void> {
  const { recipe, symbol } = getState();
  return save("experiment.yaml", async () => {
    const { recipeToMl4tYaml } = await import("../../recipe/yaml.ts");
    const { resolutions } = await engine.ask("labelsSummary", recipe, symbol, undefined);
    const { text, notices } = recipeToMl4tYaml({ ...recipe, labels: resolutions.labels.resolved });
    setState({ toast: notices[0] });
    return text;
  });
}
