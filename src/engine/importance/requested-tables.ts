import type { Notice } from "../../core/errors.ts";
import type { Table } from "../../core/table.ts";
import type { Run } from "../graph/stage.ts";
import type { Job } from "../jobs/job.ts";
import { featureClusters } from "./clusters.ts";
import { checkCanMeasure, featureImportance } from "./feature-importance.ts";
import { type Outcomes, outcomeByQuantile } from "./outcomes.ts";
import { correlationTable, measureTable, outcomesTable } from "./tables.ts";

/** The further tables that the recipe's `importance` asks for. What can be refused comes before the long work. */
export async function requestedTables(run: Run, job: Job): Promise<Record<string, Table>> {
  const { methods, outcomes } = run.recipe.importance;
  for (const method of methods) checkCanMeasure(method, run.recipe.model);
  const described: Outcomes[] = [];
  for (const features of outcomes) described.push(await outcomeByQuantile(run, features));

  const tables: Record<string, Table> = {};
  for (const method of methods)
    tables[`importance_${method}`] = measureTable(await featureImportance(run, job, method));
  if (methods.includes("clustered_mda")) tables.correlation = correlationTable(await featureClusters(run));
  if (described.length > 0) tables.outcomes = outcomesTable(described);
  return tables;
}

/** For a recipe without features, which ends after the weights. */
export function unmeasuredNotices({ recipe: { importance } }: Run): Notice[] {
  if (importance.methods.length + importance.outcomes.length === 0) return [];
  return [{ level: "warning", message: "The tables under importance were not written: features is empty." }];
}
