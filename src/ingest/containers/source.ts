// Bytes on their way out of a container.
import { InputError, messageOf } from "../../core/errors.ts";
import type { OnProgress } from "../../core/progress.ts";
import { type InputFile, unreadable } from "../input-file.ts";
import { MEGABYTE, checkUnpackedSize } from "./limits.ts";
import { type Chunks, chunksOfStream, firstBytes, streamOf } from "./streams.ts";

/** Can be read any number of times, and does only as much work as is read. */
export interface Source {
  name: string;
  /** The bytes that it takes up in the dropped file. */
  size: number;
  chunks(onProgress: OnProgress): Chunks;
  /** These two only of a dropped file itself. */
  stream?: InputFile["stream"];
  read?: RandomAccess["read"];
}

export interface RandomAccess {
  size: number;
  read: (start: number, end: number) => Promise<Uint8Array<ArrayBuffer>>;
}

const MOST_HELD = 512 * MEGABYTE;

/** For what a library threw. Our own errors already name their cause. */
export function damaged(name: string, error: unknown): InputError {
  if (error instanceof InputError) return error;
  return new InputError(`${name} is damaged or cut short (${messageOf(error)}). Download or save it again.`);
}

/** What a container holds, kept to the size limits, with every failure an InputError. */
export function contents(
  outer: Pick<Source, "name" | "size">,
  chunks: Source["chunks"],
  name = outer.name,
): Source {
  return {
    name,
    size: outer.size,
    async *chunks(onProgress) {
      let [unpacked, share] = [0, 0];
      try {
        for await (const chunk of chunks((fraction) => onProgress((share = fraction)))) {
          checkUnpackedSize(outer.name, (unpacked += chunk.length), share * outer.size);
          if (chunk.length > 0) yield chunk;
        }
      } catch (error) {
        throw damaged(outer.name, error);
      }
    },
  };
}

export function streamFrom(source: Pick<Source, "chunks">): InputFile["stream"] {
  return (onProgress = () => {}) => streamOf(source.chunks(onProgress));
}

/** Small enough that unpacking one at once is cheap, and that progress is smooth. */
const PIECE = 1 << 16;

export function sourceOf(file: InputFile): Source {
  const { name, size } = file;
  async function* chunksOf(part: Pick<InputFile, "stream">, onProgress: OnProgress = () => {}): Chunks {
    let done = 0;
    try {
      for await (const chunk of chunksOfStream(part.stream())) {
        for (let from = 0; from < chunk.length; from += PIECE) {
          const piece = chunk.subarray(from, from + PIECE);
          onProgress(Math.min(1, (done += piece.length) / size));
          yield piece;
        }
      }
    } catch (error) {
      throw unreadable(name, error);
    }
  }
  const slice = file.slice?.bind(file);
  return {
    name,
    size,
    chunks: (onProgress) => chunksOf(file, onProgress),
    stream: () => file.stream(),
    ...(slice && { read: (start, end) => firstBytes(chunksOf(slice(start, end)), Infinity) }),
  };
}

/** What lies packed inside another container has to be held whole to be read out of order. */
export async function randomAccess(source: Source): Promise<RandomAccess> {
  if (source.read) return { size: source.size, read: source.read };
  const bytes = await firstBytes(
    source.chunks(() => {}),
    MOST_HELD,
  );
  if (bytes.length >= MOST_HELD) {
    throw new InputError(`${source.name} is over 512 MB and inside another archive. Unpack that one first.`);
  }
  return { size: bytes.length, read: async (start, end) => bytes.slice(start, end) };
}

export function littleEndian(bytes: Uint8Array): number {
  return bytes.reduceRight((value, byte) => value * 256 + byte, 0);
}
