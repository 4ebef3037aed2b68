import { keepAlive } from "../../core/keep-alive.ts";
import { type InputFile, unreadable } from "../input-file.ts";
import { CARRIAGE_RETURN, LINE_FEED } from "./records.ts";

type Bytes = Uint8Array<ArrayBuffer>;

export interface Block {
  bytes: Bytes;
  /** The share of the file that has been read, this block included. */
  fraction: number;
  isLast: boolean;
}

/** Fills blocks from a file, however its stream delivers the bytes. A lone CR that ends lines becomes LF. */
export class BlockReader {
  private readonly reader: ReadableStreamBYOBReader | ReadableStreamDefaultReader<Uint8Array>;
  private left: Uint8Array = new Uint8Array();
  private bytesRead = 0;
  private told?: number;
  private endsLinesInCr?: boolean;

  constructor(private readonly file: Pick<InputFile, "name" | "size" | "stream">) {
    const stream = file.stream((fraction) => (this.told = fraction));
    try {
      // This kind reads straight into our buffer, which is about three times as fast.
      this.reader = stream.getReader({ mode: "byob" });
    } catch {
      this.reader = stream.getReader();
    }
  }

  /** Takes the buffer, whose first `filled` bytes stay. Only the last block is shorter, and it may be empty. */
  async fill(buffer: ArrayBuffer, filled = 0): Promise<Block> {
    const size = buffer.byteLength;
    let part = new Uint8Array(buffer, filled);
    while (filled < size) {
      part = await keepAlive(this.reader, this.read(new Uint8Array(part.buffer, filled))).catch(
        (error: unknown) => {
          throw unreadable(this.file.name, error);
        },
      );
      if (part.length === 0) break;
      filled += part.length;
      this.bytesRead += part.length;
    }
    const bytes = new Uint8Array(part.buffer, 0, filled);
    this.endsLinesInCr ??= !bytes.includes(LINE_FEED);
    if (this.endsLinesInCr) bytes.set(bytes.map((byte) => (byte === CARRIAGE_RETURN ? LINE_FEED : byte)));
    return {
      bytes,
      fraction: this.told ?? Math.min(1, this.bytesRead / this.file.size),
      isLast: filled < size,
    };
  }

  async close(): Promise<void> {
    await this.reader.cancel().catch(() => {});
  }

  /** The part of `room` that was filled, which is empty at the file's end. */
  private async read(room: Bytes): Promise<Bytes> {
    const { reader } = this;
    if (reader instanceof ReadableStreamBYOBReader)
      return (await reader.read(room)).value ?? room.subarray(0, 0);
    while (this.left.length === 0) {
      const { value } = await reader.read();
      if (!value) return room.subarray(0, 0);
      this.left = value;
    }
    const part = this.left.subarray(0, room.length);
    this.left = this.left.subarray(part.length);
    room.set(part);
    return room.subarray(0, part.length);
  }
}

export async function firstBlock(file: InputFile, size: number): Promise<Block> {
  const reader = new BlockReader(file);
  return reader.fill(new ArrayBuffer(size)).finally(() => reader.close());
}
