import type { Run } from "../graph/stage.ts";
import type { Path } from "../model/out-of-fold.ts";
import { type Classes, problemStage } from "../model/problem.ts";
import { FOLD_SECTIONS } from "../validation/folds-stage.ts";
import { type Ledger, earningsOf, ledgerStage } from "./ledger.ts";
import { betSizes } from "./sizes.ts";

export const STRATEGY_SECTIONS = [...FOLD_SECTIONS, "bets"] as const;

/**
 * The net return in each period of betting on one path's predictions. The periods are fixed in time and
 * cover the rows that the run's folds test, whatever the model; those without a bet earn 0.
 * A path from other folds brings its `own` classes and ledger.
 */
export async function strategyReturns(
  run: Run<(typeof STRATEGY_SECTIONS)[number]>,
  path: Path,
  own?: { problem: Classes; ledger: Ledger },
): Promise<Float64Array> {
  const kernels = await run.data.kernels();
  const sizes = betSizes(kernels, run.recipe, own?.problem ?? (await problemStage(run)), path);
  return earningsOf(kernels, own?.ledger ?? (await ledgerStage(run)), path.rows, sizes).net;
}
