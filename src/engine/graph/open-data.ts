import type { Bars, Ticks } from "#kernel-exports";
import { indices } from "../../core/columns.ts";
import { InputError } from "../../core/errors.ts";
import { type Kernels, createKernels } from "../../core/kernels/kernels.ts";
import {
  type DataFacts,
  type GivenBars,
  type MarketData,
  type Series,
  type SymbolFacts,
  columnsOf,
} from "../../core/market-data.ts";
import type { SqlRequest, SqlResult } from "../../core/sql.ts";
import { quoted } from "../../core/text.ts";
import { NO_TIME } from "../../core/time.ts";
import { needsMet } from "../../methods/needs.ts";
import type { Tape } from "../../methods/tape.ts";
import { SqlSession } from "../sql/session.ts";
import { StageCache } from "./stage-cache.ts";

const PIECE = 1 << 18;

/** A file's bars say nothing of what happened inside them. */
function completeBars(given: GivenBars): Bars {
  const count = given.close.length;
  const unknown = new Float64Array(count).fill(NaN);
  const never = new BigInt64Array(count).fill(NO_TIME);
  return {
    ...given,
    ends: indices(count).map((bar) => bar + 1),
    dollarValue: unknown,
    vwap: unknown,
    highTime: never,
    lowTime: never,
    highFirst: new Int8Array(count),
  };
}

/** Data that stages can run on: its cache, and one symbol at a time in WASM memory. */
export class OpenData {
  readonly cache = new StageCache();
  readonly facts: DataFacts;
  private readonly session: SqlSession;
  private spare?: Promise<Kernels>;
  private active?: { symbol: string; tape: Promise<Tape> };

  constructor(
    readonly module: WebAssembly.Module,
    private readonly source: MarketData,
    /** Given, this is `whole` as it stood after that many bars. */
    readonly cut?: { whole: OpenData; bars: number },
  ) {
    this.facts = source.facts;
    this.session = cut?.whole.session ?? new SqlSession(source.sql);
  }

  get symbols(): string[] {
    return this.facts.symbols.map(({ name }) => name);
  }

  /** A copy, with a cache of its own, whose bars end early. */
  firstBars(bars: number): OpenData {
    return new OpenData(this.module, this.source, { whole: this, bars });
  }

  tape(symbol: string): Promise<Tape> {
    if (this.cut) return this.cut.whole.tape(symbol);
    if (this.active?.symbol === symbol) return this.active.tape;
    const tape = this.load(symbol);
    this.active = { symbol, tape };
    // A failed or cancelled load is not kept, so the next request tries again.
    tape.catch(() => {
      if (this.active?.tape === tape) this.active = undefined;
    });
    return tape;
  }

  /** For work on no one symbol. Nothing may be kept in them. */
  kernels(): Promise<Kernels> {
    return (this.spare ??= createKernels(this.module));
  }

  /** A symbol's rows, without making it the active one. */
  series(symbol: string): Promise<Series> {
    return this.source.series(symbol);
  }

  column(symbol: string, name: string): Promise<Float64Array> {
    return this.source.column(symbol, name);
  }

  sql(request: SqlRequest, signal?: AbortSignal): Promise<SqlResult> {
    return this.session.run(request, signal);
  }

  /** A piece at a time, each fetched while the last is copied, so that the ticks are never here twice. */
  private async loadTicks(kernels: Kernels, { name, rows, buyRows }: SymbolFacts): Promise<Tape["ticks"]> {
    const ticks = {
      time: kernels.reserve(new BigInt64Array(), rows),
      price: kernels.reserve(new Float64Array(), rows),
      size: kernels.reserve(new Float64Array(), rows),
      side: kernels.reserve<Int8Array>(new Int8Array(), rows),
    };
    const pieceAt = (from: number, spent?: Series): Promise<Series> | undefined =>
      from < rows ? this.source.series(name, from, from + PIECE, spent) : undefined;
    let spent: Series | undefined;
    for (let from = 0, next = pieceAt(0); next; from += PIECE) {
      const piece = next;
      next = pieceAt(from + PIECE, spent);
      spent = await piece;
      for (const [column, values] of columnsOf(spent))
        ticks[column as keyof Ticks].set(values as never, from);
    }
    if (buyRows === null) ticks.side.set(kernels.tickRule(ticks.price), 0);
    return ticks;
  }

  private async load(symbol: string): Promise<Tape> {
    const facts = this.facts.symbols.find(({ name }) => name === symbol);
    if (!facts) throw new InputError(`The data has no symbol ${quoted(symbol)}.`);
    const kernels = await createKernels(this.module);
    const areBars = this.facts.kind === "bars";
    const ticks = await this.loadTicks(kernels, { ...facts, rows: areBars ? 0 : facts.rows });
    const series = areBars ? await this.source.series(symbol) : undefined;
    const givenBars = series && "bars" in series ? completeBars(series.bars) : undefined;
    return {
      kernels,
      facts,
      met: needsMet(this.facts),
      timeZone: this.facts.timeZone ?? "UTC",
      ticks,
      givenBars,
    };
  }
}
