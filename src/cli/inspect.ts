import { sum } from "../core/statistics.ts";
import { announce, loadKernels, loadRecipe, toJson } from "./io.ts";
import { openFiles } from "./open-files.ts";

/** Null when no symbol has the value. */
function total(values: readonly (number | null)[]): number | null {
  const known = values.filter((value) => value !== null);
  return known.length > 0 ? sum(known) : null;
}

export async function inspect(paths: string[], options: { recipe?: string }): Promise<void> {
  const recipe = await loadRecipe(options.recipe);
  const { facts, report } = await openFiles(await loadKernels(), paths, recipe.data);
  const { kind, symbols } = facts;
  const first = symbols.reduce((best, each) => (each.firstTime < best.firstTime ? each : best));
  const last = symbols.reduce((best, each) => (each.lastTime >= best.lastTime ? each : best));
  process.stdout.write(
    toJson({
      kind,
      rows: total(symbols.map(({ rows }) => rows)),
      firstTime: first.firstTime,
      lastTime: last.lastTime,
      firstPrice: first.firstPrice,
      lastPrice: last.lastPrice,
      totalVolume: total(symbols.map(({ totalVolume }) => totalVolume)),
      buyRows: total(symbols.map(({ buyRows }) => buyRows)),
      symbols: symbols.length,
      columns: report.columns,
      notices: announce(report.notices),
    }),
  );
}
