// What keeps a small archive from filling the memory.

import { InputError } from "../../core/errors.ts";

export const MEGABYTE = 2 ** 20;
const MOST_UNPACKED = 16 * 2 ** 30;
/** Market data packs 5 to 50 times. The ratio is held only against what is large enough to matter. */
const HIGHEST_RATIO = 250;

const HARMLESS = 32 * MEGABYTE;
export function checkUnpackedSize(name: string, unpacked: number, packed: number): void {
  if (unpacked > MOST_UNPACKED) {
    throw new InputError(`${name} unpacks to more than the limit of 16 GB. Split it into smaller files.`);
  }
  if (unpacked > HARMLESS && unpacked > HIGHEST_RATIO * packed) {
    throw new InputError(
      `${name} unpacks to more than ${HIGHEST_RATIO} times its size, which is the limit. If it is market data, unpack it first.`,
    );
  }
}
