// Between streams and generators of bytes.

import { concatenate } from "../../core/columns.ts";
import { keepAlive } from "../../core/keep-alive.ts";

export type Chunks = AsyncGenerator<Uint8Array, void>;
export async function* chunksOfStream(stream: ReadableStream<Uint8Array>): Chunks {
  const reader = stream.getReader();
  const read = (): ReturnType<typeof reader.read> => keepAlive(reader, reader.read());
  try {
    for (let next = await read(); !next.done; next = await read()) yield next.value;
  } finally {
    await reader.cancel().catch(() => {});
  }
}

export function streamOf(chunks: Chunks): ReadableStream<Uint8Array> {
  return new ReadableStream<Uint8Array>({
    async pull(controller) {
      const next = await chunks.next();
      if (next.done) controller.close();
      else controller.enqueue(next.value);
    },
    async cancel() {
      await chunks.return();
    },
  });
}

/** At least `length` bytes, if there are so many. */
export async function firstBytes(chunks: Chunks, length: number): Promise<Uint8Array<ArrayBuffer>> {
  const parts: Uint8Array[] = [];
  let total = 0;
  for await (const chunk of chunks) {
    parts.push(chunk);
    if ((total += chunk.length) >= length) break;
  }
  // Two parts always make a copy, so the result owns its whole buffer.
  return concatenate([new Uint8Array(), new Uint8Array(), ...parts]) as Uint8Array<ArrayBuffer>;
}
