import { at, firstIndexWhere, numbers } from "../../core/columns.ts";
import { InputError } from "../../core/errors.ts";
import type { Series } from "../../core/market-data.ts";
import type { Cells } from "../../methods/events/filter.ts";
import { type MethodInfo, columnParams } from "../../methods/method.ts";
import type { ParamValues } from "../../methods/params.ts";
import { type Sampled, symbolColumnName } from "../../methods/tape.ts";
import { readName } from "../../recipe/checks.ts";
import { columnNames, extraColumnName } from "../../recipe/column-names.ts";
import { type Run, stage } from "../graph/stage.ts";
import { barsStage, sampled } from "./bars-stage.ts";
import { BAR_SECTIONS, type BarSections, barsTable } from "./bars-table.ts";

function lastKnownInEachBar({ values, ends }: Cells): Float64Array {
  if (values.length === ends.length && ends.at(-1) === ends.length) return values;
  return numbers(ends.length, (bar) => {
    const known = values
      .subarray(ends[bar - 1] ?? 0, at(ends, bar))
      .findLast((value) => !Number.isNaN(value));
    return known ?? NaN;
  });
}

/** A file's column row by row, or one of the bars' own. */
export async function columnCells(run: Run<BarSections>, symbol: string, name: string): Promise<Cells> {
  const extra = run.data.facts.extraColumns.find(
    (each) => extraColumnName(each, run.recipe.metrics) === name,
  );
  const { ends } = (await barsStage(run, symbol)).bars;
  if (extra !== undefined) return { values: await run.data.column(symbol, extra), ends };
  const values = (await barsTable(run, symbol)).find((column) => column.name === name)?.values;
  if (!(values instanceof Float64Array)) throw new InputError(`The column ${name} cannot be used here.`);
  return { values, ends: ends.map((_, bar) => bar + 1) };
}

/** Another symbol's latest price at each time. A trade stamped at that very time may have come after it. */
function priceAsOf(series: Series, times: BigInt64Array): Float64Array {
  const [stamps, prices, lag] =
    "ticks" in series
      ? [series.ticks.time, series.ticks.price, 1n]
      : [series.bars.closeTime, series.bars.close, 0n];
  return numbers(times.length, (bar) => {
    const known = at(times, bar) - lag;
    return prices[firstIndexWhere(stamps.length, (row) => at(stamps, row) > known) - 1] ?? NaN;
  });
}

export const barColumn = stage("column", BAR_SECTIONS, async (run, symbol: string, name: string) => {
  const other = run.data.symbols.find((each) => symbolColumnName(each) === name);
  if (other === undefined) return lastKnownInEachBar(await columnCells(run, symbol, name));
  return priceAsOf(await run.data.series(other), (await barsStage(run, symbol)).bars.closeTime);
});

/** A method's input, with the columns that its parameters name. `section` is where the recipe chose it. */
export async function sampledFor(
  run: Run<BarSections>,
  symbol: string,
  method: MethodInfo,
  values: ParamValues,
  section: string,
): Promise<Sampled> {
  const columns = new Map<string, Float64Array>();
  for (const [name, column] of columnParams(method, values)) {
    const key = `${section}.${name}`;
    if (column === undefined) throw new InputError(`${key} is missing: choose a column.`, key);
    const chosen = readName(column, columnNames(run.data.facts, run.recipe.metrics), key);
    columns.set(chosen, await barColumn(run, symbol, chosen));
  }
  return sampled(run, symbol, columns);
}
