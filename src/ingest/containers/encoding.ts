// From text in any encoding to UTF-8 without a byte order mark.
import { concatenate } from "../../core/columns.ts";
import { InputError } from "../../core/errors.ts";
import type { InputFile, Unpacked } from "../input-file.ts";
import { LINE_FEED } from "../text/records.ts";
import { type Source, streamFrom } from "./source.ts";
import type { Chunks } from "./streams.ts";

export type Text = Source & Pick<InputFile, "unchecked">;

const FALLBACK = "windows-1252";
const SNIFFED = 4096;
const LONGEST_HELD = 1 << 20;
const encoder = new TextEncoder();
const strict = new TextDecoder("utf-8", { fatal: true });

function markedEncoding([first, second, third]: Uint8Array): string | undefined {
  if (first === 0xef && second === 0xbb && third === 0xbf) return "utf-8";
  if (first === 0xff && second === 0xfe) return "utf-16le";
  return first === 0xfe && second === 0xff ? "utf-16be" : undefined;
}

/** In UTF-16, every other byte of digits and Latin letters is zero. */
function unmarkedWideEncoding(head: Uint8Array): string | undefined {
  const zeros = (parity: number): number =>
    head.filter((byte, index) => byte === 0 && index % 2 === parity).length;
  const [even, odd] = [zeros(0), zeros(1)];
  if (Math.max(even, odd) < head.length / 4 || Math.min(even, odd) > head.length / 40) return undefined;
  return odd > even ? "utf-16le" : "utf-16be";
}

function isBinary(text: string): boolean {
  let controls = 0;
  for (const letter of text) if (letter < " " && !"\t\n\r\f\x1a".includes(letter)) controls++;
  return text.includes("\0") || controls > 2 + text.length / 50;
}

function isUtf8(bytes: Uint8Array): boolean {
  try {
    strict.decode(bytes);
    return true;
  } catch {
    return false;
  }
}

async function* recode(chunks: Chunks, encoding: string): Chunks {
  const decoder = new TextDecoder(encoding);
  for await (const chunk of chunks) yield encoder.encode(decoder.decode(chunk, { stream: true }));
  yield encoder.encode(decoder.decode());
}

async function* wholeLines(chunks: Chunks): Chunks {
  let rest: Uint8Array = new Uint8Array();
  for await (const chunk of chunks) {
    const bytes = concatenate([rest, chunk]);
    // A line without end is passed on, cut between letters, for the reader to refuse.
    const last =
      bytes.length > LONGEST_HELD ? bytes.findLastIndex((byte) => byte < 128) : bytes.lastIndexOf(LINE_FEED);
    const end = last < 0 && bytes.length > LONGEST_HELD ? bytes.length : last + 1;
    if (end > 0) yield bytes.subarray(0, end);
    rest = bytes.subarray(end);
  }
  yield rest;
}

/** Judges each line alone, so that a stray byte in one does not garble the others. */
function mendLines(bytes: Uint8Array): Uint8Array {
  const fallback = new TextDecoder(FALLBACK);
  const lines: Uint8Array[] = [];
  for (let from = 0; from < bytes.length;) {
    const line = bytes.subarray(from, bytes.indexOf(LINE_FEED, from) + 1 || bytes.length);
    // Unless it is streaming, Node 20 takes this code page for Latin-1 and loses the euro sign.
    lines.push(isUtf8(line) ? line : encoder.encode(fallback.decode(line, { stream: true })));
    from += line.length;
  }
  return concatenate(lines);
}

/** A byte order mark outranks `chosen`. What is found, now or on reading, is written to `unpacked`. */
export function asUtf8(
  source: Source,
  start: Uint8Array,
  chosen: string | undefined,
  unpacked: Unpacked,
): Text {
  const head = start.subarray(0, SNIFFED);
  const marked = markedEncoding(head);
  const known = marked ?? chosen ?? unmarkedWideEncoding(head);
  unpacked.detected.encoding = known ?? "utf-8";
  if (isBinary(new TextDecoder(known).decode(head))) {
    throw new InputError(
      `${source.name} is not a text file, nor any format that can be opened. Save it as CSV first.`,
    );
  }
  if (known && marked !== "utf-8") {
    return { ...source, chunks: (onProgress) => recode(source.chunks(onProgress), known) };
  }
  function mend(lines: Uint8Array): Uint8Array {
    if (isUtf8(lines)) return lines;
    const message = `Lines of ${source.name} that are not UTF-8 were read as ${FALLBACK}. If names look garbled, set data.encoding.`;
    if (unpacked.detected.encoding !== FALLBACK) unpacked.notices.push({ level: "info", message });
    unpacked.detected.encoding = FALLBACK;
    return mendLines(lines);
  }
  const unchecked = { stream: source.stream ?? streamFrom(source), start: known ? 3 : 0, mend };
  return {
    ...source,
    unchecked,
    async *chunks(onProgress) {
      let skipped = unchecked.start;
      for await (const lines of wholeLines(source.chunks(onProgress))) {
        yield mend(lines.subarray(skipped));
        skipped = 0;
      }
    },
  };
}
