// The trades that the dataset's rows stand for, and what any sizes on them earn in each period.
import type { Trades } from "#kernel-exports";
import { at, gather, indices, numbers } from "../../core/columns.ts";
import type { Kernels } from "../../core/kernels/kernels.ts";
import { costPerSide } from "../../methods/labels/costs.ts";
import { labelers } from "../../methods/labels/index.ts";
import { methodById } from "../../methods/method.ts";
import { Role } from "../../methods/validation/purge.ts";
import { barsStage } from "../bars/bars-stage.ts";
import { datasetStage } from "../dataset/dataset-stage.ts";
import { type Run, stage } from "../graph/stage.ts";
import { firstEventFrom } from "../labels/event-lists.ts";
import { labelsStage } from "../labels/labels-stage.ts";
import { FOLD_SECTIONS, type FoldSections, foldsStage } from "../validation/folds-stage.ts";
import { type Periods, periodsOf } from "./periods.ts";

/** The columns have a value for each row of the dataset. */
export interface Ledger extends Trades {
  symbol: Int32Array;
  side: Int8Array;
  /** Of a bet against the label's side. Where the order of two touches is unknown, it too takes the loss. */
  reversedExitPrice: Float64Array;
  /** Each symbol's closes. */
  closes: Float64Array[];
  costRate: number;
  /** They cover the rows that any fold tests, so they are the same for every model. */
  periods: Periods;
}

export async function ledgerOf(
  run: Run<FoldSections>,
  folds: readonly Uint8Array[],
  periodLength?: string,
): Promise<Ledger> {
  const { symbol, bar, side, eventTime } = (await datasetStage(run)).dataset;
  // A trend's window is picked with hindsight, so its trade is held through the longest one.
  const holdsToLastBar = methodById(labelers, run.recipe.labels.method).shape === "trend";
  const symbols = [];
  for (const name of run.data.symbols)
    symbols.push({ ...(await barsStage(run, name)).bars, labels: (await labelsStage(run, name)).labels });

  const rows = bar.length;
  const [exitBar, entryPrice, exitPrice] = [
    new Int32Array(rows),
    new Float64Array(rows),
    new Float64Array(rows),
  ];
  const reversedExitPrice = new Float64Array(rows);
  let [from, to]: (bigint | undefined)[] = [];
  for (let row = 0; row < rows; row++) {
    const { labels, close, closeTime } = at(symbols, at(symbol, row));
    const event = firstEventFrom(labels, at(bar, row));
    const exit = at(holdsToLastBar ? labels.lastBar : labels.exitBar, event);
    exitBar[row] = exit;
    entryPrice[row] = at(labels.entryPrice, event);
    exitPrice[row] = holdsToLastBar ? at(close, exit) : at(labels.exitPrice, event);
    reversedExitPrice[row] = labels.ambiguous[event] ? at(labels.takeProfit, event) : at(exitPrice, row);
    if (!folds.some((roles) => roles[row] === Role.Test)) continue;
    from ??= at(eventTime, row);
    if (to === undefined || at(closeTime, exit) > to) to = at(closeTime, exit);
  }
  const closeTimes = symbols.map(({ closeTime }) => closeTime);
  return {
    symbol,
    side,
    bar,
    exitBar,
    entryPrice,
    exitPrice,
    reversedExitPrice,
    closes: symbols.map(({ close }) => close),
    costRate: costPerSide(run.recipe.labels),
    periods: periodsOf(closeTimes, from ?? 0n, to ?? -1n, periodLength),
  };
}

export const ledgerStage = stage("ledger", FOLD_SECTIONS, async (run) =>
  ledgerOf(run, (await foldsStage(run)).folds),
);

/** A trade entered at a price of zero or less has no return. */
export function hasReturn({ entryPrice, bar, exitBar }: Ledger, row: number): boolean {
  return at(entryPrice, row) > 0 && at(exitBar, row) > at(bar, row);
}

/** A value a period, as a fraction of a fixed capital of which each symbol has an equal share. */
export interface Earnings {
  gross: Float64Array;
  net: Float64Array;
}

/** @param sizes One for each of `rows`: positive takes the label's side, and negative the other. */
export function earningsOf(
  kernels: Kernels,
  ledger: Ledger,
  rows: Int32Array,
  sizes: Float64Array,
): Earnings {
  const { closes, periods } = ledger;
  const [gross, net] = [new Float64Array(periods.ends.length), new Float64Array(periods.ends.length)];
  const betsBySymbol = closes.map((): number[] => []);
  for (const bet of indices(rows.length))
    if (hasReturn(ledger, at(rows, bet))) at(betsBySymbol, at(ledger.symbol, at(rows, bet))).push(bet);
  betsBySymbol.forEach((bets, symbol) => {
    const own = gather(rows, Int32Array.from(bets));
    const trades = {
      bar: gather(ledger.bar, own),
      exitBar: gather(ledger.exitBar, own),
      entryPrice: gather(ledger.entryPrice, own),
      exitPrice: numbers(own.length, (i) =>
        at(at(sizes, at(bets, i)) < 0 ? ledger.reversedExitPrice : ledger.exitPrice, at(own, i)),
      ),
    };
    const long = numbers(own.length, (i) => at(sizes, at(bets, i)) * at(ledger.side, at(own, i)));
    const byBar = kernels.accrue(at(closes, symbol), trades, long, ledger.costRate);
    at(periods.ofBar, symbol).forEach((period, bar) => {
      if (period < 0) return;
      gross[period] = at(gross, period) + at(byBar.gross, bar) / closes.length;
      net[period] = at(net, period) + (at(byBar.gross, bar) - at(byBar.cost, bar)) / closes.length;
    });
  });
  return { gross, net };
}
