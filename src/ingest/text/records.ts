// The grammar of delimited text: where records end, and a slow splitter for a file's head and its faults.
import { concatenate } from "../../core/columns.ts";
import { counted } from "../../core/text.ts";

export const LINE_FEED = 10;
export const CARRIAGE_RETURN = 13;
const SPACE = 32;
const QUOTE = 34;

/** A quote in the middle of a cell is just a character. */
function opensCell(bytes: Uint8Array, quote: number, delimiter: number): boolean {
  let before = quote - 1;
  while (bytes[before] === SPACE && delimiter !== SPACE) before--;
  return before < 0 || bytes[before] === delimiter || bytes[before] === LINE_FEED;
}

/**
 * The quote that closes the one at `open`, or the length of `bytes` if none follows. A quote that
 * would take in further lines and yet not end a cell is a stray, and gives -1: those lines are rows.
 */
function closingQuote(bytes: Uint8Array, open: number, delimiter: number): number {
  let spansLines = false;
  for (let i = open + 1; i < bytes.length; i++) {
    spansLines ||= bytes[i] === LINE_FEED;
    if (bytes[i] !== QUOTE) continue;
    const next = bytes[i + 1] ?? LINE_FEED;
    if (next !== QUOTE) return spansLines && next !== delimiter && next > SPACE ? -1 : i;
    i++;
  }
  return bytes.length;
}

function isEmptyLine(bytes: Uint8Array, from: number, lineFeed: number): boolean {
  return lineFeed === from || (lineFeed === from + 1 && bytes[from] === CARRIAGE_RETURN);
}

/** The length of the whole records at the start of `bytes`. */
export function wholeRecordsLength(bytes: Uint8Array, delimiter: string): number {
  if (!bytes.includes(QUOTE)) return bytes.lastIndexOf(LINE_FEED) + 1;
  const separator = delimiter.charCodeAt(0);
  let length = 0;
  for (let i = 0; i < bytes.length; i++) {
    if (bytes[i] === LINE_FEED) length = i + 1;
    else if (bytes[i] === QUOTE && opensCell(bytes, i, separator)) {
      const close = closingQuote(bytes, i, separator);
      if (close === bytes.length) break;
      i = Math.max(i, close);
    }
  }
  return length;
}

export function withFinalLineFeed(bytes: Uint8Array): Uint8Array {
  return bytes.at(-1) === LINE_FEED ? bytes : concatenate([bytes, Uint8Array.of(LINE_FEED)]);
}

export function countLines(bytes: Uint8Array): number {
  let count = 0;
  for (let i = bytes.indexOf(LINE_FEED); i >= 0; i = bytes.indexOf(LINE_FEED, i + 1)) count++;
  return count;
}

export interface TextRecord {
  cells: string[];
  raw: string;
  line: number;
  /** The offset of the byte after it. */
  end: number;
  /** Whether a quote is left open, or is followed by more text. */
  misquoted: boolean;
}

const decoder = new TextDecoder();

/** Empty lines are not records. */
export function* recordsOf(bytes: Uint8Array, delimiter: string, firstLine = 1): Generator<TextRecord> {
  const separator = delimiter.charCodeAt(0);
  let [from, line] = [0, firstLine];
  while (from < bytes.length) {
    const cells: string[] = [];
    let [cellStart, i, misquoted] = [from, from, false];
    for (; i <= bytes.length; i++) {
      if (bytes[i] === QUOTE && opensCell(bytes, i, separator)) {
        const close = closingQuote(bytes, i, separator);
        if (close < 0 || close === bytes.length) misquoted = true;
        else i = close;
      } else if (i === bytes.length || bytes[i] === separator || bytes[i] === LINE_FEED) {
        const cell = decoder.decode(bytes.subarray(cellStart, i)).trim();
        const inner = /^"([^]*)"$/.exec(cell)?.[1];
        misquoted ||= inner === undefined && cell.startsWith('"');
        if (cell !== "" || separator !== SPACE) cells.push(inner?.replaceAll('""', '"').trim() ?? cell);
        cellStart = i + 1;
        if (bytes[i] !== separator) break;
      }
    }
    const end = Math.min(i + 1, bytes.length);
    if (!isEmptyLine(bytes, from, i)) {
      yield { cells, raw: decoder.decode(bytes.subarray(from, i)).trimEnd(), line, end, misquoted };
    }
    line += countLines(bytes.subarray(from, end));
    from = end;
  }
}

/** What is wrong with a record's shape, if anything. Empty cells past the last column are harmless. */
export function shapeFault({ cells, misquoted }: TextRecord, width: number): string | undefined {
  if (misquoted) return "a quoted cell is not closed properly.";
  if (cells.length >= width && cells.slice(width).every((cell) => cell === "")) return undefined;
  return `the row has ${counted(cells.length, "cell")}, but the table has ${width}.`;
}

/** Rarest in ordinary text first: with decimal commas, a comma splits every row evenly too. */
export const SEPARATORS = { tab: "\t", semicolon: ";", bar: "|", comma: ",", space: " " } as const;

export type Separator = keyof typeof SEPARATORS;
