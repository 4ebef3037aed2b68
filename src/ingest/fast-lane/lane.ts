// The fast lane. A kernel reads the plainly written cells of a block, and the general parsers read the odd ones.
// At any fault the whole block is left to the general reader, so that it alone skips rows and words messages.
import { CellKind, type Scan, type ScanPlan } from "#kernel-exports";
import { at } from "../../core/columns.ts";
import { CellFault, Cursor } from "../cells/cursor.ts";
import { UNIT_PLACES, epochUnitOf } from "../cells/epochs.ts";
import type { Layout } from "../layout/layout.ts";
import { type ChunkParser, type ColumnParser, columnFor } from "../rows/chunk-parser.ts";
import { namesEventTimes } from "../rows/event-times.ts";
import type { Rows } from "../rows/rows.ts";
import type { Block } from "../text/blocks.ts";
import { blocksOfLines } from "../text/chunks.ts";
import { SEPARATORS } from "../text/records.ts";
import type { Scanned, Scanner } from "./scanner.ts";

const MOST_EPOCH_DIGITS = 19;

function kindOf({ holds, role }: ColumnParser, { decimalMark }: Layout): number {
  if (holds === "sides" || holds === "symbols") return CellKind.Word;
  if (decimalMark === "comma" || (holds === "extras" && namesEventTimes(role.replace("extra ", ""))))
    return CellKind.Odd;
  return holds === "amounts" ? CellKind.Amount : CellKind.Number;
}

function timeKind({ time: { form, day, clock } }: Layout): number {
  if (clock || day || form === "serial") return CellKind.Odd;
  return form === "calendar" ? CellKind.IsoTime : CellKind.Epoch;
}

/** The parser's columns, then the time, then any time of day. */
export function planOf(layout: Layout, { columns }: ChunkParser): ScanPlan {
  const { unit, column, clock } = layout.time;
  const times = clock ? [column, clock.column] : [column];
  return {
    separator: SEPARATORS[layout.separator].charCodeAt(0),
    width: layout.header.length,
    columns: Int32Array.from([...columns.map((each) => each.column), ...times]),
    kinds: Int32Array.from([
      ...columns.map((each) => kindOf(each, layout)),
      ...times.map(() => timeKind(layout)),
    ]),
    epochPlaces: Int32Array.from({ length: MOST_EPOCH_DIGITS + 1 }, (_, digits) => {
      const used = unit ?? epochUnitOf(digits);
      return used && digits > 0 ? UNIT_PLACES[used] : -1;
    }),
  };
}

/** One scanned block's columns. Each triple of `odd` is a row, then the offsets that a cursor seeks. */
class ScannedCells {
  constructor(
    private readonly text: Uint8Array,
    readonly scan: Scan,
  ) {}

  /** Where a column's values lie. */
  place(index: number): [buffer: ArrayBufferLike, offset: number] {
    return [this.scan.values.buffer, 8 * index * this.scan.rows];
  }

  odd(index: number): { odd: Int32Array; cell: Cursor } {
    const odd = this.scan.odd.subarray(this.scan.oddEnds[index - 1] ?? 0, at(this.scan.oddEnds, index));
    return { odd, cell: new Cursor(this.text, odd) };
  }
}

function readTimes(
  cells: ScannedCells,
  layout: Layout,
  { times, columns }: ChunkParser,
): BigInt64Array | undefined {
  const { rows, zoned } = cells.scan;
  const { odd, cell } = cells.odd(columns.length);
  const scanned = rows - odd.length / 3;
  const absolute = timeKind(layout) === CellKind.Epoch ? scanned : zoned;
  if (scanned > 0) times.isAbsolute ??= absolute > 0;
  if (absolute !== (times.isAbsolute ? scanned : 0)) return undefined;
  const halves = new Int32Array(...cells.place(columns.length), 2 * rows);
  const clock = layout.time.clock && cells.odd(columns.length + 1).cell;
  for (let i = 0; i < odd.length; i += 3)
    times.parse(cell.seek(i + 1), clock?.seek(i + 1), halves, at(odd, i));
  return new BigInt64Array(...cells.place(columns.length), rows);
}

function readColumn(
  cells: ScannedCells,
  index: number,
  parser: ColumnParser,
  layout: Layout,
): ArrayLike<number> {
  const { rows } = cells.scan;
  const isWords = kindOf(parser, layout) === CellKind.Word;
  const values = isWords ? columnFor(parser, rows) : new Float64Array(...cells.place(index), rows);
  const scale = layout.options.price_scale ?? 1;
  if (parser.holds === "prices" && scale !== 1) values.set(values.map((price) => price / scale));
  const { odd, cell } = cells.odd(index);
  for (let i = 0; i < odd.length; i += 3) values[at(odd, i)] = parser.parse(cell.seek(i + 1));
  if (!isWords) return values;
  const halves = new Int32Array(...cells.place(index), 2 * rows);
  for (let row = 0; row < rows; row++) {
    if (halves[2 * row + 1] === 0) values[row] = values[halves[2 * row] ?? 0] ?? 0;
  }
  return values;
}

export function rowsOf({ text, scan }: Scanned, layout: Layout, parser: ChunkParser): Rows | undefined {
  const cells = new ScannedCells(text, scan);
  const [{ isAbsolute }, { unreadExtras }] = [parser.times, parser];
  try {
    // In the general reader's order, which gives a symbol its number only once the rest of its row is sound.
    const time = scan.rows > 0 && readTimes(cells, layout, parser);
    if (time) {
      const columns = parser.columns.map((each, i) => [each.role, readColumn(cells, i, each, layout)]);
      return { time, ...Object.fromEntries(columns) } as Rows;
    }
  } catch (error) {
    if (!(error instanceof CellFault)) throw error;
  }
  [parser.times.isAbsolute, parser.unreadExtras] = [isAbsolute, unreadExtras];
  return undefined;
}

export interface ScannedBlock extends Block {
  /** Its rows, unless it is for the general reader. They and its bytes last until the next block is asked for. */
  rows?: () => Rows | undefined;
}

/** The file's blocks in order, while the next few are read and scanned. */
export async function* scannedBlocks(
  layout: Layout,
  parser: ChunkParser,
  scanner?: Scanner,
): AsyncGenerator<ScannedBlock, void, void> {
  if (!scanner || layout.separator === "space" || parser.filterColumn !== undefined)
    return yield* blocksOfLines(layout);
  const plan = planOf(layout, parser);
  const [spareTexts, spareRooms]: [ArrayBuffer[], ArrayBuffer[]] = [[], []];
  const queue: [Block, Promise<Scanned>][] = [];
  async function* drainTo(length: number): AsyncGenerator<ScannedBlock, void, void> {
    for (const [block, job] of queue.splice(0, queue.length - length)) {
      const scanned = await job;
      yield { ...block, bytes: scanned.text, rows: () => rowsOf(scanned, layout, parser) };
      spareTexts.push(scanned.text.buffer);
      spareRooms.push(scanned.room);
    }
  }
  for await (const block of blocksOfLines(layout, spareTexts)) {
    if (block.isLast) {
      yield* drainTo(0);
      return yield block;
    }
    queue.push([
      block,
      scanner.scan({ text: block.bytes, plan, room: spareRooms.pop() ?? new ArrayBuffer(0) }),
    ]);
    yield* drainTo(scanner.depth - 1);
  }
}
