import type { Notice } from "../../core/errors.ts";
import type { OnProgress } from "../../core/progress.ts";
import { counted } from "../../core/text.ts";
import type { TimeZone } from "../../core/time-zone.ts";
import { NANOSECONDS } from "../../core/time.ts";
import type { DateOrder } from "../cells/dates.ts";
import type { SideMeaning } from "../cells/sides.ts";
import { scannedBlocks } from "../fast-lane/lane.ts";
import type { Scanner } from "../fast-lane/scanner.ts";
import { type Layout, layoutNotices } from "../layout/layout.ts";
import type { Finding } from "../report.ts";
import { type Chunk, Chunker } from "../text/chunks.ts";
import { SEPARATORS, recordsOf } from "../text/records.ts";
import { type DatabaseFor, splitCells } from "../text/split-cells.ts";
import { ChunkParser, type ParsedCells } from "./chunk-parser.ts";
import { findRoundedTimes, looksCutShort, roundingNotices } from "./damage.ts";
import { withinDates } from "./filters.ts";
import { putInOrder } from "./order.ts";
import type { Room } from "./room.ts";
import { RowBuffer } from "./row-buffer.ts";
import { type Rows, pickRows } from "./rows.ts";
import { settleSides } from "./settle-sides.ts";
import { SkippedRows } from "./skipped.ts";

export interface FileRows {
  name: string;
  /** Each in time order, in UTC, and not empty. */
  symbols: Map<string, Rows>;
  /** Before any filter. */
  allSymbols: string[];
  /** How many rows the filters left out. */
  filtered: number;
  usesZone: boolean;
  sideMeaning?: SideMeaning;
  findings: Finding[];
  notices: Notice[];
}

export interface Reading {
  databaseFor: DatabaseFor;
  scanner?: Scanner;
  dateOrder: DateOrder;
  zone: TimeZone;
  room: Room;
}

function splitBySymbol({ symbol, ...rows }: Rows): [id: number, rows: Rows][] {
  if (rows.time.length === 0) return [];
  const first = symbol?.[0] ?? 0;
  if (!symbol || symbol.every((id) => id === first)) return [[first, rows]];
  const members: number[][] = [];
  for (let row = 0; row < symbol.length; row++) (members[symbol[row] ?? 0] ??= []).push(row);
  return members.flatMap((list, id): [number, Rows][] => [[id, pickRows(rows, new Int32Array(list))]]);
}

async function parseChunk(
  { databaseFor }: Reading,
  layout: Layout,
  parser: ChunkParser,
  chunk: Chunk,
): Promise<ParsedCells> {
  const [last] = chunk.isOpenEnded
    ? recordsOf(chunk.bytes, SEPARATORS[layout.separator], chunk.firstLine)
    : [];
  if (last && looksCutShort(layout, last))
    return { skips: [{ line: last.line, reason: "the last line is cut short." }] };
  return parser.parse(await splitCells(databaseFor, layout, chunk, parser.wanted));
}

/** Each part's rows last only until the next is asked for. */
async function* parsedParts(
  reading: Reading,
  layout: Layout,
  parser: ChunkParser,
): AsyncGenerator<[ParsedCells, fraction: number]> {
  const chunker = new Chunker(layout);
  for await (const block of scannedBlocks(layout, parser, reading.scanner)) {
    const rows = chunker.isInsideRecord ? undefined : block.rows?.();
    if (rows) {
      chunker.nextLine += rows.time.length;
      yield [{ rows, skips: [] }, block.fraction];
    } else {
      for (const chunk of chunker.take(block))
        yield [await parseChunk(reading, layout, parser, chunk), block.fraction];
    }
  }
}

function parserNotices({ otherRows, unreadExtras }: ChunkParser, { file, vendor }: Layout): Notice[] {
  const notices: Notice[] = [];
  if (otherRows > 0) {
    notices.push({
      level: "info",
      message: `${file.name}: only ${vendor?.keepRows?.are} are read; left out ${counted(otherRows, "other row")}.`,
    });
  }
  if (unreadExtras > 0) {
    notices.push({
      level: "warning",
      message: `${file.name}: ${counted(unreadExtras, "cell")} of the extra columns held no number, and count as empty.`,
    });
  }
  return notices;
}

export async function readFile(reading: Reading, layout: Layout, onRead: OnProgress): Promise<FileRows> {
  const { dateOrder, zone, room } = reading;
  const { file, options } = layout;
  const parser = new ChunkParser(layout, dateOrder, zone);
  const skipped = new SkippedRows(file);
  const parts = new Map<string, RowBuffer>();
  const wanted =
    options.symbols && layout.columns.symbol !== undefined ? new Set(options.symbols) : undefined;
  let readable = 0;
  for await (const [{ rows, skips }, fraction] of parsedParts(reading, layout, parser)) {
    for (const skip of skips) skipped.add(skip);
    readable += rows?.time.length ?? 0;
    skipped.refuseIfMany(readable + parser.otherRows, false);
    // Until the zone is applied, a time can be a day from its place in UTC.
    const margin = parser.times.isAbsolute || zone.name === "UTC" ? 0n : NANOSECONDS.d;
    for (const [id, part] of rows ? splitBySymbol(withinDates(rows, options, margin)) : []) {
      const symbol = parser.symbols[id] ?? "";
      if (wanted && !wanted.has(symbol)) continue;
      room.take(symbol, part);
      if (room.isExceeded) continue;
      const buffer = parts.get(symbol) ?? new RowBuffer();
      const isAll = buffer.count + part.time.length === readable;
      buffer.append(
        part,
        isAll ? Math.min(room.most, readable + (1.1 * readable * (1 - fraction)) / fraction) : 0,
      );
      parts.set(symbol, buffer);
    }
    if (room.isExceeded) parts.clear();
    onRead(fraction);
  }
  skipped.refuseIfMany(readable + parser.otherRows, true);

  const usesZone = !parser.times.isAbsolute;
  const symbols = new Map([...parts].map(([symbol, buffer]) => [symbol, buffer.rows()]));
  const ordering = putInOrder(symbols, layout, usesZone ? zone : undefined);
  const sides = settleSides(layout, [...symbols.values()]);
  const rounded = findRoundedTimes(layout, [...symbols.values()]);
  let filtered = readable;
  for (const [symbol, rows] of symbols) {
    const kept = withinDates(rows, options);
    filtered -= kept.time.length;
    if (kept.time.length > 0) symbols.set(symbol, kept);
    else symbols.delete(symbol);
  }

  return {
    name: file.name,
    symbols,
    allSymbols: parser.symbols,
    filtered,
    usesZone,
    sideMeaning: sides.meaning,
    findings: [...skipped.findings(), ...ordering.findings, ...rounded],
    notices: [
      ...roundingNotices(rounded),
      ...(file.unpacked?.notices ?? []),
      ...layoutNotices(layout, usesZone),
      ...skipped.notices(),
      ...parserNotices(parser, layout),
      ...ordering.notices,
      ...sides.notices,
    ],
  };
}
