import { InputError } from "../core/errors.ts";
import { quoted } from "../core/text.ts";
import { type MetricChoice, metricOutputs, metrics } from "../methods/metrics/index.ts";
import { readList, readMapping, readMethod, readParams, rejectUnknownKeys } from "./checks.ts";
import { RESERVED_COLUMNS } from "./column-names.ts";
import { readSqlExpression } from "./sql-expression.ts";

const MOST_METRICS = 100;

function readMetric(value: unknown, key: string): MetricChoice {
  const entry = typeof value === "string" ? { name: value } : readMapping(value, key);
  rejectUnknownKeys(entry, ["name", "sql" in entry ? "sql" : "params"], key);
  if ("sql" in entry) {
    if (typeof entry.name !== "string" || !/^[a-z][a-z\d_]{0,59}$/.test(entry.name)) {
      throw new InputError(
        `${key}.name must be lower-case letters, digits and underscores, not ${quoted(entry.name)}.`,
        `${key}.name`,
      );
    }
    return { name: entry.name, sql: readSqlExpression(entry.sql, `${key}.sql`) };
  }
  const { id, params } = readMethod(entry.name, metrics, `${key}.name`);
  const given = readMapping(entry.params, `${key}.params`);
  return { name: id, params: readParams(params, given, `${key}.params`) };
}

export function readMetrics(value: unknown): MetricChoice[] {
  const taken = new Set(RESERVED_COLUMNS);
  return readList(value, "metrics", MOST_METRICS).map((entry, i) => {
    const choice = readMetric(entry, `metrics[${i}]`);
    for (const name of Object.keys(metricOutputs(choice))) {
      if (taken.has(name))
        throw new InputError(`metrics[${i}]: the bars already have a column ${name}.`, `metrics[${i}]`);
      taken.add(name);
    }
    return choice;
  });
}
