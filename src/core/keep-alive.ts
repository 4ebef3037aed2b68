const held = new Set<{ source: object }>();

/**
 * Holds a stream or its reader until `work` on it ends. Chromium collects a file's stream that nothing
 * else refers to, even while a read is waiting, and that read then never ends.
 */
export function keepAlive<T>(source: object, work: Promise<T>): Promise<T> {
  const hold = { source };
  held.add(hold);
  return work.finally(() => held.delete(hold));
}
