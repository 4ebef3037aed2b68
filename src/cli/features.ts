import { featureColumns } from "../methods/features/choice.ts";
import { features } from "../methods/features/index.ts";
import { defaultsOf } from "../methods/method.ts";
import type { Param } from "../methods/params.ts";
import { toJson } from "./io.ts";

function describeParam(param: Param): object {
  const { kind, title, help, expects } = param;
  const limits = "range" in param ? { min: param.range[0], max: param.range[1] } : {};
  const options = "options" in param ? Object.keys(param.options) : undefined;
  return { kind, title, help, default: param.default ?? null, ...limits, options, expects };
}

function catalogue(): object[] {
  return features.map(({ id, aliases = [], category, params, needs, title, help, warmUp, ...traits }) => ({
    name: id,
    aliases,
    category,
    params: Object.fromEntries(Object.entries(params).map(([name, param]) => [name, describeParam(param)])),
    needs,
    title,
    help,
    tags: traits.tags,
    formula: traits.formula,
    reference: traits.reference,
    outputs: featureColumns({ name: id, params: defaultsOf(params) }),
    scaleFree: traits.scale === "free",
    talib: traits.talib ?? null,
    warmUp: warmUp(defaultsOf(params)),
  }));
}

function listing(): string {
  const rows = features.map(({ id, params, category, help }) => {
    const defaults = Object.entries(defaultsOf(params)).map(([name, value]) => `${name}: ${value}`);
    return { call: `${id}(${defaults.join(", ")})`, category, help };
  });
  const widest = (column: "call" | "category"): number => Math.max(...rows.map((row) => row[column].length));
  const [callWidth, categoryWidth] = [widest("call"), widest("category")];
  return rows
    .map(
      ({ call, category, help }) => `${call.padEnd(callWidth)}  ${category.padEnd(categoryWidth)}  ${help}\n`,
    )
    .join("");
}

export function listFeatures({ json }: { json?: boolean }): void {
  process.stdout.write(json ? toJson(catalogue()) : listing());
}
