import { Gunzip } from "fflate";
import { createCRC32 } from "hash-wasm";
import { concatenate } from "../../core/columns.ts";
import { littleEndian } from "./source.ts";
import type { Chunks } from "./streams.ts";

const TRAILER = 8;
/** A member's trailer is checked once the header after it is read, and that can be this long. */
const LONGEST_HEADER = 70_000;

/** fflate reads past the checksums, and without them a damaged file gives wrong digits. */
export async function* gunzip(packed: Chunks): Chunks {
  const checksum = await createCRC32();
  const ready: Uint8Array[] = [];
  let recent: Uint8Array = new Uint8Array();
  let [bytesRead, length] = [0, 0];

  function checkMember(end: number): void {
    const trailer = recent.subarray(0, recent.length - (bytesRead - end)).subarray(-TRAILER);
    const isWhole =
      littleEndian(trailer.subarray(0, 4)) === parseInt(checksum.digest(), 16) &&
      littleEndian(trailer.subarray(4)) === length % 2 ** 32;
    if (!isWhole) throw new Error("its checksum does not match");
    checksum.init();
    length = 0;
  }

  const inflater = new Gunzip((bytes) => {
    checksum.update(bytes);
    length += bytes.length;
    ready.push(bytes);
  });
  inflater.onmember = checkMember;
  for await (const chunk of packed) {
    recent = concatenate([recent.subarray(-LONGEST_HEADER), chunk]);
    bytesRead += chunk.length;
    inflater.push(chunk);
    yield* ready.splice(0);
  }
  checkMember(bytesRead);
}
