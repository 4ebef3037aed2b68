// fzstd neither verifies checksums nor bounds its output, so it is given one block at a time.
import { Decompress } from "fzstd";
import { createXXHash64 } from "hash-wasm";
import { at, concatenate } from "../../core/columns.ts";
import { InputError } from "../../core/errors.ts";
import { littleEndian } from "./source.ts";
import type { Chunks } from "./streams.ts";

const FRAME = 0xfd2fb528;
const SKIPPABLE_FRAME = 0x184d2a5;
const RUN_BLOCK = 1;
const LARGEST_WINDOW = 2 ** 27;

class ByteReader {
  private held: Uint8Array = new Uint8Array();

  constructor(private readonly chunks: Chunks) {}

  async has(length: number): Promise<boolean> {
    while (this.held.length < length) {
      const next = await this.chunks.next();
      if (next.done) return false;
      this.held = concatenate([this.held, next.value]);
    }
    return true;
  }

  async take(length: number): Promise<Uint8Array> {
    if (!(await this.has(length))) throw new Error("it ends inside a frame");
    const taken = this.held.subarray(0, length);
    this.held = this.held.subarray(length);
    return taken;
  }

  async skip(length: number): Promise<void> {
    for (let left = length; left > 0; left -= 1 << 16) await this.take(Math.min(left, 1 << 16));
  }
}

/** A frame after its magic number, as RFC 8878 lays it out. */
async function* frame(name: string, magic: Uint8Array, reader: ByteReader): Chunks {
  const descriptor = await reader.take(1);
  const flags = at(descriptor, 0);
  const [isOneSegment, hasChecksum] = [(flags & 32) !== 0, (flags & 4) !== 0];
  const sizeBytes = at([Number(isOneSegment), 2, 4, 8], flags >> 6);
  const fields = await reader.take(Number(!isOneSegment) + at([0, 1, 2, 4], flags & 3) + sizeBytes);
  const window = isOneSegment ? littleEndian(fields.subarray(-sizeBytes)) : 1024 * 2 ** (at(fields, 0) >> 3);
  if (window > LARGEST_WINDOW) {
    throw new InputError(`${name} was packed with a window over the limit of 128 MB. Unpack it first.`);
  }

  const checksum = await createXXHash64();
  const ready: Uint8Array[] = [];
  const decoder = new Decompress((bytes) => {
    checksum.update(bytes);
    ready.push(bytes);
  });
  const parts = [magic, descriptor, fields];
  for (let isLast = false; !isLast;) {
    const start = await reader.take(3);
    const block = littleEndian(start);
    isLast = (block & 1) === 1;
    const body = await reader.take(((block >> 1) & 3) === RUN_BLOCK ? 1 : block >> 3);
    const stated = await reader.take(isLast && hasChecksum ? 4 : 0);
    decoder.push(concatenate([...parts.splice(0), start, body, stated]), isLast);
    if (stated.length > 0 && littleEndian(stated) !== parseInt(checksum.digest().slice(8), 16)) {
      throw new Error("its checksum does not match");
    }
    yield* ready.splice(0);
  }
}

export async function* unzstd(packed: Chunks, name: string): Chunks {
  const reader = new ByteReader(packed);
  try {
    while (await reader.has(1)) {
      const magic = await reader.take(4);
      if (littleEndian(magic) === FRAME) yield* frame(name, magic, reader);
      else if (littleEndian(magic) >>> 4 === SKIPPABLE_FRAME)
        await reader.skip(littleEndian(await reader.take(4)));
      else throw new Error("something other than zstd follows its data");
    }
  } finally {
    await packed.return();
  }
}
