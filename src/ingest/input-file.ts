import { InputError, type Notice, messageOf } from "../core/errors.ts";
import type { OnProgress } from "../core/progress.ts";
import type { ContainerValues } from "../recipe/container-options.ts";

/**
 * A browser's File fits. It is streamed more than once: its head first, then the whole.
 * What `unpack` returns is UTF-8 text without a byte order mark, and has `unpacked`.
 */
export interface InputFile {
  /** Of an archive's member, its own name without folders; of `a.csv.gz`, `a.csv`. */
  name: string;
  /** As stored, so packed. Good for weighing files against each other, not for counting text. */
  size: number;
  /** Once unpacked, it tells `onProgress` the share of the file read, and fails with an InputError. */
  stream(onProgress?: OnProgress): ReadableStream<Uint8Array>;
  /** Without it, a zip archive or Parquet file is held in memory, as its directory is at its end. */
  slice?(start: number, end: number): { stream(): ReadableStream<Uint8Array> };
  unpacked?: Unpacked;
  /** The same text before its lines are checked to be UTF-8, which plain ASCII has no need of. */
  unchecked?: Unchecked;
}

export interface Unchecked extends Pick<InputFile, "stream"> {
  /** The length of its byte order mark. */
  start: number;
  /** Turns whole lines into UTF-8. */
  mend: (lines: Uint8Array) => Uint8Array;
}

export function unreadable(name: string, error: unknown): InputError {
  if (error instanceof InputError) return error;
  return new InputError(`${name} could not be read; it may have changed or moved. ${messageOf(error)}`);
}

export interface Unpacked {
  /** The name of the file that was dropped. A date or a symbol may be only here, or only in `name`. */
  outerName: string;
  /** Made from typed cells: separated by commas, with decimal points, ISO times and usually a header. */
  isTyped: boolean;
  detected: ContainerValues;
  /** Complete only when the whole file has been streamed. */
  notices: Notice[];
}

export function lineError(file: InputFile, line: number, cause: string, key?: string): InputError {
  return new InputError(`${file.name}, line ${line}: ${cause}`, key);
}
