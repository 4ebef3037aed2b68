import { at, concatenate } from "../../core/columns.ts";
import { lineError } from "../input-file.ts";
import { type Block, BlockReader } from "./blocks.ts";
import type { Head } from "./head.ts";
import { LINE_FEED, SEPARATORS, countLines, wholeRecordsLength, withFinalLineFeed } from "./records.ts";

const BLOCK_BYTES = 1 << 22;
export const LONGEST_RECORD = 1 << 20;

/**
 * The text below the header, in blocks that end with a line feed; the last block is what follows the last one.
 * It may not be UTF-8 yet. A reader that is done with a block can put its buffer in `spare`.
 */
export async function* blocksOfLines(
  { file, records }: Head,
  spare: ArrayBuffer[] = [],
): AsyncGenerator<Block, void, void> {
  const reader = new BlockReader({ ...file, ...file.unchecked });
  try {
    let block = await reader.fill(new ArrayBuffer(BLOCK_BYTES));
    let start = file.unchecked?.start ?? 0;
    for (let line = 1; line < at(records, 0).line; line++) start = block.bytes.indexOf(LINE_FEED, start) + 1;
    for (; ; start = 0) {
      const { bytes, fraction, isLast } = block;
      const end = Math.max(start, bytes.lastIndexOf(LINE_FEED) + 1) || (isLast ? 0 : bytes.length);
      const rest = bytes.slice(end);
      yield { bytes: bytes.subarray(start, end), fraction, isLast: false };
      if (isLast) return yield { bytes: rest, fraction, isLast };
      const buffer = spare.pop() ?? new ArrayBuffer(BLOCK_BYTES);
      new Uint8Array(buffer).set(rest);
      block = await reader.fill(buffer, rest.length);
    }
  } finally {
    await reader.close();
  }
}

/** Whole records, each ending in a line feed. */
export interface Chunk {
  bytes: Uint8Array;
  firstLine: number;
  lines: number;
  /** The file ends here without a line feed, so this record may have been cut short. */
  isOpenEnded: boolean;
}

/** Regroups blocks of lines into records, since a quoted cell can span lines. */
export class Chunker {
  nextLine: number;
  private rest: Uint8Array = new Uint8Array();

  constructor(private readonly head: Head) {
    this.nextLine = at(head.records, 0).line;
  }

  get isInsideRecord(): boolean {
    return this.rest.length > 0;
  }

  *take({ bytes: block, isLast }: Block): Generator<Chunk> {
    const { file, separator } = this.head;
    const text = concatenate([this.rest, file.unchecked?.mend(block) ?? block]);
    const bytes = text.subarray(0, wholeRecordsLength(text, SEPARATORS[separator]));
    const rest = (this.rest = text.subarray(bytes.length));
    if (bytes.length > 0) yield this.chunk(bytes, false);
    if (rest.length > LONGEST_RECORD)
      throw lineError(file, this.nextLine, "the row is longer than 1 MB, or a quote in it is never closed.");
    if (isLast && rest.length > 0) yield this.chunk(withFinalLineFeed(rest), countLines(rest) === 0);
  }

  private chunk(bytes: Uint8Array, isOpenEnded: boolean): Chunk {
    const [firstLine, lines] = [this.nextLine, countLines(bytes)];
    this.nextLine += lines;
    return { bytes, firstLine, lines, isOpenEnded };
  }
}

export async function* chunksOf(head: Head): AsyncGenerator<Chunk> {
  const chunker = new Chunker(head);
  for await (const block of blocksOfLines(head)) yield* chunker.take(block);
}
