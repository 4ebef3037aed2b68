import { at } from "../../core/columns.ts";
import { sumOf } from "../../core/statistics.ts";
import { finestPath } from "../../methods/labels/barriers.ts";
import type { ParamValue } from "../../methods/params.ts";
import { stage } from "../graph/stage.ts";
import { LABEL_SECTIONS, labelsStage } from "../labels/labels-stage.ts";

/** How many labels the coarser paths get wrong, against the finest path that the data allows. */
export const pathComparison = stage("path comparison", LABEL_SECTIONS, async (run, symbol: string) => {
  const { resolved } = (await labelsStage(run, symbol)).resolution;
  const labelsOn = async (path: ParamValue): Promise<Float64Array> => {
    const labels = path === resolved.path ? run.recipe.labels : { ...resolved, path };
    return (await labelsStage({ ...run, recipe: { ...run.recipe, labels } }, symbol)).labels.label;
  };
  const finest = finestPath((await run.data.tape(symbol)).met);
  const truth = await labelsOn(finest);
  const coarser = [];
  for (const path of { ticks: ["high_low", "close"], high_low: ["close"], close: [] }[finest]) {
    const labels = await labelsOn(path);
    const differing = sumOf(truth, (label, i) =>
      Number(!Number.isNaN(label) && Math.sign(label) !== Math.sign(at(labels, i))),
    );
    coarser.push({ path, differing });
  }
  return { finest, coarser, labelled: sumOf(truth, (label) => Number(!Number.isNaN(label))) };
});
