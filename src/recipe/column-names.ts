import type { DataFacts } from "../core/market-data.ts";
import { type MetricChoice, metricOutputs } from "../methods/metrics/index.ts";
import { symbolColumnName } from "../methods/tape.ts";

/** The bars' own columns of numbers. */
export const BAR_COLUMNS = "close open high low volume ticks dollar_value vwap buy_volume sell_volume".split(
  " ",
);

/** Names that a metric cannot take. */
export const RESERVED_COLUMNS: readonly string[] = [
  ...BAR_COLUMNS,
  ..."symbol bar open_time close_time high_time low_time threshold theta expected_ticks buy_probability".split(
    " ",
  ),
];

function metricColumns(metrics: readonly MetricChoice[]): string[] {
  return metrics.flatMap((choice) => Object.keys(metricOutputs(choice)));
}

/** A file's column keeps its name, unless the bars have one like it. */
export function extraColumnName(name: string, metrics: readonly MetricChoice[]): string {
  return [...BAR_COLUMNS, ...metricColumns(metrics)].includes(name) ? `file_${name}` : name;
}

/** Every name that a column parameter can take, the user's own first. */
export function columnNames(
  { extraColumns, symbols }: DataFacts,
  metrics: readonly MetricChoice[],
): string[] {
  return [
    ...metricColumns(metrics),
    ...extraColumns.map((name) => extraColumnName(name, metrics)),
    ...BAR_COLUMNS,
    ...(symbols.length > 1 ? symbols.map(({ name }) => symbolColumnName(name)) : []),
  ];
}
