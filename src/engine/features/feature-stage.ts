import { at } from "../../core/columns.ts";
import { InputError } from "../../core/errors.ts";
import { type FeatureChoice, featureColumns, featureName } from "../../methods/features/choice.ts";
import { computeFeature } from "../../methods/features/compute.ts";
import { features } from "../../methods/features/index.ts";
import { checkNeeds, columnParams, methodById } from "../../methods/method.ts";
import { readName } from "../../recipe/checks.ts";
import { columnNames } from "../../recipe/column-names.ts";
import { barColumn } from "../bars/bar-column.ts";
import { sampled } from "../bars/bars-stage.ts";
import { BAR_SECTIONS, type BarSections } from "../bars/bars-table.ts";
import { type Run, stage } from "../graph/stage.ts";
import { sqlFeatureValues } from "./sql-feature.ts";

export type FeatureRun = Run<BarSections | "features">;

/** A feature with all that it depends on, and nothing else of the recipe: its key in the cache. */
interface FeaturePlan extends Pick<FeatureChoice, "name" | "params"> {
  /** The columns that it takes from other features. */
  sources: [column: string, plan: FeaturePlan, output: number][];
}

/** A plan repeats what its sources share, so it could double in size with each step. */
const MOST_STEPS = 200;

function featurePlan({ data, recipe }: FeatureRun, wanted: FeatureChoice): FeaturePlan {
  const own = columnNames(data.facts, recipe.metrics);
  let steps = 0;
  function plan(choice: FeatureChoice, dependants: readonly string[]): FeaturePlan {
    const name = featureName(choice);
    if (dependants.includes(name)) {
      const cycle = [...dependants.slice(dependants.indexOf(name)), name].join(" → ");
      throw new InputError(`features take each other as their source, in a cycle: ${cycle}.`, "features");
    }
    if (++steps > MOST_STEPS)
      throw new InputError(
        `features: ${featureName(wanted)} is built of over ${MOST_STEPS} steps.`,
        "features",
      );
    const sources: FeaturePlan["sources"] = [];
    const feature = methodById(features, choice.name);
    for (const [param, column] of columnParams(feature, choice.params)) {
      if (column !== undefined && own.includes(column)) continue;
      // Its own columns are no advice, but naming one must be told as a cycle.
      const withheld = featureColumns(choice).filter((output) => output !== column);
      const names = [
        ...own,
        ...recipe.features.flatMap(featureColumns).filter((other) => !withheld.includes(other)),
      ];
      const key = `features.${name}.${param}`;
      // The user did not type a default, so it is no misspelling.
      if (column !== undefined && column === feature.params[param]?.default && !names.includes(column))
        throw new InputError(
          `features: ${choice.name} needs a column named ${column}, and this data has none. Its parameter ${param} can name another.`,
          key,
        );
      const known = readName(column, names, key);
      const from = recipe.features.find((other) => featureColumns(other).includes(known)) as FeatureChoice;
      sources.push([known, plan(from, [...dependants, name]), featureColumns(from).indexOf(known)]);
    }
    return { name: choice.name, params: choice.params, sources };
  }
  return plan(wanted, []);
}

const planStage: (run: Run<BarSections>, symbol: string, plan: FeaturePlan) => Promise<Float64Array[]> =
  stage("feature", BAR_SECTIONS, async (run, symbol: string, { name, params, sources }: FeaturePlan) => {
    const feature = methodById(features, name);
    checkNeeds(
      { ...feature, needs: feature.needsUnder(params) },
      params,
      (await run.data.tape(symbol)).met,
      "features",
    );
    const columns = new Map<string, Float64Array>();
    for (const [column, plan, output] of sources)
      columns.set(column, at(await planStage(run, symbol, plan), output));
    for (const [, column = ""] of columnParams(feature, params)) {
      if (!columns.has(column)) columns.set(column, await barColumn(run, symbol, column));
    }
    if (feature.reads === "sql")
      columns.set(String(params.sql), await sqlFeatureValues(run, symbol, String(params.sql)));
    return computeFeature(feature, await sampled(run, symbol, columns), params);
  });

export function dependsOnSql(run: FeatureRun, choice: FeatureChoice): boolean {
  const reaches = ({ name, sources }: FeaturePlan): boolean =>
    methodById(features, name).reads === "sql" || sources.some(([, plan]) => reaches(plan));
  return reaches(featurePlan(run, choice));
}

export type NamedColumn = [name: string, values: Float64Array];

/** A feature's columns, with a value at every bar. Each feature is cached apart, so a change recomputes only what depends on it. */
export async function featureStage(
  run: FeatureRun,
  symbol: string,
  choice: FeatureChoice,
): Promise<NamedColumn[]> {
  const outputs = await planStage(run, symbol, featurePlan(run, choice));
  return featureColumns(choice).map((name, i) => [name, at(outputs, i)]);
}

export async function allFeatures(
  run: FeatureRun,
  symbol: string,
  choices = run.recipe.features,
): Promise<NamedColumn[]> {
  const columns: NamedColumn[] = [];
  for (const choice of choices) columns.push(...(await featureStage(run, symbol, choice)));
  return columns;
}
